package dev.vigia.forecast;

/**
 * A maximised Gaussian log-likelihood and its information criteria, of which lower is better.
 *
 * @param parameters how many were estimated, the variance included
 * @param basis the transformation and differencing; criteria compare only between fits with the same basis
 */
public record Likelihood(double log, int parameters, int observations, String basis) {
    /**
     * Computes the likelihood from the sum of squared errors, already multiplied by any Jacobian. A perfect fit gets a
     * large finite value.
     */
    public static Likelihood ofSquares(double sumOfSquares, int parameters, int observations, String basis) {
        double variance = Math.max(Double.MIN_NORMAL, sumOfSquares / observations);
        return new Likelihood(
                -0.5 * observations * (Math.log(2 * Math.PI * variance) + 1), parameters, observations, basis);
    }

    /** Returns Akaike's information criterion. */
    public double aic() {
        return -2 * log + 2 * parameters;
    }

    /**
     * Returns the AIC corrected for small samples. It is infinite unless the observations exceed the parameters by two.
     */
    public double aicc() {
        return observations > parameters + 1
                ? aic() + 2.0 * parameters * (parameters + 1) / (observations - parameters - 1)
                : Double.POSITIVE_INFINITY;
    }

    /** Returns Schwarz's Bayesian information criterion. */
    public double bic() {
        return -2 * log + parameters * Math.log(observations);
    }

    /** Returns the Hannan-Quinn information criterion. */
    public double hqic() {
        return -2 * log + 2 * parameters * Math.log(Math.log(observations));
    }

    Likelihood after(String transformation) {
        return new Likelihood(log, parameters, observations, transformation + " " + basis);
    }
}
