package dev.vigia.input.forecast;

import dev.vigia.InputException;
import dev.vigia.Message;
import dev.vigia.forecast.Indicator;
import dev.vigia.forecast.Timeline;
import dev.vigia.input.ReadOption;
import dev.vigia.input.Reading;
import dev.vigia.input.ReadingLog;
import dev.vigia.input.Table;
import dev.vigia.input.layout.Growth;
import dev.vigia.series.Frequency;
import dev.vigia.stats.Vectors;
import java.time.DayOfWeek;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Adds to the reading what only the finished series show: gaps, closed weekdays and figures that never fall. */
final class SeriesNotes {
    /** Series are built only when they are asked for, so just the first ones are looked at. */
    private static final int MOST_SERIES = 50;

    /** With this share of the periods absent, and no zero anywhere, the zeros were probably left out. */
    private static final double MANY_ABSENT = 0.1;

    /** One or two long gaps are a break in the records. */
    private static final int FEWEST_GAPS = 3;

    private static final int STEPS_TO_SEE_GROWTH = 20;

    /** One last zero is judged by the model, as any doubtful last value is. */
    private static final int FEWEST_ZEROS = 2;

    private static final int STEPS_WITHOUT_A_ZERO = 12;

    private SeriesNotes() {}

    static void log(Table table, List<IndicatorTable.Entry> entries) {
        List<Indicator> series = new ArrayList<>();
        for (IndicatorTable.Entry entry : entries.subList(0, Math.min(entries.size(), MOST_SERIES))) {
            try {
                series.add(entry.reader().get());
            } catch (InputException faulty) {
                // Whoever asks for this series is told what is wrong with it.

            }
        }
        ReadingLog log = table.log();
        log.detail(
                entries.size() == 1 ? "reading.one-series" : "reading.series",
                entries.size(),
                ReadingLog.quoted(
                        entries.stream().map(IndicatorTable.Entry::name).toList()));
        logGaps(table, series);
        if (!table.options().has(ReadOption.MISSING) && !table.options().has(ReadOption.ABSENT)) {
            series.stream()
                    .filter(each -> unexplainedZeros(each) >= FEWEST_ZEROS)
                    .findFirst()
                    .ifPresent(each -> log.warn("reading.trailing-zeros", each.name(), unexplainedZeros(each)));
        }
        List<Message> closed = series.stream()
                .flatMap(each -> each.timeline() instanceof Timeline.Dated dated
                        ? dated.closed().stream()
                        : Stream.<DayOfWeek>empty())
                .distinct()
                .sorted()
                .map(day -> Message.of("reading.weekday-" + day.getValue()))
                .toList();
        if (!closed.isEmpty()) {
            log.assume("reading.closed-weekdays", closed);
        }
        if (table.options().is(ReadOption.CUMULATIVE, true)) {
            log.detail("reading.running-totals");
        } else if (!table.options().has(ReadOption.CUMULATIVE)) {
            List<String> growing = series.stream()
                    .filter(SeriesNotes::looksCumulative)
                    .map(Indicator::name)
                    .toList();
            if (!growing.isEmpty()) {
                log.assume("reading.never-falls", ReadingLog.quoted(growing));
            }
            List<String> yearToDate = series.stream()
                    .filter(SeriesNotes::looksLikeYearToDate)
                    .map(Indicator::name)
                    .toList();
            if (!yearToDate.isEmpty()) {
                log.assume("reading.year-to-date", ReadingLog.quoted(yearToDate));
            }
        }
        log.showAs(List.of("series", "period", "value"), sample(series));
    }

    private static void logGaps(Table table, List<Indicator> series) {
        if (table.options().is(ReadOption.ABSENT, ReadOption.Absent.ZERO)) {
            table.log().detail("reading.absent-zero");
            return;
        }
        List<Indicator> gapped =
                series.stream().filter(each -> gaps(each).findAny().isPresent()).toList();
        if (gapped.isEmpty()) {
            return;
        }
        Indicator first =
                gapped.stream().filter(SeriesNotes::lacksItsZeros).findFirst().orElse(gapped.get(0));
        String periods =
                ReadingLog.few(gaps(first).mapToObj(first.timeline()::label).toList());
        if (lacksItsZeros(first) && !table.options().has(ReadOption.ABSENT)) {
            table.log().warn("reading.absent-many", first.name(), gaps(first).count(), first.size());
        } else {
            table.log().assume(ReadOption.ABSENT, "reading.absent-unknown", first.name(), periods);
        }
    }

    private static IntStream gaps(Indicator series) {
        return IntStream.range(1, series.size())
                .filter(t -> Double.isNaN(series.recorded().values()[t]));
    }

    private static boolean lacksItsZeros(Indicator series) {
        long separateGaps = gaps(series)
                .filter(t -> !Double.isNaN(series.recorded().values()[t - 1]))
                .count();
        return separateGaps >= FEWEST_GAPS
                && gaps(series).count() >= MANY_ABSENT * series.size()
                && Arrays.stream(series.recorded().values()).noneMatch(value -> value <= 0);
    }

    /** Prices and populations also rise steadily, but they are not counted by the day or the week. */
    private static boolean looksCumulative(Indicator series) {
        Growth growth = new Growth();
        growth.add(series.recorded().values());
        return growth.neverDips(STEPS_TO_SEE_GROWTH)
                && series.timeline() instanceof Timeline.Dated dated
                && dated.frequency().compareTo(Frequency.WEEKLY) <= 0;
    }

    /** Returns how many zeros end a series that had none before, as the formulas of periods still to come do. */
    private static int unexplainedZeros(Indicator series) {
        double[] values = Vectors.present(series.recorded().values());
        int before = (int) Arrays.stream(values).takeWhile(value -> value != 0).count();
        return before >= STEPS_WITHOUT_A_ZERO
                        && Arrays.stream(values).skip(before).allMatch(value -> value == 0)
                ? values.length - before
                : 0;
    }

    /** Whether the values fall by over half exactly once a year, and never fall otherwise. */
    private static boolean looksLikeYearToDate(Indicator series) {
        double[] values = series.recorded().values();
        int year = series.timeline().usualSeason();
        int[] falls = IntStream.range(1, values.length)
                .filter(t -> values[t] < values[t - 1])
                .toArray();
        return (year == 4 || year == 12)
                && falls.length >= 2
                && IntStream.of(falls).allMatch(t -> 2 * values[t] < values[t - 1] && (t - falls[0]) % year == 0);
    }

    private static List<List<String>> sample(List<Indicator> series) {
        int each = Math.max(2, Reading.Sample.ROWS / Math.max(1, series.size()));
        return series.stream()
                .flatMap(one -> IntStream.range(0, Math.min(each, one.size()))
                        .mapToObj(t -> List.of(
                                one.name(),
                                one.timeline().label(t).toString(),
                                Reading.Sample.figure(one.recorded().values()[t]))))
                .limit(Reading.Sample.ROWS)
                .toList();
    }
}
