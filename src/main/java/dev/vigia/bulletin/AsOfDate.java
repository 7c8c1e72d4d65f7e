package dev.vigia.bulletin;

import java.time.LocalDate;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Decides the as-of date of a run. It is the date that was asked for, if there is one. Otherwise it is today, or the
 * last day of the data for a report that follows its data.
 *
 * @param cutOff the date after which data must be hidden; empty if the run takes its date from the data
 */
public record AsOfDate(Optional<LocalDate> cutOff, LocalDate today) {
    public static AsOfDate of(Bulletin bulletin, @Nullable LocalDate requested, LocalDate today) {
        return new AsOfDate(
                requested == null && bulletin.followsData()
                        ? Optional.empty()
                        : Optional.of(requested == null ? today : requested),
                today);
    }

    public boolean comesFromData() {
        return cutOff.isEmpty();
    }

    /** Returns the date of the run. {@code lastDayOfData} is empty if the data have no dates. */
    public LocalDate resolve(Optional<LocalDate> lastDayOfData) {
        return cutOff.or(() -> lastDayOfData).orElse(today);
    }
}
