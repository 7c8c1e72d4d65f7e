package dev.vigia.mortality.baseline;

import java.time.LocalDate;

/** The columns of a baseline's regression. The first is the intercept. */
interface Terms {
    /** Returns the row of the period that starts on {@code date}. */
    double[] row(LocalDate date);
}
