package dev.vigia.stats;

/** A quasi-likelihood family with its canonical link. */
public enum Family {
    /** Logit link. The response is a proportion and the weight its number of trials. */
    BINOMIAL {
        @Override
        double link(double mean) {
            return Logit.of(mean);
        }

        @Override
        public double mean(double predictor) {
            return Logit.toProbability(Math.max(-LARGEST_PREDICTOR, Math.min(LARGEST_PREDICTOR, predictor)));
        }

        @Override
        double variance(double mean) {
            return mean * (1 - mean);
        }

        @Override
        double unitDeviance(double y, double mean) {
            return 2 * (entropy(y, mean) + entropy(1 - y, 1 - mean));
        }

        @Override
        double startingMean(double y, double weight) {
            return (weight * y + 0.5) / (weight + 1);
        }
    },

    /** Log link. */
    POISSON {
        @Override
        double link(double mean) {
            return Math.log(mean);
        }

        @Override
        public double mean(double predictor) {
            return Math.exp(Math.max(-LARGEST_PREDICTOR, Math.min(LARGEST_PREDICTOR, predictor)));
        }

        @Override
        double variance(double mean) {
            return mean;
        }

        @Override
        double unitDeviance(double y, double mean) {
            return 2 * (entropy(y, mean) - (y - mean));
        }

        @Override
        double startingMean(double y, double weight) {
            return y + 0.1;
        }
    };

    /** Keeps the mean off the boundary when the data are separated. */
    private static final double LARGEST_PREDICTOR = 30;

    abstract double link(double mean);

    /** Returns the mean for a linear predictor, which is first limited to between -30 and 30. */
    public abstract double mean(double predictor);

    abstract double variance(double mean);

    abstract double unitDeviance(double y, double mean);

    abstract double startingMean(double y, double weight);

    private static double entropy(double y, double mean) {
        return y <= 0 ? 0 : y * Math.log(y / mean);
    }
}
