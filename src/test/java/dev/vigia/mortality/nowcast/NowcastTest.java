package dev.vigia.mortality.nowcast;

import static dev.vigia.mortality.nowcast.SimulatedFeeds.START;
import static dev.vigia.mortality.nowcast.SimulatedFeeds.USUAL;
import static dev.vigia.mortality.nowcast.SimulatedFeeds.days;
import static dev.vigia.mortality.nowcast.SimulatedFeeds.score;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.vigia.mortality.DeliveryRecord;
import dev.vigia.mortality.Feed;
import dev.vigia.mortality.Stratum;
import dev.vigia.mortality.evaluation.Scores;
import dev.vigia.series.DateRange;
import dev.vigia.series.HolidayCalendar;
import dev.vigia.simulation.SimulatedCountry;
import java.time.LocalDate;
import java.util.List;
import java.util.function.Function;
import java.util.function.LongFunction;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class NowcastTest {
    private static final Feed REGISTER = SimulatedFeeds.register(300, 520, List.of(), SimulatedCountry.Death::reported);
    private static final LocalDate DAY_200 = START.plusDays(200);

    private static DayEstimate newest(Feed feed, LocalDate asOf) {
        List<DayEstimate> days = Nowcast.of(feed, asOf, USUAL).of(Stratum.TOTAL);
        return days.get(days.size() - 1);
    }

    @Test
    void theDefaultBeatsBothOtherMethodsWithCalibratedIntervals() {
        Scores own = score(REGISTER, days(380, 480), USUAL);
        assertThat(own.intervalScore())
                .isLessThan(score(REGISTER, days(380, 480), USUAL.with(NowcastMethod.CHAIN_LADDER))
                                .intervalScore()
                        / 2)
                .isLessThan(score(REGISTER, days(380, 480), USUAL.with(NowcastMethod.LOGISTIC))
                                .intervalScore()
                        / 2);
        assertThat(own.cover95()).isBetween(0.91, 0.99);
        assertThat(own.cover80()).isBetween(0.72, 0.88);
    }

    @Test
    void followsEpidemicsThroughGrowthAndTheirTurn() {
        NowcastOptions options = new NowcastOptions(NowcastMethod.DEFAULT, 40, HolidayCalendar.NONE);
        double ratio = 1;
        for (long seed = 1; seed <= 3; seed++) {
            Feed feed = SimulatedFeeds.epidemic(seed);
            Scores own = score(feed, days(95, 175), options);
            assertThat(own.cover95()).isGreaterThanOrEqualTo(0.9);
            double relative = own.intervalScore()
                    / score(feed, days(95, 175), options.with(NowcastMethod.CHAIN_LADDER))
                            .intervalScore();
            assertThat(relative).as("against the chain ladder, seed " + seed).isLessThan(1.05);
            ratio *= relative;
        }
        assertThat(Math.cbrt(ratio)).isLessThan(0.9);
    }

    @Tag("slow")
    @Test
    void pastErrorsNarrowTheIntervalsOfASlowButSteadyFeed() {
        assertThat(meanCover95(SimulatedFeeds::slowAdmissions, days(150, 240), 40))
                .isBetween(0.9, 0.985);
    }

    @Test
    void pastErrorsWidenTheIntervalsOfLargeCountsWithUnsteadyDelays() {
        assertThat(meanCover95(SimulatedFeeds::largeWeekly, days(420, 1090), 10))
                .isBetween(0.9, 0.985);
    }

    private static double meanCover95(LongFunction<Feed> feedBySeed, DateRange period, int maxDelay) {
        NowcastOptions options = new NowcastOptions(NowcastMethod.DEFAULT, maxDelay, HolidayCalendar.NONE);
        return LongStream.of(1, 2, 3)
                .mapToDouble(
                        seed -> score(feedBySeed.apply(seed), period, options).cover95())
                .average()
                .orElseThrow();
    }

    @Test
    void aNowcastIsTheSameAloneAndAfterOtherDates() {
        Feed feed = SimulatedFeeds.largeWeekly(4);
        NowcastOptions options = new NowcastOptions(NowcastMethod.DEFAULT, 10, HolidayCalendar.NONE);
        Nowcaster shared = new Nowcaster(feed, options);
        LocalDate asOf = SimulatedFeeds.START.plusWeeks(60);
        shared.on(asOf.plusWeeks(20));
        Function<Nowcast, List<DayEstimate.Interval>> intervals = nowcast -> nowcast.of(Stratum.TOTAL).stream()
                .map(week -> week.interval(0.95).orElseThrow())
                .toList();
        assertThat(intervals.apply(shared.on(asOf)))
                .isNotEmpty()
                .isEqualTo(intervals.apply(Nowcast.of(feed.asOf(asOf), asOf, options)));
    }

    @Test
    void worksWithTwoDeathsADay() {
        Feed feed = SimulatedFeeds.register(2, 400, List.of(), SimulatedCountry.Death::reported);
        Scores own = score(feed, days(250, 350), USUAL);
        assertThat(own.cover95()).isGreaterThan(0.92);
        assertThat(own.intervalScore())
                .isLessThan(score(feed, days(250, 350), USUAL.with(NowcastMethod.UNCORRECTED))
                                .intervalScore()
                        * 0.6);
    }

    @Test
    void anOutageIsNotAFallInMortality() {
        Feed feed = SimulatedFeeds.prompt(
                        230, day -> 300, due -> days(196, 205).contains(due) ? START.plusDays(206) : due)
                .build();
        DayEstimate blind = newest(feed, DAY_200);
        assertThat(blind.reported()).isZero();
        assertThat(blind.estimate()).isCloseTo(300, within(20.0));
        assertThat(DeliveryRecord.of(feed.asOf(DAY_200), days(190, 200), HolidayCalendar.NONE)
                        .daysLate())
                .isEqualTo(5);
    }

    @Test
    void aShortDeliveryIsRecognised() {
        Feed feed = SimulatedFeeds.prompt(230, day -> 300, due -> due.equals(DAY_200) ? due.plusDays(1) : due)
                .add(Stratum.TOTAL, DAY_200.minusDays(1), DAY_200, 60)
                .build();
        assertThat(Nowcast.of(feed, DAY_200, USUAL).shortDeliveryChance()).isGreaterThan(0.9);
        assertThat(Nowcast.of(feed, DAY_200.minusDays(1), USUAL).shortDeliveryChance())
                .isLessThan(0.1);
        assertThat(newest(feed, DAY_200).estimate()).isCloseTo(300, within(25.0));
    }

    @Test
    void aDisasterShowsOnItsFirstDay() {
        Feed feed = SimulatedFeeds.prompt(230, day -> day >= 199 ? 900 : 300, due -> due)
                .build();
        assertThat(newest(feed, DAY_200).estimate())
                .isCloseTo(feed.triangle(Stratum.TOTAL).reported(Feed.day(DAY_200) - 1), withinPercentage(6));
    }

    @Test
    void reportsAfterTheMaximumDelayCountInTheTotal() {
        Feed.Builder feed = SimulatedFeeds.prompt(230, day -> 300, due -> due);
        days(0, 229).dates().forEach(date -> feed.add(Stratum.TOTAL, date, date.plusDays(30), 30));
        DayEstimate oldest =
                Nowcast.of(feed.build(), DAY_200, USUAL).of(Stratum.TOTAL).get(0);
        assertThat(oldest.estimate() - oldest.reported()).isCloseTo(30, within(5.0));
    }

    @Test
    void worksFromTheFirstDelivery() {
        assertThat(Nowcast.replay(REGISTER, days(1, 20), USUAL))
                .hasSize(20)
                .allSatisfy(nowcast -> assertThat(nowcast.of(Stratum.TOTAL))
                        .isNotEmpty()
                        .allMatch(day -> day.estimate() >= day.reported() && day.estimate() < 1000));
    }

    @Property(tries = 8, seed = "4")
    void laterReportsChangeNothing(@ForAll @IntRange(min = 40, max = 120) int day, @ForAll NowcastMethod method) {
        LocalDate asOf = START.plusDays(day);
        Function<Function<SimulatedCountry.Death, LocalDate>, List<Double>> estimates =
                arrival -> Nowcast.of(SimulatedFeeds.register(60, 130, List.of(), arrival), asOf, USUAL.with(method))
                        .days()
                        .values()
                        .stream()
                        .flatMap(List::stream)
                        .map(DayEstimate::estimate)
                        .toList();
        assertThat(estimates.apply(death ->
                        death.reported().isAfter(asOf) ? death.reported().plusDays(death.age()) : death.reported()))
                .isEqualTo(estimates.apply(SimulatedCountry.Death::reported));
    }

    @Property(tries = 12, seed = "5")
    void strataAddUpAndIntervalsNest(@ForAll @IntRange(min = 40, max = 500) int day, @ForAll NowcastMethod method) {
        Nowcast nowcast = Nowcast.of(REGISTER, START.plusDays(day), USUAL.with(method));
        assertThat(nowcast.of(Stratum.TOTAL)).isNotEmpty();
        for (DayEstimate total : nowcast.of(Stratum.TOTAL)) {
            List<DayEstimate> all = nowcast.days().values().stream()
                    .flatMap(List::stream)
                    .filter(each -> each.date().equals(total.date()))
                    .toList();
            assertThat(all.stream().skip(1).mapToDouble(DayEstimate::estimate).sum())
                    .isCloseTo(total.estimate(), within(1e-6));
            all.forEach(each -> each.interval(0.95).ifPresent(wide -> {
                DayEstimate.Interval narrow = each.interval(0.5).orElseThrow();
                assertThat(new double[] {
                            each.reported(), wide.low(), narrow.low(), each.estimate(), narrow.high(), wide.high()
                        })
                        .isSorted();
            }));
        }
    }
}
