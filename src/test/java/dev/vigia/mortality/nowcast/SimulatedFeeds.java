package dev.vigia.mortality.nowcast;

import dev.vigia.Names;
import dev.vigia.mortality.Feed;
import dev.vigia.mortality.Stratum;
import dev.vigia.mortality.evaluation.Scores;
import dev.vigia.mortality.evaluation.Trial;
import dev.vigia.series.DateRange;
import dev.vigia.series.Frequency;
import dev.vigia.series.HolidayCalendar;
import dev.vigia.simulation.SimulatedCountry;
import dev.vigia.stats.Logit;
import dev.vigia.workspace.Workspace;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.function.UnaryOperator;
import org.apache.commons.math3.random.RandomDataGenerator;
import org.apache.commons.math3.random.Well19937c;

/** Feeds whose truth is known. */
final class SimulatedFeeds {
    static final LocalDate START = LocalDate.of(2021, 1, 4);
    static final HolidayCalendar HOLIDAYS = Workspace.DEFAULTS.holidays("PT");
    static final NowcastOptions USUAL = new NowcastOptions(NowcastMethod.DEFAULT, 14, HOLIDAYS);

    private static final double[] ADMISSIONS_BY_WEEKDAY = {0.55, 1.2, 1.3, 1.2, 1.1, 0.95, 0.7};
    private static final double[] REPORTS_BY_WEEKDAY = {0.45, 1.3, 1.25, 1.2, 1.15, 1, 0.5};

    private SimulatedFeeds() {}

    /** A register with the published delays, by region; {@code arrival} may put off a death's report. */
    static Feed register(
            double dailyDeaths,
            int days,
            List<SimulatedCountry.Event> events,
            Function<SimulatedCountry.Death, LocalDate> arrival) {
        Feed.Builder feed = new Feed.Builder();
        new SimulatedCountry(dailyDeaths, events, Set.of(), HOLIDAYS, 7)
                .simulate(new DateRange(START, START.plusDays(days)), death -> {
                    LocalDate reported = arrival.apply(death);
                    feed.add(Stratum.TOTAL, death.date(), reported, 1);
                    feed.add(
                            new Stratum(Stratum.REGION, Names.fold(death.region()), death.region()),
                            death.date(),
                            reported,
                            1);
                });
        return feed.build();
    }

    /** A feed that brings 85% of each day the next morning, and nearly all the rest within a week. */
    static Feed.Builder prompt(int days, IntUnaryOperator deaths, UnaryOperator<LocalDate> delivery) {
        RandomDataGenerator random = new RandomDataGenerator(new Well19937c(3));
        Feed.Builder feed = new Feed.Builder();
        for (int day = 0; day < days; day++) {
            int left = (int) random.nextPoisson(deaths.applyAsInt(day));
            for (int delay = 1; left > 0; delay++) {
                int arriving = random.nextBinomial(left, delay == 1 ? 0.85 : 0.5);
                feed.add(
                        Stratum.TOTAL,
                        START.plusDays(day),
                        delivery.apply(START.plusDays((long) day + delay)),
                        arriving);
                left -= arriving;
            }
        }
        return feed;
    }

    /** Admissions that fall, grow by 5% a day from day 90 and turn on day 150, with delays of up to 40 days that drift. */
    static Feed epidemic(long seed) {
        RandomDataGenerator random = new RandomDataGenerator(new Well19937c(seed));
        int days = 190;
        double[] pace = new double[days + 41];
        double drift = 0;
        for (int day = 0; day < pace.length; day++) {
            drift += random.nextGaussian(0, 0.015);
            pace[day] = REPORTS_BY_WEEKDAY[day % 7] * Math.exp(drift + random.nextGaussian(0, 0.12));
        }
        Feed.Builder feed = new Feed.Builder();
        double rate = 900;
        for (int day = 0; day < days; day++) {
            rate *= Math.exp(day < 90 ? -0.03 : day < 150 ? 0.05 : -0.02);
            int left = (int)
                    random.nextPoisson(rate * ADMISSIONS_BY_WEEKDAY[day % 7] * Math.exp(random.nextGaussian(0, 0.05)));
            for (int delay = 0; left > 0; delay++) {
                int arriving = delay == 40
                        ? left
                        : random.nextBinomial(left, Math.min(0.95, (delay < 2 ? 0.25 : 0.1) * pace[day + delay]));
                feed.add(Stratum.TOTAL, START.plusDays(day), START.plusDays((long) day + delay), arriving);
                left -= arriving;
            }
        }
        return feed.build();
    }

    /** About 250 admissions a day that change slowly, and whose reports take weeks but keep a steady pace. */
    static Feed slowAdmissions(long seed) {
        RandomDataGenerator random = new RandomDataGenerator(new Well19937c(seed));
        Feed.Builder feed = new Feed.Builder();
        for (int day = 0; day < 300; day++) {
            int left = (int)
                    random.nextPoisson(250 * Math.exp(0.5 * Math.sin(day / 40.0)) * ADMISSIONS_BY_WEEKDAY[day % 7]);
            for (int delay = 0; left > 0; delay++) {
                int arriving = delay == 40
                        ? left
                        : random.nextBinomial(left, (delay < 2 ? 0.2 : 0.08) * REPORTS_BY_WEEKDAY[(day + delay) % 7]);
                feed.add(Stratum.TOTAL, START.plusDays(day), START.plusDays((long) day + delay), arriving);
                left -= arriving;
            }
        }
        return feed.build();
    }

    /** Tens of thousands of cases a week, in waves. The pace of reports varies by week of onset and of report. */
    static Feed largeWeekly(long seed) {
        RandomDataGenerator random = new RandomDataGenerator(new Well19937c(seed));
        int weeks = 170;
        double[] pace = new double[weeks + 11];
        Arrays.setAll(pace, week -> 0.3 * random.nextT(4));
        Feed.Builder feed = new Feed.Builder();
        double level = 0;
        for (int week = 0; week < weeks; week++) {
            level = 0.9 * level + random.nextGaussian(0, 0.1);
            int left = (int) random.nextPoisson(30_000 * Math.exp(level + 0.6 * Math.sin(week / 6.0)));
            double own = random.nextGaussian(0, 0.3);
            for (int delay = 0; left > 0; delay++) {
                double share =
                        Logit.toProbability((delay == 0 ? -1 : delay < 3 ? 0.3 : -0.7) + own + pace[week + delay]);
                int arriving = delay == 10 ? left : (int) Math.min(left, random.nextPoisson(left * share));
                feed.add(Stratum.TOTAL, START.plusWeeks(week), START.plusWeeks((long) week + delay), arriving);
                left -= arriving;
            }
        }
        return feed.build(Frequency.WEEKLY);
    }

    /** Scores lags of 1 to 5 days, or of 0 to 3 weeks. */
    static Scores score(Feed feed, DateRange period, NowcastOptions options) {
        return Scores.of(Trial.of(
                        Nowcast.replay(feed.only(stratum -> false), period, options),
                        feed,
                        options.holidays(),
                        date -> Double.NaN)
                .stream()
                .filter(trial -> feed.periods().areDays() ? trial.lag() >= 1 && trial.lag() <= 5 : trial.lag() <= 3)
                .toList());
    }

    static DateRange days(int first, int last) {
        return new DateRange(START.plusDays(first), START.plusDays(last));
    }
}
