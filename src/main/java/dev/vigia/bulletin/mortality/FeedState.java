package dev.vigia.bulletin.mortality;

import dev.vigia.input.mortality.SetAside;
import dev.vigia.mortality.DeliveryRecord;
import dev.vigia.mortality.Feed;
import dev.vigia.mortality.nowcast.Nowcast;
import dev.vigia.rules.mortality.FeedFact;
import dev.vigia.series.DateRange;
import java.util.List;

/** How the feed had behaved in the four weeks up to a bulletin. */
record FeedState(DeliveryRecord deliveries, List<SetAside> rejected, FeedFact fact) {
    static final int DAYS = 28;

    static FeedState of(Feed feed, Nowcast nowcast, List<SetAside> setAside, MortalitySettings settings) {
        DateRange days = new DateRange(nowcast.asOf().minusDays(DAYS - 1L), nowcast.asOf());
        DeliveryRecord deliveries =
                DeliveryRecord.of(feed, days, settings.nowcast().holidays());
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
                        rejected.size()));
    }
}
