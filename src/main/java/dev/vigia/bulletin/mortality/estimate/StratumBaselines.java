package dev.vigia.bulletin.mortality.estimate;

import static java.util.Objects.requireNonNull;

import dev.vigia.bulletin.Background;
import dev.vigia.mortality.Population;
import dev.vigia.mortality.Stratum;
import dev.vigia.mortality.baseline.Baseline;
import dev.vigia.mortality.baseline.BaselineOptions;
import dev.vigia.series.TimeSeries;
import java.time.LocalDate;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;

/** The baselines of all strata, fitted on the periods before one date. Each is fitted when it is first asked for. */
public final class StratumBaselines {

    private final Map<Stratum, Supplier<Optional<Baseline>>> fitted = new ConcurrentHashMap<>();
    private final Map<Stratum, TimeSeries> counts;
    private final LocalDate cut;
    private final BaselineOptions options;
    private final Population population;

    public StratumBaselines(
            Map<Stratum, TimeSeries> counts, LocalDate cut, BaselineOptions options, Population population) {
        this.counts = counts;
        this.cut = cut;
        this.options = options;
        this.population = population;
    }

    boolean covers(Stratum stratum) {
        return counts.containsKey(stratum);
    }

    /** Returns the baseline of a stratum, or nothing if its history is too short. */
    public Optional<Baseline> of(Stratum stratum) {
        return fitted.computeIfAbsent(stratum, key -> Background.once(() -> fit(key)))
                .get();
    }

    /**
     * Returns the baseline of the total.
     *
     * @throws dev.vigia.InputException if its history is too short
     */
    public Baseline total() {
        return of(Stratum.TOTAL).orElseGet(() -> Baseline.fit(counts, cut, Stratum.TOTAL, options, population));
    }

    private Optional<Baseline> fit(Stratum stratum) {
        if (!Baseline.hasHistory(requireNonNull(counts.get(stratum)), cut, options)) {
            return Optional.empty();
        }
        // A cell of the grid has too few deaths to show its own past excesses, so it leaves out those of its region.
        BaselineOptions chosen = stratum.isGridCell() && covers(stratum.whole())
                ? of(stratum.whole())
                        .map(region -> new BaselineOptions(options.method(), region.leftOut(), false, options.years()))
                        .orElse(options)
                : options;
        return Optional.of(Baseline.fit(counts, cut, stratum, chosen, population));
    }
}
