package dev.vigia.mortality.baseline;

import dev.vigia.series.DateRange;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Fits the deaths of a usual year, ordinary winters included. A first fit on the ordinary periods measures each pandemic
 * and finds the extreme periods. The second fit leaves those extremes out. It also reads the quiet months late in a long
 * pandemic, with an allowance for the excess in them, because the level of years before is otherwise all that is known.
 */
final class UsualYear {
    /** A period this many times above or below the usual year is a catastrophe or a fault in the records. */
    private static final double EXTREME_RATIO = 1.7;
    /** Such a period must also be this many standard deviations away, so that small counts keep their extremes. */
    private static final double EXTREME_SCORE = 5;
    /** Nothing in a pandemic's first months is used, since the level from before it is still fresh. */
    private static final int MONTHS_NEVER_USED = 20;
    /** A month in a pandemic is quiet if it has at most this many times the usual deaths. */
    private static final double QUIET_RATIO = 1.15;

    private final OrdinaryHistory history;
    private final Fit first;
    /** The exposure of each month is its expected deaths by the first fit. */
    private final History months;

    private final double[] expected;

    private UsualYear(OrdinaryHistory history, double typicalTrend) {
        this.history = history;
        first = UsualRegression.fit(history.ordinary(), Pandemic.of(history.disturbances()), typicalTrend);
        History window = history.window();
        expected = IntStream.range(0, window.size())
                .mapToDouble(i -> window.exposure(i) * first.rate(first.terms().row(window.date(i))))
                .toArray();
        months = window.withExposures(expected).byMonth();
    }

    /** {@code typicalTrend} is the yearly change in the log rate that is expected before any count is seen. */
    static Fit fit(OrdinaryHistory history, double typicalTrend) {
        return new UsualYear(history, typicalTrend).refit(typicalTrend);
    }

    private Fit refit(double typicalTrend) {
        List<Pandemic> pandemics = Pandemic.of(history.disturbances()).stream()
                .map(pandemic -> new Pandemic(pandemic.span(), toll(pandemic.span())))
                .toList();
        History kept = history.window()
                .without(months.runs(month -> isDisturbed(month) && !isLateAndQuiet(month, pandemics)))
                .without(this::isExtreme);
        return pandemics.isEmpty() && kept.periodsUsed() == history.ordinary().periodsUsed()
                ? first
                : UsualRegression.fit(kept, pandemics, typicalTrend);
    }

    private double toll(DateRange span) {
        return IntStream.range(0, months.size())
                        .filter(month ->
                                months.isUsed(month) && isDisturbed(month) && span.contains(months.date(month)))
                        .mapToDouble(month -> ratio(month) - 1)
                        .sum()
                / 12;
    }

    private boolean isDisturbed(int month) {
        DateRange days =
                new DateRange(months.date(month), months.date(month + 1).minusDays(1));
        return history.disturbances().stream().anyMatch(days::overlaps);
    }

    private boolean isLateAndQuiet(int month, List<Pandemic> pandemics) {
        LocalDate date = months.date(month);
        return ratio(month) <= QUIET_RATIO
                && pandemics.stream()
                        .map(Pandemic::span)
                        .noneMatch(span -> !date.isBefore(span.from().withDayOfMonth(1))
                                && date.isBefore(span.from().plusMonths(MONTHS_NEVER_USED)));
    }

    private double ratio(int month) {
        return months.deaths(month) / months.exposure(month);
    }

    private boolean isExtreme(int period) {
        double deaths = history.window().deaths(period);
        double mean = expected[period];
        return mean >= 1
                && Math.abs(Math.log(deaths / mean)) > Math.log(EXTREME_RATIO)
                && Math.abs(new Expectation(mean, first.scatter().dispersion(), 0).z(deaths)) > EXTREME_SCORE;
    }
}
