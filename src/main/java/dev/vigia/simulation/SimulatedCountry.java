package dev.vigia.simulation;

import dev.vigia.series.DateRange;
import dev.vigia.series.HolidayCalendar;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntSupplier;
import java.util.stream.Collectors;
import org.apache.commons.math3.distribution.PoissonDistribution;
import org.apache.commons.math3.random.RandomGenerator;
import org.apache.commons.math3.random.Well19937c;

/**
 * Deaths in a made-up country with a winter peak, slow swings and late registration.
 *
 * @param dailyDeaths the yearly mean
 * @param events the excesses to plant
 * @param missedDeliveries days on which nothing arrives; their reports come with the next delivery
 */
public record SimulatedCountry(
        double dailyDeaths, List<Event> events, Set<LocalDate> missedDeliveries, HolidayCalendar holidays, long seed) {
    /** An excess that rises to {@code peak} (0.4 is 40% more deaths) in the middle of its period, most among the old. */
    public record Event(DateRange period, double peak) {
        double strength(LocalDate date) {
            return period.contains(date)
                    ? peak * Math.sin(Math.PI * new DateRange(period.from(), date).days() / (period.days() + 1))
                    : 0;
        }
    }

    /** One simulated death. */
    public record Death(LocalDate date, LocalDate reported, String region, int age, boolean female) {}

    private record Region(String name, double share, double exposure) {}

    private record Ages(int youngest, int years, double share, double frailty) {}

    private static final List<Region> REGIONS = List.of(
            new Region("Norte", 0.31, 0.7),
            new Region("Centro", 0.19, 1.3),
            new Region("LVT", 0.335, 1.1),
            new Region("Alentejo", 0.07, 1.7),
            new Region("Algarve", 0.045, 0.9),
            new Region("Açores", 0.023, 0),
            new Region("Madeira", 0.027, 0));
    private static final List<Ages> AGES = List.of(
            new Ages(0, 15, 0.004, 0),
            new Ages(15, 30, 0.021, 0.1),
            new Ages(45, 20, 0.125, 0.4),
            new Ages(65, 10, 0.15, 0.7),
            new Ages(75, 10, 0.29, 1),
            new Ages(85, 15, 0.41, 1.35));
    private static final double DEATHS_PER_THOUSAND = 11;
    private static final double WINTER_RISE = 0.13;
    private static final int COLDEST_DAY = 25;
    private static final double SWING_PERSISTENCE = 0.7;
    private static final double SWING_STEP = 0.018;

    /** Returns the people of each region, to the nearest thousand. */
    Map<String, Integer> people() {
        return REGIONS.stream()
                .collect(Collectors.toMap(
                        Region::name,
                        region -> 1000 * (int) Math.round(365.25 * dailyDeaths * region.share / DEATHS_PER_THOUSAND)));
    }

    /** Hands over each death of {@code period}, in order of date. */
    public void simulate(DateRange period, Consumer<Death> deaths) {
        RandomGenerator random = new Well19937c(seed);
        PublishedDelays delays = new PublishedDelays(holidays);
        double swing = 0;
        for (LocalDate date : period.dates()) {
            swing = SWING_PERSISTENCE * swing + SWING_STEP * random.nextGaussian();
            double rate = dailyDeaths
                    * Math.exp(swing
                            + WINTER_RISE
                                    * Math.cos(
                                            2 * Math.PI * (date.getDayOfYear() - COLDEST_DAY) / date.lengthOfYear()));
            double excess =
                    events.stream().mapToDouble(event -> event.strength(date)).sum();
            IntSupplier delay = delays.sampler(date, random);
            for (Region region : REGIONS) {
                for (Ages ages : AGES) {
                    double mean = rate * region.share * ages.share * (1 + excess * region.exposure * ages.frailty);
                    int count = new PoissonDistribution(
                                    random,
                                    mean,
                                    PoissonDistribution.DEFAULT_EPSILON,
                                    PoissonDistribution.DEFAULT_MAX_ITERATIONS)
                            .sample();
                    for (int i = 0; i < count; i++) {
                        deaths.accept(new Death(
                                date,
                                arrival(date.plusDays(delay.getAsInt())),
                                region.name,
                                ages.youngest + random.nextInt(ages.years),
                                random.nextBoolean()));
                    }
                }
            }
        }
    }

    private LocalDate arrival(LocalDate due) {
        return missedDeliveries.contains(due) ? arrival(due.plusDays(1)) : due;
    }
}
