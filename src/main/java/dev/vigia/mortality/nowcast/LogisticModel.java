package dev.vigia.mortality.nowcast;

import dev.vigia.InputException;
import dev.vigia.mortality.Feed;
import dev.vigia.mortality.Triangle;
import dev.vigia.stats.Family;
import dev.vigia.stats.Glm;
import dev.vigia.stats.HosmerLemeshow;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** The published method: for each delay, a quasi-binomial regression of "reported by then" on the calendar. */
public final class LogisticModel {
    /** One coefficient. Its test is empty when the data cannot tell it from the others. */
    public record Term(String name, Optional<Glm.WaldTest> test) {}

    /** How well the regression for one delay fits. The residuals are standardised deviance residuals, by day. */
    public record Diagnostics(
            int delay,
            List<Term> terms,
            double dispersion,
            double nullDeviance,
            double residualDeviance,
            int degreesOfFreedom,
            Optional<HosmerLemeshow> hosmerLemeshow,
            List<Double> residuals) {}

    /** One complete day for each weekday is the least that the regression needs. */
    private static final int FEWEST_DAYS = 7;
    /** The count is divided by the share, so this floor keeps the estimate finite. */
    private static final double LEAST_SHARE = 1e-4;

    private final Window window;
    private final Triangle triangle;
    private final int[] completeDays;
    private final double[] totals;

    private LogisticModel(Window window, Triangle triangle) {
        this.window = window;
        this.triangle = triangle;
        int first = Math.max(window.firstDay(), window.opening() - 1);
        if (window.asOf() - window.maxDelay() - first + 1 < FEWEST_DAYS) {
            throw InputException.of(
                    "error.feed-too-young",
                    FEWEST_DAYS,
                    window.feed().periods().pluralNoun(),
                    window.date(window.asOf()),
                    window.date(first + FEWEST_DAYS + window.maxDelay() - 1));
        }
        completeDays = IntStream.rangeClosed(first, window.asOf() - window.maxDelay())
                .filter(day -> triangle.reported(day) > 0)
                .toArray();
        totals = Arrays.stream(completeDays).mapToDouble(triangle::reported).toArray();
    }

    static LogisticModel fit(Window window, Triangle triangle) {
        return new LogisticModel(window, triangle);
    }

    /**
     * Returns the regressions for the whole population on {@code asOf}, from the shortest delay. The list is empty if
     * no complete day has deaths.
     *
     * @throws InputException if the feed has fewer than seven complete days, or its last delivery is over a year old
     */
    public static List<Diagnostics> diagnostics(Feed feed, LocalDate asOf, NowcastOptions options) {
        Window window = new Window(feed.asOf(asOf), asOf, options);
        LogisticModel model = new LogisticModel(window, window.total());
        return model.completeDays.length == 0
                ? List.of()
                : IntStream.rangeClosed(window.shortestDelay(), window.maxDelay())
                        .mapToObj(model::diagnose)
                        .toList();
    }

    List<DayEstimate> estimates() {
        return window.shownDays()
                .mapToObj(day -> {
                    int delay = window.asOf() - day;
                    double share =
                            completeDays.length == 0 ? 1 : regression(delay).predict(row(day, delay));
                    int reported = triangle.reported(day);
                    return DayEstimate.point(
                            window.date(day), reported, LogisticTerms.estimate(reported, Math.max(LEAST_SHARE, share)));
                })
                .toList();
    }

    /** Weeks and months have no calendar terms, which leaves the intercept. */
    private double[] row(int day, int delay) {
        return window.hasWeekdays() ? LogisticTerms.row(day, delay, window::isHoliday) : new double[] {1};
    }

    private double[] shares(int delay) {
        return Arrays.stream(completeDays)
                .mapToDouble(
                        day -> Math.min(1, triangle.reportedBy(day, day + delay) / (double) triangle.reported(day)))
                .toArray();
    }

    private Glm regression(int delay) {
        double[][] design =
                Arrays.stream(completeDays).mapToObj(day -> row(day, delay)).toArray(double[][]::new);
        return Glm.fit(Family.BINOMIAL, design, shares(delay), totals);
    }

    private Diagnostics diagnose(int delay) {
        Glm fit = regression(delay);
        List<String> names = LogisticTerms.names(delay).subList(0, row(0, delay).length);
        return new Diagnostics(
                delay,
                IntStream.range(0, names.size())
                        .mapToObj(column -> new Term(names.get(column), fit.waldTest(column)))
                        .toList(),
                fit.dispersion(),
                fit.nullDeviance(),
                fit.deviance(),
                fit.residualDegreesOfFreedom(),
                HosmerLemeshow.of(
                        shares(delay),
                        totals,
                        IntStream.range(0, totals.length)
                                .mapToDouble(fit::fitted)
                                .toArray()),
                Arrays.stream(fit.standardisedDevianceResiduals()).boxed().toList());
    }
}
