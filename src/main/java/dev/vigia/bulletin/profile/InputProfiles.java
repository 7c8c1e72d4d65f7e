package dev.vigia.bulletin.profile;

import dev.vigia.forecast.Indicator;
import dev.vigia.mortality.Feed;
import dev.vigia.mortality.MortalityData;
import dev.vigia.mortality.Stratum;
import dev.vigia.mortality.Triangle;
import dev.vigia.prices.Ledger;
import dev.vigia.prices.Shipment;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;

/** Makes the profiles of each kind of data. Pass everything that the file holds, whatever the as-of date of the run. */
public final class InputProfiles {
    private static final double NEARLY_ALL = 0.95;

    private InputProfiles() {}

    /** Returns the profile of the feed and, if the report has one, of the history. */
    public static List<InputProfile> ofDeaths(MortalityData data, Path feed, Optional<Path> history) {
        IntUnaryOperator start = period -> Feed.day(data.feed().periods().start(period));
        Sums byDeath = new Sums();
        Sums byReport = new Sums();
        Sums past = new Sums();
        for (Stratum stratum : data.feed().strata()) {
            if (isCompared(stratum)) {
                Triangle triangle = data.feed().triangle(stratum);
                String name = nameOf(stratum);
                triangle.eventDays().forEach(period -> {
                    byDeath.count(name, start.applyAsInt(period), triangle.reported(period));
                    triangle.forEachChange(
                            period, (report, change) -> byReport.count(name, start.applyAsInt(report), change));
                });
            }
        }
        data.history().forEach((stratum, series) -> {
            for (int i = 0; i < series.size() && isCompared(stratum); i++) {
                past.count(nameOf(stratum), series.date(i).toEpochDay(), series.value(i));
            }
        });
        return Stream.concat(
                        Stream.of(new InputProfile(
                                "feed",
                                feed,
                                InputProfile.Nature.COUNTS,
                                byDeath.values(),
                                byReport.values(),
                                delayOf(data.feed(), start))),
                        history.stream().map(path -> past.profile("history", path, InputProfile.Nature.COUNTS)))
                .toList();
    }

    /** The first delivery is left out, because it may be a copy of the whole register. */
    private static int delayOf(Feed feed, IntUnaryOperator start) {
        Triangle total = feed.triangle(Stratum.TOTAL);
        int first = feed.reportPeriod(feed.deliveries().first());
        NavigableMap<Integer, Long> byDelay = new TreeMap<>();
        total.eventDays()
                .forEach(period -> total.forEachChange(period, (report, change) -> {
                    if (report > first && change > 0) {
                        byDelay.merge(start.applyAsInt(report) - start.applyAsInt(period), (long) change, Long::sum);
                    }
                }));
        double left = NEARLY_ALL
                * byDelay.values().stream().mapToLong(Long::longValue).sum();
        for (Map.Entry<Integer, Long> delay : byDelay.entrySet()) {
            left -= delay.getValue();
            if (left <= 0) {
                return delay.getKey();
            }
        }
        return 0;
    }

    /** Groups and grid cells repeat other strata, and the unknown stratum shrinks as records are completed. */
    private static boolean isCompared(Stratum stratum) {
        return !stratum.isGridCell()
                && !stratum.dimension().equals(Stratum.GROUP)
                && !stratum.key().equals(Stratum.UNKNOWN);
    }

    private static String nameOf(Stratum stratum) {
        return stratum.isTotal() ? stratum.key() : stratum.dimension() + " " + stratum.key();
    }

    /** Returns the profile of a table of series. */
    public static List<InputProfile> ofIndicators(List<Indicator> indicators, Path data) {
        Sums sums = new Sums();
        for (Indicator indicator : indicators) {
            double[] values = indicator.recorded().values();
            for (int step = 0; step < values.length; step++) {
                sums.add(indicator.name(), Math.round(indicator.timeline().position(step)), values[step]);
            }
        }
        boolean isDated =
                indicators.stream().allMatch(indicator -> indicator.lastDate().isPresent());
        return List.of(sums.profile("data", data, isDated ? InputProfile.Nature.DATED : InputProfile.Nature.NUMBERED));
    }

    /** Returns the profile of the shipments and, if the report has a file of them, of the settlements. */
    public static List<InputProfile> ofLedger(Ledger ledger, Path data, Optional<Path> settlements) {
        Sums shipped = new Sums();
        for (Shipment shipment : ledger.shipments()) {
            BiConsumer<String, Optional<BigDecimal>> add = (figure, value) -> value.ifPresent(given -> shipped.add(
                    shipment.product() + " " + figure, shipment.date().toEpochDay(), given.doubleValue()));
            add.accept("volume", shipment.volume());
            add.accept("real_price", shipment.realPrice());
            add.accept("selling_price", shipment.sellingPrice());
            add.accept("differential", shipment.differential());
            add.accept("amount", shipment.amount());
        }
        Sums paid = new Sums();
        ledger.settlements()
                .forEach(payment -> paid.add(
                        "amount", payment.date().toEpochDay(), payment.amount().doubleValue()));
        return Stream.concat(
                        Stream.of(shipped.profile("data", data, InputProfile.Nature.DATED)),
                        settlements.stream().map(path -> paid.profile("settlements", path, InputProfile.Nature.DATED)))
                .toList();
    }

    /** Adds up values by series and period. */
    private static final class Sums {
        private final Map<String, InputProfile.Values> series = new TreeMap<>();

        void add(String name, long period, double value) {
            if (!Double.isNaN(value)) {
                series.computeIfAbsent(name, unused -> new InputProfile.Values(new TreeMap<>()))
                        .byPeriod()
                        .merge(period, value, Double::sum);
            }
        }

        void count(String name, long period, double events) {
            if (events != 0) {
                add(name, period, events);
            }
        }

        Map<String, InputProfile.Values> values() {
            return Collections.unmodifiableMap(series);
        }

        InputProfile profile(String key, Path path, InputProfile.Nature nature) {
            return new InputProfile(key, path, nature, values(), Map.of(), 0);
        }
    }
}
