package dev.vigia.mortality.baseline;

import dev.vigia.series.DateRange;
import dev.vigia.stats.Coefficients;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.List;

/**
 * The columns of the usual year: an intercept, a trend that is damped beyond the history, annual harmonics, a change of
 * level in each year, a step at each pandemic, and the excess that lingers in it. The last is zero beyond the history.
 */
final class UsualTerms implements Terms {
    static final int TREND = 1;
    static final int FIRST_HARMONIC = 2;
    /** Six harmonics give each month an effect of its own. */
    static final int HARMONICS = 6;

    static final int FIRST_DRIFT = FIRST_HARMONIC + 2 * HARMONICS;
    /** The coming years have columns too. No data inform them, so they only widen the intervals. */
    private static final int YEARS_AHEAD = 4;
    /** Beyond the history the trend loses 5% of its slope each year, so it adds twenty years' worth at most. */
    private static final double DAMPING_YEARS = 20;

    private final LocalDate end;
    private final double halfPeriodDays;
    private final int driftYears;
    private final List<Pandemic> pandemics;

    UsualTerms(History history, List<Pandemic> all) {
        DateRange span = history.spanUsed();
        end = span.to();
        halfPeriodDays = history.periodDays() / 2;
        driftYears = YEARS_AHEAD + (int) Math.ceil(span.days() / CyclicTerms.DAYS_A_YEAR);
        pandemics = all.stream()
                .filter(pandemic -> pandemic.span().from().isBefore(end))
                .toList();
    }

    /** Returns the toll of the pandemic whose step is in {@code column}. */
    double toll(int column) {
        return pandemics.get(column - firstStep()).toll();
    }

    /** Returns the seasonal part of the log rate. */
    static double season(double[] row, Coefficients coefficients) {
        double season = 0;
        for (int column = FIRST_HARMONIC; column < FIRST_DRIFT; column++) {
            season += row[column] * coefficients.estimate(column);
        }
        return season;
    }

    int firstStep() {
        return FIRST_DRIFT + driftYears;
    }

    int firstLingering() {
        return firstStep() + pandemics.size();
    }

    int size() {
        return firstLingering() + pandemics.size();
    }

    @Override
    public double[] row(LocalDate date) {
        double years = (ChronoUnit.DAYS.between(end, date) + halfPeriodDays) / CyclicTerms.DAYS_A_YEAR;
        double[] row = new double[size()];
        row[0] = 1;
        row[TREND] = years <= 0 ? years : -DAMPING_YEARS * Math.expm1(-years / DAMPING_YEARS);
        double sine = Math.sin(2 * Math.PI * years);
        double cosine = Math.cos(2 * Math.PI * years);
        row[FIRST_HARMONIC] = sine;
        row[FIRST_HARMONIC + 1] = cosine;
        for (int column = FIRST_HARMONIC + 2; column < FIRST_DRIFT; column += 2) {
            row[column] = row[column - 2] * cosine + row[column - 1] * sine;
            row[column + 1] = row[column - 1] * cosine - row[column - 2] * sine;
        }
        for (int i = 0; i < driftYears; i++) {
            double passed = i < YEARS_AHEAD ? years - i : -years - (i - YEARS_AHEAD);
            row[FIRST_DRIFT + i] = Math.max(0, Math.min(1, passed));
        }
        for (int i = 0; i < pandemics.size(); i++) {
            row[firstStep() + i] = date.isBefore(pandemics.get(i).span().from()) ? 1 : 0;
            row[firstLingering() + i] = pandemics.get(i).span().contains(date) && !date.isAfter(end) ? 1 : 0;
        }
        return row;
    }
}
