package dev.vigia.bulletin.mortality.estimate;

import dev.vigia.InputException;
import dev.vigia.bulletin.mortality.settings.MortalityInputs;
import dev.vigia.mortality.Periods;
import dev.vigia.mortality.Stratum;
import dev.vigia.mortality.baseline.HistoryQuality;
import dev.vigia.series.DateRange;
import dev.vigia.series.TimeSeries;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Adds up a bulletin's excess by year, against the deaths of a usual year. Each year is set against a baseline fitted on
 * the time before it, so that a published figure does not move when later years arrive. With {@code excess-since}, one
 * baseline fitted before that day serves all the years, so that they add up to the whole.
 */
public final class YearlyExcess {

    private static final int PAST_YEARS = 3;

    /** With more strata than this, only the total gets the past years, because each year costs a fit. */
    private static final int MOST_STRATA_BY_YEAR = 30;

    /** Until a year is this many days old, the table of strata shows the year before. */
    public static final int YOUNG_YEAR_DAYS = 60;

    private final MortalityInputs inputs;
    private final AsOfEstimates estimates;
    private final LocalDate last;
    private final Map<Stratum, TimeSeries> counts;

    YearlyExcess(MortalityInputs inputs, AsOfEstimates estimates) {
        this.inputs = inputs;
        this.estimates = estimates;
        last = estimates.lead().to();
        counts = inputs.data().counts(last);
    }

    /** Returns the sums of the total and of every stratum that has counts for the same periods. */
    List<ExcessSum> sums() {
        Periods periods = estimates.feed().periods();
        Optional<LocalDate> since = inputs.settings().excessSince().filter(day -> !day.isAfter(last));
        if (since.isPresent()) {
            DateRange span = new DateRange(periods.holding(since.get()).from(), last);
            StratumBaselines baselines = baselines(span);
            if (baselines.of(Stratum.TOTAL).isEmpty()) {
                throw InputException.of("error.excess-since-too-early", since.get());
            }
            return sums(span, baselines, true);
        }
        int current = ExcessSum.yearOf(periods.holding(last).from(), periods.frequency());
        boolean young =
                ExcessSum.startOf(current, periods).plusDays(YOUNG_YEAR_DAYS).isAfter(last);
        List<ExcessSum> sums = new ArrayList<>();
        for (int year = current - PAST_YEARS; year <= current; year++) {
            DateRange span = new DateRange(
                    ExcessSum.startOf(year, periods),
                    year == current
                            ? last
                            : ExcessSum.startOf(year + 1, periods).minusDays(1));
            StratumBaselines baselines = baselines(span);
            boolean needed = year == current || (young && year == current - 1);
            if (baselines
                    .of(Stratum.TOTAL)
                    .filter(fit -> needed || fit.quality() == HistoryQuality.ADEQUATE)
                    .isPresent()) {
                sums.addAll(sums(span, baselines, needed || estimates.compared() <= MOST_STRATA_BY_YEAR));
            }
        }
        return List.copyOf(sums);
    }

    private StratumBaselines baselines(DateRange span) {
        return new StratumBaselines(
                counts, span.from(), inputs.settings().baseline().forYears(), inputs.population());
    }

    private List<ExcessSum> sums(DateRange span, StratumBaselines baselines, boolean byStratum) {
        List<ExcessSum> all = estimates.watched().parallelStream()
                .filter(own -> byStratum || own.stratum().isTotal())
                .flatMap(own -> baselines.of(own.stratum()).stream()
                        .flatMap(baseline -> ExcessSum.of(own.against(baseline, span), inputs.population()).stream()))
                .toList();
        List<ExcessSum> total =
                all.stream().filter(sum -> sum.stratum().isTotal()).toList();
        return all.stream()
                .filter(sum -> total.stream()
                        .anyMatch(whole -> whole.year().equals(sum.year())
                                && whole.sum().period().equals(sum.sum().period())
                                && whole.missing() == sum.missing()))
                .toList();
    }
}
