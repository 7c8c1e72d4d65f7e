package dev.vigia.mortality;

import static dev.vigia.mortality.SimulatedCounts.START;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.vigia.mortality.nowcast.DayEstimate;
import dev.vigia.mortality.nowcast.Nowcast;
import dev.vigia.mortality.nowcast.NowcastMethod;
import dev.vigia.mortality.nowcast.NowcastOptions;
import dev.vigia.series.DateRange;
import dev.vigia.series.Frequency;
import dev.vigia.series.HolidayCalendar;
import dev.vigia.series.TimeSeries;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FeedTest {
    private static final Stratum OLD = new Stratum(Stratum.REGION, "old", "Old");
    private static final Stratum NEW = new Stratum(Stratum.REGION, "new", "New");

    /** Each period has 1000 deaths, reported three days into it and into the next two. */
    private static Feed steady(Frequency frequency) {
        Feed.Builder feed = new Feed.Builder();
        int[] arrivals = {400, 400, 200};
        for (int period = 0; period < 40; period++) {
            for (int delay = 0; delay < arrivals.length; delay++) {
                feed.add(
                        Stratum.TOTAL,
                        frequency.plus(START, period),
                        frequency.plus(START, period + delay).plusDays(3),
                        arrivals[delay]);
            }
        }
        return feed.build(frequency);
    }

    private static List<DayEstimate> nowcast(Feed feed, LocalDate asOf, NowcastMethod method) {
        return Nowcast.of(feed, asOf, new NowcastOptions(method, 4, HolidayCalendar.NONE))
                .of(Stratum.TOTAL);
    }

    @ParameterizedTest
    @CsvSource({"WEEKLY,DEFAULT", "WEEKLY,CHAIN_LADDER", "WEEKLY,LOGISTIC", "MONTHLY,DEFAULT", "MONTHLY,CHAIN_LADDER"})
    void weeksAndMonthsAreNowcastUpToTheCurrentOne(Frequency frequency, NowcastMethod method) {
        LocalDate current = frequency.plus(START, 30);

        List<DayEstimate> periods = nowcast(steady(frequency), current.plusDays(3), method);

        assertThat(periods).extracting(DayEstimate::reported).containsExactly(1000, 1000, 1000, 800, 400);
        assertThat(periods.get(4).date()).isEqualTo(current);
        assertThat(periods).allSatisfy(period -> assertThat(period.estimate()).isCloseTo(1000, within(5.0)));
    }

    @Test
    void aDeliveryLaterInTheWeekIsNotSeen() {
        List<DayEstimate> weeks = nowcast(steady(Frequency.WEEKLY), START.plusWeeks(30), NowcastMethod.DEFAULT);

        assertThat(weeks).extracting(DayEstimate::reported).containsExactly(1000, 1000, 800, 400, 0);
        assertThat(weeks).allSatisfy(week -> assertThat(week.estimate()).isCloseTo(1000, within(10.0)));
    }

    @Test
    void weeksThatAreReportedEveryDayAreComparedAtTheSamePointOfTheWeek() {
        Feed.Builder feed = new Feed.Builder();
        START.datesUntil(START.plusWeeks(40)).forEach(day -> feed.add(Stratum.TOTAL, day, day.plusDays(1), 100));

        List<DayEstimate> weeks =
                nowcast(feed.build(Frequency.WEEKLY), START.plusWeeks(30).plusDays(2), NowcastMethod.CHAIN_LADDER);

        assertThat(weeks.get(4).reported()).isEqualTo(200);
        assertThat(weeks.get(4).estimate()).isCloseTo(700, within(5.0));
    }

    @Test
    void aWeeklyFeedIsReplayedOnItsReportDatesAndIsLateAfterTwoDays() {
        Feed feed = steady(Frequency.WEEKLY);
        LocalDate last = feed.lastDelivery();

        assertThat(Nowcast.asOfDates(feed, new DateRange(START.plusWeeks(5), START.plusWeeks(7))))
                .containsExactly(START.plusDays(38), START.plusDays(45));
        assertThat(List.of(8, 9, 16))
                .map(days -> DeliveryRecord.of(feed, new DateRange(last, last.plusDays(days)), HolidayCalendar.NONE)
                        .daysLate())
                .containsExactly(0, 1, 2);
    }

    @Test
    void aStratumHasNoCountsBeforeItStartsOrAfterItStops() {
        Feed.Builder builder = new Feed.Builder();
        LocalDate change = START.plusDays(100);
        START.datesUntil(START.plusDays(200))
                .forEach(day ->
                        builder.add(List.of(Stratum.TOTAL, day.isBefore(change) ? OLD : NEW), day, day.plusDays(1), 5));
        Feed feed = builder.build();
        LocalDate last = START.plusDays(199);

        assertThat(feed.counts(Stratum.TOTAL, last).values()).hasSize(200).containsOnly(5);
        assertThat(feed.counts(NEW, last).trimmed().start()).isEqualTo(change);
        assertThat(feed.counts(OLD, last).trimmed().size()).isEqualTo(100);
        assertThat(feed.strata().stream().filter(feed::hasStopped)).containsExactly(OLD);
    }

    @Test
    void aDailyHistoryIsSummedIntoTheWeeksOfTheFeed() {
        TimeSeries history = TimeSeries.daily(new DateRange(START.minusWeeks(3), START.plusWeeks(2)), day -> 10);

        TimeSeries counts = new MortalityData(steady(Frequency.WEEKLY), Map.of(Stratum.TOTAL, history))
                .counts(Stratum.TOTAL, START.plusWeeks(1));

        assertThat(counts.values()).containsExactly(70, 70, 70, 1000, 1000);
    }
}
