package dev.vigia.mortality.baseline;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;

/** The columns of a cyclic regression: an intercept, perhaps a linear trend, and annual harmonics. */
record CyclicTerms(LocalDate origin, boolean trend, int harmonics) implements Terms {
    static final double DAYS_A_YEAR = 365.25;

    @Override
    public double[] row(LocalDate date) {
        double years = ChronoUnit.DAYS.between(origin, date) / DAYS_A_YEAR;
        double[] row = new double[1 + 2 * harmonics + (trend ? 1 : 0)];
        row[0] = 1;
        for (int harmonic = 1; harmonic <= harmonics; harmonic++) {
            row[2 * harmonic - 1] = Math.sin(2 * Math.PI * harmonic * years);
            row[2 * harmonic] = Math.cos(2 * Math.PI * harmonic * years);
        }
        if (trend) {
            row[row.length - 1] = years;
        }
        return row;
    }
}
