package dev.vigia.web.chart;

import dev.vigia.bulletin.review.Impact;
import dev.vigia.render.Texts;
import dev.vigia.series.DateRange;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Alerts open on each day under both versions of the rules, as SVG paths in units of days and alerts.
 *
 * @param top the count at the top of the plot
 */
public record ImpactChart(
        int days, int top, String before, String after, String both, List<Tick> dates, List<Tick> counts) {
    /** A label, at a percentage of its axis from the left or the top. */
    public record Tick(double percent, String label) {}

    private static final int MOST_TICKS = 5;

    public static ImpactChart of(Impact impact, Texts texts) {
        int[] before = impact.openByDay(impact.before());
        int[] after = impact.openByDay(impact.after());
        int most = IntStream.concat(Arrays.stream(before), Arrays.stream(after))
                .max()
                .orElse(0);
        int step = most / MOST_TICKS + 1;
        int top = Math.max(1, (most + step - 1) / step) * step;
        return new ImpactChart(
                before.length,
                top,
                area(before, top),
                area(after, top),
                area(
                        IntStream.range(0, before.length)
                                .map(day -> Math.min(before[day], after[day]))
                                .toArray(),
                        top),
                dates(impact.period(), texts),
                IntStream.rangeClosed(0, top / step)
                        .mapToObj(tick -> new Tick(100 - 100.0 * tick * step / top, texts.whole(tick * step)))
                        .toList());
    }

    private static String area(int[] counts, int top) {
        StringBuilder path = new StringBuilder("M0 " + top);
        for (int day = 0; day < counts.length; day++) {
            if (counts[day] != (day == 0 ? 0 : counts[day - 1])) {
                path.append('H').append(day).append('V').append(top - counts[day]);
            }
        }
        return path + "H" + counts.length + "V" + top + "Z";
    }

    private static List<Tick> dates(DateRange period, Texts texts) {
        int months = IntStream.of(1, 3, 6)
                .filter(apart -> period.days() <= 31 * apart * MOST_TICKS)
                .findFirst()
                .orElse(12);
        return IntStream.range(0, period.days())
                .filter(day -> period.from().plusDays(day).getDayOfMonth() == 1
                        && (period.from().plusDays(day).getMonthValue() - 1) % months == 0)
                .mapToObj(day -> new Tick(
                        100.0 * day / period.days(),
                        texts.date(period.from().plusDays(day), months == 12 ? "year" : "month")))
                .toList();
    }
}
