package dev.vigia.mortality.baseline;

import dev.vigia.mortality.AgeGroup;
import dev.vigia.mortality.Population;
import dev.vigia.mortality.Stratum;
import dev.vigia.series.Frequency;
import dev.vigia.series.TimeSeries;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;

/**
 * What a period's deaths are proportional to: its length, and the people at risk where they are known. When a stratum's
 * deaths and people are both known by age, each age counts by its death rate, so that an ageing population raises the
 * baseline (indirect standardisation).
 */
final class Exposure {
    private static final double DAYS_A_MONTH = CyclicTerms.DAYS_A_YEAR / 12;

    /** Death rates at a given age fall by about 1% a year. Ageing cancels that in the rate of a whole population. */
    private static final double TYPICAL_TREND_BY_AGE = -0.01;

    /** The people of one age group, and the deaths for each of them. */
    private record Part(ToDoubleFunction<LocalDate> people, double rate) {}

    private final Frequency frequency;
    private final List<Part> parts;
    private final double reference;
    private final boolean changes;
    private final double typicalTrend;

    private Exposure(TimeSeries history, Stratum stratum, List<Part> parts) {
        frequency = history.frequency();
        this.parts = parts;
        reference = atRisk(history.date(history.size() - 1));
        changes = atRisk(history.start()) != reference;
        boolean byAge = parts.size() > 1 || stratum.ages().isPresent();
        typicalTrend = !changes ? UsualRegression.TYPICAL_TREND : byAge ? TYPICAL_TREND_BY_AGE : 0;
    }

    /** The result is close to 1 at the end of {@code history}. */
    static Exposure of(TimeSeries history, Stratum stratum, Map<Stratum, TimeSeries> counts, Population population) {
        return new Exposure(
                history,
                stratum,
                population.isEmpty()
                        ? List.of()
                        : byAge(history, stratum, counts, population)
                                .or(() -> population.over(stratum).map(people -> List.of(new Part(people, 1))))
                                .orElse(List.of()));
    }

    /** Returns the age groups that have deaths at the end of the history, if they cover all ages once. */
    private static Optional<List<Part>> byAge(
            TimeSeries history, Stratum whole, Map<Stratum, TimeSeries> counts, Population population) {
        List<Part> parts = new ArrayList<>();
        int nextAge = 0;
        for (Stratum part : counts.keySet().stream()
                .filter(part ->
                        part.dimension().equals(Stratum.AGE) && part.whole().equals(whole))
                .sorted(Stratum.ORDER)
                .toList()) {
            AgeGroup ages = part.ages().orElse(null);
            ToDoubleFunction<LocalDate> people = population.over(part).orElse(null);
            TimeSeries deaths = counts.getOrDefault(part, history);
            if (ages != null
                    && people != null
                    && ages.youngest() == nextAge
                    && !Double.isNaN(deaths.valueOn(history.date(history.size() - 1)))) {
                parts.add(new Part(people, rate(history, deaths, people)));
                nextAge = ages.oldest() + 1;
            }
        }
        return nextAge > AgeGroup.OLDEST ? Optional.of(parts) : Optional.empty();
    }

    private static double rate(TimeSeries history, TimeSeries counts, ToDoubleFunction<LocalDate> people) {
        // Half a death keeps the rate positive.
        double deaths = 0.5;
        double exposed = 0;
        for (int i = 0; i < history.size(); i++) {
            double count = counts.valueOn(history.date(i));
            if (!Double.isNaN(count)) {
                deaths += count;
                exposed += people.applyAsDouble(history.date(i));
            }
        }
        return deaths / exposed;
    }

    /** Returns the exposure of the period that starts on {@code date}. */
    double on(LocalDate date) {
        double length = frequency == Frequency.MONTHLY ? date.lengthOfMonth() / DAYS_A_MONTH : 1;
        return length * atRisk(date) / reference;
    }

    /** Returns whether the people at risk change during the history. */
    boolean changes() {
        return changes;
    }

    /** Returns the yearly change in the log rate that is expected before any count is seen. */
    double typicalTrend() {
        return typicalTrend;
    }

    boolean hasPopulation() {
        return !parts.isEmpty();
    }

    private double atRisk(LocalDate date) {
        double sum = parts.isEmpty() ? 1 : 0;
        for (Part part : parts) {
            sum += part.rate * part.people.applyAsDouble(date);
        }
        return sum;
    }
}
