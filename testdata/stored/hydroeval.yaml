start-month: 10
from: 2000-10-01
na: [-999, M]
remove-neg: true
sim: sim_a
stats:
  metrics: [nse, "dmod:j=1.5"]
  require: [nse > 0.5]
storms:
  quantile: [0.95, 0.99]
  cluster-duration: 5d
polar:
  output: stored.svg
  width: 8cm
