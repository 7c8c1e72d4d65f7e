# Simulates series and fits fixed orders to them, for SarimaTest:
#   Rscript src/test/r/arima.R > src/test/resources/dev/vigia/forecast/r-arima.csv
set.seed(2008)
orders <- list(c(1,0,0,0,0,0), c(0,0,2,0,0,0), c(1,0,1,0,0,0), c(2,0,1,0,0,0), c(2,0,2,0,0,0), c(3,1,0,0,0,0), c(0,1,1,0,0,0),
               c(1,1,1,0,0,0), c(2,1,2,0,0,0), c(0,2,2,0,0,0), c(0,1,1,0,1,1), c(2,1,0,1,1,0), c(1,0,1,0,1,1), c(1,1,1,1,0,1),
               c(1,0,0,2,0,0), c(0,1,2,1,1,1))
cat("season,order,log_likelihood,forecast,values\n")
for (round in 1:4) for (o in orders) {
  season <- sample(c(4, 7, 12), 1)
  n <- sample(50:140, 1)
  y <- as.numeric(arima.sim(list(ar = runif(1, -0.8, 0.9), ma = runif(2, -0.6, 0.6)), n))
  if (o[2] > 0) y <- cumsum(y)
  if (sum(o[4:6]) > 0) y <- y + rep(rnorm(season, sd = 2), length.out = n)
  y <- round(y + 20, 2)
  if (round == 4) y[sample((2 * season + 3):(n - 1), 4)] <- NA
  fit <- try(arima(ts(y, frequency = season), o[1:3], o[4:6], method = "ML", kappa = 1e9), silent = TRUE)
  if (!inherits(fit, "try-error"))
    cat(season, paste(o, collapse = " "), round(fit$loglik, 4), round(predict(fit, 5)$pred[5], 4), paste0(paste(y, collapse = " "), "\n"), sep = ",")
}
