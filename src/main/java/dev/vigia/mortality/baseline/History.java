package dev.vigia.mortality.baseline;

import dev.vigia.series.DateRange;
import dev.vigia.series.Frequency;
import dev.vigia.series.TimeSeries;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;

/** The past periods that a baseline is fitted on: the deaths and the exposure of each, and whether it is used. */
final class History {
    private final TimeSeries series;
    private final double[] exposures;
    private final boolean[] used;

    private History(TimeSeries series, double[] exposures, boolean[] used) {
        this.series = series;
        this.exposures = exposures;
        this.used = used;
    }

    /** Every period that has a count is used. */
    static History of(TimeSeries series, ToDoubleFunction<LocalDate> exposure) {
        double[] exposures = new double[series.size()];
        boolean[] used = new boolean[series.size()];
        for (int i = 0; i < used.length; i++) {
            exposures[i] = exposure.applyAsDouble(series.date(i));
            used[i] = !Double.isNaN(series.value(i));
        }
        return new History(series, exposures, used);
    }

    /** Returns this history with the periods whose index {@code leftOut} accepts no longer used. */
    History without(IntPredicate leftOut) {
        boolean[] kept = used.clone();
        for (int i = 0; i < kept.length; i++) {
            kept[i] = kept[i] && !leftOut.test(i);
        }
        return new History(series, exposures, kept);
    }

    /** Returns this history with the periods that touch any of {@code ranges} no longer used. */
    History without(List<DateRange> ranges) {
        boolean[] kept = used.clone();
        for (DateRange range : ranges) {
            Arrays.fill(kept, clamp(index(range.from())), clamp(index(range.to()) + 1), false);
        }
        return new History(series, exposures, kept);
    }

    History withExposures(double[] others) {
        return new History(series, others, used);
    }

    /** Returns the period that holds {@code date} and all later ones. */
    History from(LocalDate date) {
        int first = clamp(index(date));
        return new History(
                series.from(date),
                Arrays.copyOfRange(exposures, first, size()),
                Arrays.copyOfRange(used, first, size()));
    }

    /** Sums the periods in use by the calendar month that holds their middle day. */
    History byMonth() {
        LocalDate first = middle(0).withDayOfMonth(1);
        int months = (int) ChronoUnit.MONTHS.between(first, middle(size() - 1)) + 1;
        double[] deaths = new double[months];
        double[] exposed = new double[months];
        boolean[] seen = new boolean[months];
        for (int i = 0; i < size(); i++) {
            if (used[i]) {
                LocalDate middle = middle(i);
                int month = 12 * (middle.getYear() - first.getYear()) + middle.getMonthValue() - first.getMonthValue();
                deaths[month] += deaths(i);
                exposed[month] += exposures[i];
                seen[month] = true;
            }
        }
        return new History(new TimeSeries(first, Frequency.MONTHLY, deaths), exposed, seen);
    }

    private LocalDate middle(int index) {
        return frequency() == Frequency.WEEKLY ? date(index).plusDays(3) : date(index);
    }

    /** Returns the runs of periods whose index {@code included} accepts, in order. */
    List<DateRange> runs(IntPredicate included) {
        List<DateRange> runs = new ArrayList<>();
        int first = 0;
        for (int i = 0; i <= size(); i++) {
            if (i == size() || !included.test(i)) {
                if (first < i) {
                    runs.add(new DateRange(date(first), series.lastDay(i - 1)));
                }
                first = i + 1;
            }
        }
        return runs;
    }

    int size() {
        return used.length;
    }

    Frequency frequency() {
        return series.frequency();
    }

    /** Returns the mean length of a period, in days. */
    double periodDays() {
        return switch (frequency()) {
            case DAILY -> 1;
            case WEEKLY -> 7;
            default -> CyclicTerms.DAYS_A_YEAR / 12;
        };
    }

    DateRange span() {
        return new DateRange(date(0), series.lastDay(size() - 1));
    }

    LocalDate date(int index) {
        return series.date(index);
    }

    /** Returns the index of the period that holds {@code date}, which may be outside the history. */
    int index(LocalDate date) {
        return frequency().periodsBetween(series.start(), date);
    }

    private int clamp(int index) {
        return Math.max(0, Math.min(size(), index));
    }

    /** Returns 0 for a period with no count. */
    double deaths(int index) {
        return Double.isNaN(series.value(index)) ? 0 : series.value(index);
    }

    double exposure(int index) {
        return exposures[index];
    }

    boolean isUsed(int index) {
        return used[index];
    }

    int periodsUsed() {
        int count = 0;
        for (boolean each : used) {
            count += each ? 1 : 0;
        }
        return count;
    }

    double daysUsed() {
        return periodsUsed() * periodDays();
    }

    double deathsUsed() {
        double sum = 0;
        for (int i = 0; i < size(); i++) {
            sum += used[i] ? deaths(i) : 0;
        }
        return sum;
    }

    /** Returns the days from the first period in use to the last. At least one must be in use. */
    DateRange spanUsed() {
        List<DateRange> runs = runs(this::isUsed);
        return new DateRange(runs.get(0).from(), runs.get(runs.size() - 1).to());
    }

    double[][] design(Terms terms) {
        double[][] design = new double[size()][];
        Arrays.setAll(design, i -> terms.row(date(i)));
        return design;
    }
}
