# NSE, KGE and RMSE of each file with data.table, on all cores: a line per file.
suppressMessages(library(data.table))
files <- commandArgs(trailingOnly = TRUE)
cores <- parallel::detectCores()

score <- function(file, threads) {
  d <- na.omit(fread(file, nThread = threads), cols = c("obs", "sim"))
  s <- d$sim
  o <- d$obs
  mse <- mean((s - o)^2)
  n <- length(o)
  kge <- 1 - sqrt((cor(s, o) - 1)^2 + (sd(s) / sd(o) - 1)^2 + (mean(s) / mean(o) - 1)^2)
  sprintf("%.17g %.17g %.17g", 1 - mse * n / (var(o) * (n - 1)), kge, sqrt(mse))
}

# Many files go faster with a process per core than with threads within each file.
if (length(files) == 1) {
  writeLines(score(files, cores))
} else {
  writeLines(unlist(parallel::mclapply(files, score, threads = 1, mc.cores = cores)))
}
