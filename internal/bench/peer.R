# NSE, KGE and RMSE of each file with data.table, on all cores: a line per file.
suppressMessages(library(data.table))
# The first argument says how to use them: "threads" within fread, or "forks" over the files.
mode <- commandArgs(trailingOnly = TRUE)[1]
files <- commandArgs(trailingOnly = TRUE)[-1]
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

if (mode == "threads" || length(files) == 1) {
  writeLines(vapply(files, score, "", threads = cores))
} else {
  writeLines(unlist(parallel::mclapply(files, score, threads = 1, mc.cores = cores)))
}
