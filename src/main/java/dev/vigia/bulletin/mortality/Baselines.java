package dev.vigia.bulletin.mortality;

import dev.vigia.InputException;
import dev.vigia.mortality.MortalityData;
import dev.vigia.mortality.Stratum;
import dev.vigia.mortality.baseline.Baseline;
import dev.vigia.mortality.baseline.BaselineMethod;
import dev.vigia.mortality.baseline.BaselineOptions;
import dev.vigia.series.TimeSeries;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/** Each stratum's baseline, fitted on the months that were complete well before a bulletin, so it changes once a month. */
final class Baselines {
    static final int SETTLING_DAYS = 14;

    private final Map<Stratum, Baseline> fitted = new ConcurrentHashMap<>();
    private final MortalityData data;
    private final LocalDate cut;

    /** {@code data} are those known on {@code asOf}. */
    Baselines(MortalitySettings settings, MortalityData data, LocalDate asOf) {
        this.data = data;
        cut = cut(settings, asOf);
        try {
            fitted.put(
                    Stratum.TOTAL,
                    Baseline.fit(data.counts(Stratum.TOTAL, cut), cut, Stratum.TOTAL, settings.baseline()));
        } catch (InputException e) {
            throw InputException.all(List.of(
                    e.at(settings.history().orElse(settings.feed()).path().toString()),
                    new InputException(
                            "A report's \"history\" key, or --history, names a file of earlier daily counts",
                            "See docs/configuration.md")));
        }
        // How many deaths lack a region or an age says more about the paperwork than about mortality.
        List<Stratum> known = data.feed().strata().stream()
                .filter(stratum -> !stratum.isTotal() && !isUnknown(stratum))
                .toList();
        known.parallelStream()
                .filter(stratum -> !stratum.isGridCell())
                .forEach(stratum -> fit(stratum, settings.baseline()));
        known.parallelStream()
                .filter(Stratum::isGridCell)
                .forEach(cell -> of(cell.whole())
                        .ifPresent(region -> fit(
                                cell,
                                new BaselineOptions(
                                        BaselineMethod.SERFLING,
                                        region.leftOut(),
                                        false,
                                        settings.baseline().years()))));
    }

    /** The day before which the bulletin of {@code asOf} fits its baselines. */
    static LocalDate cut(MortalitySettings settings, LocalDate asOf) {
        return asOf.minusDays((long) settings.nowcast().maxDelay() + SETTLING_DAYS)
                .withDayOfMonth(1);
    }

    static boolean isUnknown(Stratum stratum) {
        return stratum.key().equals(Stratum.UNKNOWN) || stratum.whole().key().equals(Stratum.UNKNOWN);
    }

    private void fit(Stratum stratum, BaselineOptions options) {
        TimeSeries counts = data.counts(stratum, cut);
        if (Baseline.hasHistory(counts, cut, options)) {
            fitted.put(stratum, Baseline.fit(counts, cut, stratum, options));
        }
    }

    Optional<Baseline> of(Stratum stratum) {
        return Optional.ofNullable(fitted.get(stratum));
    }
}
