package dev.vigia.bulletin.mortality.settings;

import dev.vigia.mortality.DeliveryRecord;
import dev.vigia.series.Frequency;
import dev.vigia.workspace.Settings;
import java.util.Optional;

/**
 * The {@code deliveries} block of a mortality report, which says what counts as a missed delivery.
 *
 * @param lag the whole periods that weekly or monthly counts without report dates may take to appear
 */
public record DeliverySettings(DeliveryRecord.Habit habit, Optional<Integer> lag) {

    /** Statistics offices commonly publish a week within three weeks of its end, and a month within two months. */
    private static final int USUAL_LAG_WEEKS = 3;

    private static final int USUAL_LAG_MONTHS = 2;

    static DeliverySettings of(Settings settings) {
        settings.allowing("weeks", "share", "fewest-deaths", "lag");
        DeliveryRecord.Habit usual = DeliveryRecord.Habit.USUAL;
        return new DeliverySettings(
                new DeliveryRecord.Habit(
                        settings.whole("weeks", 1, 104).orElse(usual.weeks()),
                        settings.value(
                                        "share",
                                        text -> Settings.wholeNumber(text.replaceFirst("\\s*%$", ""), 1, 100) / 100.0)
                                .orElse(usual.share()),
                        settings.value("fewest-deaths", text -> (double) Settings.wholeNumber(text, 0, 1_000_000))
                                .orElse(usual.fewestExpected())),
                settings.whole("lag", 0, 104));
    }

    public int lagFor(Frequency frequency) {
        return lag.orElse(frequency == Frequency.WEEKLY ? USUAL_LAG_WEEKS : USUAL_LAG_MONTHS);
    }
}
