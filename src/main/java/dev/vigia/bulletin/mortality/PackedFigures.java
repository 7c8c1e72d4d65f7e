package dev.vigia.bulletin.mortality;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import dev.vigia.mortality.Stratum;
import dev.vigia.rules.mortality.BulletinFigures;
import dev.vigia.rules.mortality.FeedFact;
import dev.vigia.rules.mortality.PeriodFigures;
import dev.vigia.rules.mortality.StratumFigures;
import dev.vigia.series.DateRange;
import dev.vigia.series.Frequency;
import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * Stores the figures of consecutive as-of dates as bytes, for the cache. Each date holds only the periods that differ
 * from those of the date before.
 */
final class PackedFigures {

    private PackedFigures() {}

    static byte[] pack(Stream<BulletinFigures> dates) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        DataOutputStream out = new DataOutputStream(bytes);
        Map<Stratum, List<PeriodFigures>> before = new HashMap<>();
        dates.forEachOrdered(figures -> {
            try {
                write(out, figures, before);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
        return bytes.toByteArray();
    }

    private static void write(DataOutputStream out, BulletinFigures figures, Map<Stratum, List<PeriodFigures>> before)
            throws IOException {
        FeedFact feed = figures.feed();
        write(
                out,
                feed.date(),
                feed.lastDelivery(),
                figures.recent().from(),
                figures.recent().to());
        out.writeInt(feed.daysLate());
        out.writeInt(feed.missedDeliveries());
        out.writeDouble(feed.shortChance());
        out.writeInt(feed.rowsSetAside());
        out.writeBoolean(feed.countsOnly());
        out.writeInt(figures.compared());
        out.writeInt(figures.strata().size());
        for (StratumFigures stratum : figures.strata()) {
            write(out, stratum.stratum().dimension());
            write(out, stratum.stratum().key());
            write(out, stratum.frequency().name());
            write(out, stratum.present());
            List<PeriodFigures> periods = stratum.periods();
            List<PeriodFigures> old = requireNonNullElse(before.put(stratum.stratum(), periods), List.of());
            out.writeInt(periods.size());
            for (int i = 0; i < periods.size(); i++) {
                if (i >= old.size() || !old.get(i).equals(periods.get(i))) {
                    out.writeInt(i);
                    write(out, periods.get(i));
                }
            }
            out.writeInt(-1);
        }
    }

    private static void write(DataOutputStream out, PeriodFigures period) throws IOException {
        write(out, period.date());
        out.writeInt(period.period());
        out.writeInt(period.reported());
        out.writeDouble(period.estimate());
        out.writeDouble(period.expected());
        out.writeDouble(period.z());
        out.writeDouble(period.p95());
        out.writeDouble(period.p99());
        out.writeInt(period.above());
        out.writeInt(period.below());
        out.writeDouble(period.reportedShare());
        out.writeDouble(period.runChance());
    }

    private static void write(DataOutputStream out, LocalDate... dates) throws IOException {
        for (LocalDate date : dates) {
            out.writeInt(Math.toIntExact(date.toEpochDay()));
        }
    }

    private static void write(DataOutputStream out, String text) throws IOException {
        byte[] encoded = text.getBytes(UTF_8);
        out.writeInt(encoded.length);
        out.write(encoded);
    }

    /** Hands the figures of each date to {@code reader}, in order. */
    static void unpack(byte[] bytes, Consumer<BulletinFigures> reader) {
        ByteBuffer in = ByteBuffer.wrap(bytes);
        Map<Stratum, PeriodFigures[]> before = new HashMap<>();
        while (in.hasRemaining()) {
            LocalDate asOf = date(in);
            LocalDate lastDelivery = date(in);
            DateRange recent = new DateRange(date(in), date(in));
            FeedFact feed = new FeedFact(
                    asOf, lastDelivery, in.getInt(), in.getInt(), in.getDouble(), in.getInt(), in.get() != 0);
            int compared = in.getInt();
            List<StratumFigures> strata = new ArrayList<>();
            for (int left = in.getInt(); left > 0; left--) {
                Stratum stratum = new Stratum(text(in), text(in), "");
                Frequency frequency = Frequency.valueOf(text(in));
                LocalDate present = date(in);
                PeriodFigures[] periods =
                        Arrays.copyOf(before.getOrDefault(stratum, new PeriodFigures[0]), in.getInt());
                for (int i = in.getInt(); i >= 0; i = in.getInt()) {
                    periods[i] = period(in);
                }
                before.put(stratum, periods);
                strata.add(new StratumFigures(stratum, frequency, present, Arrays.asList(periods)));
            }
            reader.accept(new BulletinFigures(feed, recent, strata, compared));
        }
    }

    private static PeriodFigures period(ByteBuffer in) {
        return new PeriodFigures(
                date(in),
                in.getInt(),
                in.getInt(),
                in.getDouble(),
                in.getDouble(),
                in.getDouble(),
                in.getDouble(),
                in.getDouble(),
                in.getInt(),
                in.getInt(),
                in.getDouble(),
                in.getDouble());
    }

    private static LocalDate date(ByteBuffer in) {
        return LocalDate.ofEpochDay(in.getInt());
    }

    private static String text(ByteBuffer in) {
        byte[] encoded = new byte[in.getInt()];
        in.get(encoded);
        return new String(encoded, UTF_8);
    }
}
