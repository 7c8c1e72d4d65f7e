package dev.vigia.bulletin.mortality;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.vigia.mortality.Feed;
import dev.vigia.mortality.MortalityData;
import dev.vigia.mortality.Stratum;
import dev.vigia.mortality.baseline.Baseline;
import dev.vigia.mortality.excess.Assessment;
import dev.vigia.mortality.nowcast.Nowcast;
import dev.vigia.rules.mortality.PeriodFigures;
import dev.vigia.rules.mortality.FeedFact;
import dev.vigia.series.DateRange;
import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * All that the rules could be told on the as-of days that share a baseline, packed for the cache. The first day holds
 * each stratum's last year, and each later one only the days whose figures have changed.
 */
final class FittedMonth {
    /** {@code revised} has a list for each of the month's strata. */
    record Day(FeedFact feed, List<List<PeriodFigures>> revised) {}

    record Fits(List<Stratum> strata, List<Day> days) {}

    private FittedMonth() {}

    /** No days if there was too little history for a bulletin. */
    static Fits fit(MortalitySettings settings, MortalityInputs inputs, DateRange period) {
        MortalityData all = inputs.data().only(stratum -> !stratum.isGridCell());
        List<LocalDate> dates = period.dates().stream()
                .filter(date -> !date.isBefore(all.feed().deliveries().first()))
                .toList();
        if (dates.isEmpty()) {
            return new Fits(List.of(), List.of());
        }
        MortalityData opening = all.asOf(dates.get(0));
        LocalDate cut = Baselines.cut(settings, dates.get(0));
        if (!Baseline.hasHistory(opening.counts(Stratum.TOTAL, cut), cut, settings.baseline())) {
            return new Fits(List.of(), List.of());
        }
        Baselines baselines = new Baselines(settings, opening, dates.get(0));
        List<Stratum> strata = opening.feed().strata().stream()
                .filter(stratum -> baselines.of(stratum).isPresent())
                .toList();
        List<Map<Integer, PeriodFigures>> known = strata.stream()
                .<Map<Integer, PeriodFigures>>map(stratum -> new HashMap<>())
                .toList();
        List<Day> days = new ArrayList<>();
        for (LocalDate asOf : dates) {
            MortalityData data = all.asOf(asOf);
            Nowcast nowcast = Nowcast.of(data.feed(), asOf, settings.nowcast());
            DateRange year = new DateRange(dates.get(0).minusYears(1), asOf.minusDays(1));
            days.add(new Day(
                    FeedState.of(data.feed(), nowcast, inputs.setAside(), settings)
                            .fact(),
                    IntStream.range(0, strata.size())
                            .mapToObj(i -> Assessment.of(
                                            strata.get(i),
                                            baselines.of(strata.get(i)).orElseThrow(),
                                            data.counts(strata.get(i), year.to()),
                                            year,
                                            nowcast.of(strata.get(i)))
                                    .days()
                                    .stream()
                                    .map(PeriodFigures::of)
                                    .filter(day -> !day.equals(known.get(i).put(day.period(), day)))
                                    .toList())
                            .toList()));
        }
        return new Fits(strata, days);
    }

    static byte[] pack(Fits fits) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (DataOutputStream out = new DataOutputStream(bytes)) {
            out.writeInt(fits.strata.size());
            for (Stratum stratum : fits.strata) {
                writeText(out, stratum.dimension());
                writeText(out, stratum.key());
            }
            for (Day day : fits.days) {
                FeedFact feed = day.feed;
                write(
                        out,
                        new int[] {
                            Feed.day(feed.date()),
                            Feed.day(feed.lastDelivery()),
                            feed.daysLate(),
                            feed.missedDeliveries(),
                            feed.rowsSetAside()
                        },
                        feed.shortChance());
                for (List<PeriodFigures> revised : day.revised) {
                    out.writeInt(revised.size());
                    for (PeriodFigures each : revised) {
                        write(
                                out,
                                new int[] {
                                    Feed.day(each.date()), each.period(), each.reported(), each.above(), each.below()
                                },
                                each.estimate(),
                                each.expected(),
                                each.z(),
                                each.p95(),
                                each.p99(),
                                each.reportedShare());
                    }
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    private static void write(DataOutputStream out, int[] wholes, double... reals) throws IOException {
        for (int whole : wholes) {
            out.writeInt(whole);
        }
        for (double real : reals) {
            out.writeDouble(real);
        }
    }

    private static void writeText(DataOutputStream out, String text) throws IOException {
        byte[] encoded = text.getBytes(UTF_8);
        out.writeInt(encoded.length);
        out.write(encoded);
    }

    static Fits unpack(byte[] bytes) {
        ByteBuffer in = ByteBuffer.wrap(bytes);
        List<Stratum> strata = new ArrayList<>();
        for (int left = in.getInt(); left > 0; left--) {
            String dimension = readText(in);
            String key = readText(in);
            strata.add(new Stratum(dimension, key, key));
        }
        List<Day> days = new ArrayList<>();
        while (in.hasRemaining()) {
            int[] feed = wholes(in);
            FeedFact fact = new FeedFact(
                    LocalDate.ofEpochDay(feed[0]),
                    LocalDate.ofEpochDay(feed[1]),
                    feed[2],
                    feed[3],
                    in.getDouble(),
                    feed[4]);
            List<List<PeriodFigures>> revised = new ArrayList<>();
            for (int i = 0; i < strata.size(); i++) {
                List<PeriodFigures> own = new ArrayList<>();
                for (int left = in.getInt(); left > 0; left--) {
                    int[] day = wholes(in);
                    own.add(new PeriodFigures(
                            LocalDate.ofEpochDay(day[0]),
                            day[1],
                            day[2],
                            in.getDouble(),
                            in.getDouble(),
                            in.getDouble(),
                            in.getDouble(),
                            in.getDouble(),
                            day[3],
                            day[4],
                            in.getDouble()));
                }
                revised.add(own);
            }
            days.add(new Day(fact, revised));
        }
        return new Fits(strata, days);
    }

    private static int[] wholes(ByteBuffer in) {
        return new int[] {in.getInt(), in.getInt(), in.getInt(), in.getInt(), in.getInt()};
    }

    private static String readText(ByteBuffer in) {
        byte[] encoded = new byte[in.getInt()];
        in.get(encoded);
        return new String(encoded, UTF_8);
    }
}
