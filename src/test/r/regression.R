# Prints the reference values of GlmTest and CountDistributionTest: Rscript src/test/r/regression.R
options(digits = 10)
x <- 1:12
z <- rep(c(0, 1, 1), 4)
trials <- c(40, 35, 52, 47, 60, 38, 44, 51, 39, 58, 42, 49)
hits <- c(5, 11, 14, 12, 31, 17, 15, 37, 25, 36, 38, 40)

binomial <- glm(hits / trials ~ x + z, family = quasibinomial, weights = trials, epsilon = 1e-12)
print(summary(binomial)$coefficients)
print(c(summary(binomial)$dispersion, binomial$null.deviance, binomial$deviance))
print(rstandard(binomial)[1:3])

poisson <- glm(hits ~ x + z, family = quasipoisson, epsilon = 1e-12)
print(summary(poisson)$coefficients)
print(c(summary(poisson)$dispersion, poisson$null.deviance, poisson$deviance))

# Ten rows of equal size are ten Hosmer-Lemeshow groups.
p <- seq(0.05, 0.95, 0.1)
observed <- c(1, 5, 4, 9, 7, 12, 11, 17, 16, 20)
statistic <- sum((observed - 20 * p)^2 / (20 * p * (1 - p)))
print(c(statistic, pchisq(statistic, 8, lower.tail = FALSE)))

print(pnbinom(c(0, 7, 30), mu = 12, size = 3))
print(qnbinom(c(0.025, 0.5, 0.975), mu = 12, size = 3))
print(ppois(c(0, 2), 1.5))
