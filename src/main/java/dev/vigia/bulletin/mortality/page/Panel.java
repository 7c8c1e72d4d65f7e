package dev.vigia.bulletin.mortality.page;

import dev.vigia.bulletin.mortality.publish.Figure;
import dev.vigia.render.Chart;
import java.util.List;

/**
 * One stratum on the page.
 *
 * @param leadPeriod its newest seven days, week or month
 */
public record Panel(String label, Figure leadPeriod, List<Figure> recentPeriods, Chart chart, boolean alerted) {

    public boolean hasFigures() {
        return recentPeriods.stream().anyMatch(period -> !period.isWithheld());
    }

    /** The templates' name for {@link #leadPeriod}. */
    public Figure week() {
        return leadPeriod;
    }

    /** The templates' name for {@link #recentPeriods}. */
    public List<Figure> days() {
        return recentPeriods;
    }
}
