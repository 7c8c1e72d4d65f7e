package dev.vigia.bulletin.mortality.estimate;

import dev.vigia.bulletin.mortality.settings.MortalitySettings;
import dev.vigia.bulletin.mortality.settings.PeriodLayout;
import dev.vigia.input.mortality.SetAside;
import dev.vigia.mortality.DeliveryRecord;
import dev.vigia.mortality.Feed;
import dev.vigia.mortality.nowcast.Nowcast;
import dev.vigia.rules.mortality.FeedFact;
import dev.vigia.series.DateRange;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.IntStream;

/** How the feed behaved in the weeks, or months, up to a bulletin. */
public record FeedState(DeliveryRecord deliveries, List<SetAside> rejected, FeedFact fact) {

    static FeedState of(Feed feed, Nowcast nowcast, List<SetAside> setAside, MortalitySettings settings) {
        DateRange days = new DateRange(nowcast.asOf().minusDays(settings.layout().feedDays - 1L), nowcast.asOf());
        boolean countsOnly = PeriodLayout.countsOnly(feed);
        DeliveryRecord deliveries = countsOnly
                ? overduePeriods(feed, nowcast.asOf(), settings.deliveries().lagFor(feed.frequency()))
                : DeliveryRecord.of(
                        feed, days, settings.holidays(), settings.deliveries().habit());
        List<SetAside> rejected =
                setAside.stream().filter(row -> days.contains(row.delivered())).toList();
        return new FeedState(
                deliveries,
                rejected,
                new FeedFact(
                        nowcast.asOf(),
                        deliveries.lastDelivery(),
                        deliveries.daysLate(),
                        deliveries.missed(),
                        nowcast.shortDeliveryChance(),
                        rejected.size(),
                        countsOnly));
    }

    /** Counts without report dates do not say when they came, so only the periods after the last can be overdue. */
    private static DeliveryRecord overduePeriods(Feed feed, LocalDate asOf, int lag) {
        LocalDate last = feed.lastDelivery();
        return new DeliveryRecord(
                last,
                IntStream.rangeClosed(1, feed.frequency().periodsBetween(last, asOf) - lag)
                        .mapToObj(period ->
                                new DeliveryRecord.Day(feed.frequency().plus(last, period), true, false, 0))
                        .toList());
    }
}
