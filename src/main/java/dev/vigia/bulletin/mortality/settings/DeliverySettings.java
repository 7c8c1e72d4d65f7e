package dev.vigia.bulletin.mortality.settings;

import dev.vigia.mortality.DeliveryRecord;
import dev.vigia.option.OptionValues;
import dev.vigia.series.Frequency;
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

    static DeliverySettings of(OptionValues values) {
        return new DeliverySettings(
                new DeliveryRecord.Habit(
                        values.get(MortalityOptions.DELIVERY_WEEKS),
                        values.get(MortalityOptions.DELIVERY_SHARE),
                        values.get(MortalityOptions.FEWEST_DEATHS)),
                values.find(MortalityOptions.DELIVERY_LAG));
    }

    public int lagFor(Frequency frequency) {
        return lag.orElse(frequency == Frequency.WEEKLY ? USUAL_LAG_WEEKS : USUAL_LAG_MONTHS);
    }
}
