package dev.vigia.bulletin.mortality.estimate;

import dev.vigia.bulletin.mortality.settings.MortalityInputs;
import dev.vigia.bulletin.mortality.settings.MortalitySettings;
import dev.vigia.mortality.MortalityData;
import dev.vigia.mortality.Population;
import dev.vigia.mortality.Stratum;
import dev.vigia.mortality.baseline.Baseline;
import dev.vigia.mortality.nowcast.NowcastOptions;
import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/**
 * The baselines that a bulletin's alerts are judged against. They are fitted once a month, on the periods that were
 * complete well before, and with the counts as they were known on the day of the fit. Every as-of date of that month
 * thus gets the same baselines, in a live run and in a replay alike.
 */
public final class Baselines {

    /** The days that counts are left to settle, after the longest modelled delay, before a baseline uses them. */
    static final int SETTLING_DAYS = 14;

    private final MortalitySettings settings;
    private final MortalityData data;
    private final LocalDate fitDay;
    private final Population population;
    private final LocalDate cut;
    private final Map<LocalDate, StratumBaselines> byDelivery = new ConcurrentHashMap<>();

    /** Prepares the baselines of the month of {@code asOf}. */
    public Baselines(MortalityInputs inputs, LocalDate asOf) {
        settings = inputs.settings();
        data = inputs.data();
        LocalDate due = fitDay(settings, asOf);
        fitDay = Collections.max(List.of(due, data.feed().deliveries().first()));
        population = inputs.population();
        cut = data.feed().periods().areDays()
                ? due.minusDays(settlingDays(settings))
                : data.feed()
                        .periods()
                        .ending(
                                data.feed().asOf(fitDay).lastDelivery(),
                                settings.nowcast().maxDelay() + 1)
                        .from();
    }

    /** Returns the first as-of date that has the same baselines as {@code asOf}. It does not depend on the data. */
    public static LocalDate fitDay(MortalitySettings settings, LocalDate asOf) {
        return asOf.minusDays(settlingDays(settings)).withDayOfMonth(1).plusDays(settlingDays(settings));
    }

    private static long settlingDays(MortalitySettings settings) {
        return (long) settings.maxDelay().orElse(NowcastOptions.USUAL_MAX_DELAY) + SETTLING_DAYS;
    }

    public static boolean isUnknown(Stratum stratum) {
        return stratum.key().equals(Stratum.UNKNOWN) || stratum.whole().key().equals(Stratum.UNKNOWN);
    }

    /** Returns the first day that is set against these baselines. It is before the first day of any chart. */
    LocalDate assessedFrom() {
        return cut.minusYears(settings.layout().chartedYears);
    }

    /** Returns the baseline of a stratum of the feed, or nothing if its history is too short. */
    public Optional<Baseline> of(Stratum stratum) {
        // How many deaths lack a region or an age says more about the paperwork than about mortality.
        if (isUnknown(stratum)) {
            return Optional.empty();
        }
        // A stratum that joined the feed after the day of the fit is fitted on what its first delivery brought.
        LocalDate known = fitDay;
        while (known != null && !knownOn(known).covers(stratum)) {
            known = data.feed().deliveries().higher(known);
        }
        return known == null ? Optional.empty() : knownOn(known).of(stratum);
    }

    private StratumBaselines knownOn(LocalDate date) {
        return byDelivery.computeIfAbsent(
                date,
                day -> new StratumBaselines(
                        data.asOf(day).counts(cut),
                        cut,
                        settings.baseline().forAlerts(settings.frequency()),
                        population));
    }
}
