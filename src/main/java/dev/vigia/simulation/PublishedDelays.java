package dev.vigia.simulation;

import dev.vigia.input.ReadOptions;
import dev.vigia.input.Source;
import dev.vigia.input.Table;
import dev.vigia.input.TableReader;
import dev.vigia.mortality.nowcast.LogisticTerms;
import dev.vigia.series.HolidayCalendar;
import dev.vigia.stats.Logit;
import java.time.LocalDate;
import java.util.function.IntSupplier;
import java.util.stream.IntStream;
import org.apache.commons.math3.random.RandomGenerator;

/** Registration delays as the published models give them (Antunes, 2014): offices close at weekends and on holidays. */
public final class PublishedDelays {
    public static final int MODELLED_DAYS = 14;
    private static final int LONGEST_DELAY = 60;
    private static final String FILE = "published-delay-models.csv";

    private final double[][] coefficients = new double[MODELLED_DAYS + 1][];
    private final HolidayCalendar holidays;

    public PublishedDelays(HolidayCalendar holidays) {
        this.holidays = holidays;
        Table table = TableReader.read(
                new Source(FILE, () -> PublishedDelays.class.getResourceAsStream(FILE)), ReadOptions.AUTOMATIC);
        for (int delay = 1; delay <= MODELLED_DAYS; delay++) {
            int row = delay - 1;
            coefficients[delay] = LogisticTerms.names(delay).stream()
                    .mapToDouble(name -> table.column(name).numbers().value(row))
                    .toArray();
        }
    }

    /** The published probability that a death of {@code date} is reported within {@code delay} days. */
    public double share(LocalDate date, int delay) {
        double[] row = LogisticTerms.row(date, delay, holidays);
        return Logit.toProbability(IntStream.range(0, row.length)
                .mapToDouble(i -> row[i] * coefficients[delay][i])
                .sum());
    }

    /** Draws delays for the deaths of {@code date}. What the models leave over is spread across two months. */
    IntSupplier sampler(LocalDate date, RandomGenerator random) {
        double[] shares = IntStream.rangeClosed(1, MODELLED_DAYS)
                .mapToDouble(delay -> share(date, delay))
                .toArray();
        return () -> {
            double draw = random.nextDouble();
            for (int delay = 1; delay <= MODELLED_DAYS; delay++) {
                if (draw < shares[delay - 1]) {
                    return delay;
                }
            }
            return MODELLED_DAYS + 1 + random.nextInt(LONGEST_DELAY - MODELLED_DAYS);
        };
    }
}
