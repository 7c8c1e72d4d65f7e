package dev.vigia.workspace;

import dev.vigia.input.CountryHolidays;
import dev.vigia.mortality.Feed;
import dev.vigia.mortality.Stratum;
import dev.vigia.mortality.Triangle;
import dev.vigia.series.DateRange;
import dev.vigia.series.Frequency;
import dev.vigia.series.HolidayCalendar;
import dev.vigia.series.TimeSeries;
import dev.vigia.stats.Quantiles;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Names the country whose holidays a daily series dips on. Each calendar is scored by the likelihood ratio of "most of
 * its holidays are dips" against "its holidays are like any other day". A calendar is suggested only if the evidence
 * for it is strong, and clearly stronger than for every other.
 */
public final class HolidaySuggestion {
    private static final List<String> BUNDLED = List.of("BR", "PT", "ST", "US");

    /** A day is compared with the same weekday in this many weeks on each side. */
    private static final int WEEKS_AROUND = 3;
    /** A weekday that is this quiet beside the busiest cannot show a holiday, as Sunday cannot in an office. */
    private static final double QUIET_WEEKDAY = 0.3;
    /** A dip is this many robust standard deviations below the usual. About 2% of ordinary days are. */
    private static final double DIP_DEVIATIONS = 2;
    /** In a very noisy series, a day at half of the usual is a dip all the same. */
    private static final double DIP_BEYOND_DOUBT = 0.5;

    private static final double MEDIAN_DEVIATIONS_TO_STANDARD = 1.4826;
    /** The chance that a true holiday is a dip. It is below 1 because offices stay open on minor holidays. */
    private static final double DIP_ON_HOLIDAY = 0.8;
    /** Neighbours share about half of their holidays, so a country that has no calendar must not pass as one of them. */
    private static final double LEAST_SHARE_OF_DIPS = 0.7;
    /** With under 200 calendars and lags to try, chance reaches this ratio in under 1 series in 500. */
    private static final double LEAST_EVIDENCE = Math.log(100_000);
    /** "Strong" evidence on the scale of Kass and Raftery (1995). */
    private static final double LEAST_LEAD = Math.log(20);

    private record Day(LocalDate date, boolean isDip) {}

    private record Score(String code, double evidence, double shareOfDips) {}

    private HolidaySuggestion() {}

    /** Returns the code of the calendar on whose holidays, or the day after them, fewer reports arrive. */
    public static Optional<String> of(Feed feed) {
        if (!feed.hasReportDates() || !feed.periods().areDays()) {
            return Optional.empty();
        }
        Triangle total = feed.triangle(Stratum.TOTAL);
        Map<Integer, Double> arrivals = new HashMap<>();
        total.eventDays()
                .forEach(day -> total.forEachChange(
                        day, (report, change) -> arrivals.merge(report, (double) change, Double::sum)));
        TimeSeries series = TimeSeries.daily(
                new DateRange(feed.deliveries().first(), feed.lastDelivery()),
                date -> arrivals.getOrDefault(Feed.day(date), 0.0));
        return best(series, List.of(0, 1));
    }

    /** Returns the code of the calendar on whose holidays the counts dip. Only a daily series can show one. */
    public static Optional<String> of(TimeSeries counts) {
        return counts.frequency() == Frequency.DAILY ? best(counts, List.of(0)) : Optional.empty();
    }

    private static Optional<String> best(TimeSeries series, List<Integer> lags) {
        List<Day> days = busyDays(series);
        long dips = days.stream().filter(Day::isDip).count();
        double usualShare = (double) dips / days.size();
        // Loading every calendar takes a second or two, which is wasted if even a perfect one could not pass.
        if (dips == 0 || dips * Math.log(DIP_ON_HOLIDAY / usualShare) < LEAST_EVIDENCE) {
            return Optional.empty();
        }
        List<Score> scores = new ArrayList<>();
        for (String code : Stream.concat(BUNDLED.stream(), CountryHolidays.codes().stream())
                .distinct()
                .toList()) {
            HolidayCalendar calendar = BUNDLED.contains(code)
                    ? Workspace.DEFAULTS.holidays(code)
                    : CountryHolidays.of(
                            code,
                            series.date(-1).getYear(),
                            series.date(series.size()).getYear());
            scores.add(lags.stream()
                    .map(lag -> score(code, calendar, lag, days, usualShare))
                    .max(Comparator.comparingDouble(Score::evidence))
                    .orElseThrow());
        }
        scores.sort(Comparator.comparingDouble(Score::evidence).reversed());
        Score best = scores.get(0);
        return best.evidence >= LEAST_EVIDENCE
                        && best.evidence - scores.get(1).evidence >= LEAST_LEAD
                        && best.shareOfDips >= LEAST_SHARE_OF_DIPS
                ? Optional.of(best.code)
                : Optional.empty();
    }

    private static Score score(String code, HolidayCalendar calendar, int lag, List<Day> days, double usualShare) {
        List<Day> holidays = days.stream()
                .filter(day -> calendar.isHoliday(day.date.minusDays(lag)))
                .toList();
        long dips = holidays.stream().filter(Day::isDip).count();
        double evidence = dips * Math.log(DIP_ON_HOLIDAY / usualShare)
                + (holidays.size() - dips) * Math.log((1 - DIP_ON_HOLIDAY) / (1 - usualShare));
        return new Score(code, evidence, (double) dips / Math.max(1, holidays.size()));
    }

    /** Returns the days that could show a holiday, each with whether it is a dip. */
    private static List<Day> busyDays(TimeSeries series) {
        double[] usual = IntStream.range(0, series.size())
                .mapToDouble(i -> usual(series, i))
                .toArray();
        int[] busy = IntStream.range(0, series.size())
                .filter(i -> usual[i] > 0 && !Double.isNaN(series.value(i)))
                .filter(i -> Arrays.stream(usual, Math.max(0, i - 3), Math.min(usual.length, i + 4))
                        .noneMatch(other -> usual[i] < QUIET_WEEKDAY * other))
                .toArray();
        if (busy.length == 0) {
            return List.of();
        }
        double deviation = MEDIAN_DEVIATIONS_TO_STANDARD
                * Quantiles.median(Arrays.stream(busy)
                        .mapToDouble(i -> Math.abs(series.value(i) / usual[i] - 1))
                        .toArray());
        double limit = Math.max(DIP_BEYOND_DOUBT, 1 - DIP_DEVIATIONS * deviation);
        return Arrays.stream(busy)
                .mapToObj(i -> new Day(series.date(i), series.value(i) < limit * usual[i]))
                .toList();
    }

    private static double usual(TimeSeries series, int day) {
        double[] around = IntStream.rangeClosed(-WEEKS_AROUND, WEEKS_AROUND)
                .filter(weeks -> weeks != 0)
                .mapToDouble(weeks -> series.value(day + 7 * weeks))
                .filter(value -> !Double.isNaN(value))
                .toArray();
        return around.length < WEEKS_AROUND ? Double.NaN : Quantiles.median(around);
    }
}
