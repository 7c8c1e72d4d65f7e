package dev.vigia.rules.mortality;

import dev.vigia.series.DateRange;
import java.time.LocalDate;
import java.util.List;

/**
 * All that the rules can be told on one as-of date. A live run and a replay both make this value and hand it to {@link
 * MortalityRules#decide}.
 *
 * @param recent the days whose periods the table of alerts sees
 * @param strata the strata that have a baseline, the total first
 * @param compared how many strata the bulletin watches besides the total; {@code strata} may hold only some of them
 */
public record BulletinFigures(FeedFact feed, DateRange recent, List<StratumFigures> strata, int compared) {

    public LocalDate asOf() {
        return feed.date();
    }
}
