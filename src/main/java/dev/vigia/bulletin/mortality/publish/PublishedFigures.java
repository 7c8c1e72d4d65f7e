package dev.vigia.bulletin.mortality.publish;

import dev.vigia.bulletin.mortality.estimate.AsOfEstimates;
import dev.vigia.bulletin.mortality.estimate.ExcessSum;
import dev.vigia.bulletin.mortality.estimate.Situation;
import dev.vigia.bulletin.mortality.estimate.StratumEstimates;
import dev.vigia.mortality.Periods;
import dev.vigia.mortality.Stratum;
import dev.vigia.mortality.disclosure.Suppression;
import dev.vigia.mortality.excess.Episode;
import dev.vigia.mortality.nowcast.DayEstimate;
import dev.vigia.series.DateRange;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Every count of deaths that a bulletin shows, after suppression. The PDF, the map, the CSV and the JSON read only this. */
public final class PublishedFigures {

    /** Names a count. A {@code remainder} is the part of a span that is not published period by period. */
    private record Key(Stratum stratum, DateRange period, boolean remainder) {

        Key(Stratum stratum, DateRange period) {
            this(stratum, period, false);
        }
    }

    private final Situation situation;
    private final AsOfEstimates estimates;
    private final Periods periods;
    private final int smallest;
    private final Map<Key, Figure> figures = new LinkedHashMap<>();
    private final Suppression<Key> suppression;
    private final List<ExcessSum> yearly;

    /** Withholds the counts that may be below {@code smallest}, and any others that would reveal them. */
    public PublishedFigures(Situation situation, List<ExcessSum> yearly, int smallest) {
        this.situation = situation;
        this.smallest = smallest;
        estimates = situation.estimates();
        periods = situation.feed().periods();
        suppression = new Suppression<>(smallest);
        estimates.strata().values().parallelStream()
                .map(this::singlePeriods)
                .toList()
                .forEach(own -> own.forEach(this::add));
        estimates.strata().values().parallelStream().map(this::lead).toList().forEach(this::addSum);

        Stream.concat(situation.episodes().stream(), yearSoFar().stream())
                .forEach(sum -> addSum(Figure.ofSum(
                        Stratum.TOTAL,
                        sum.period(),
                        situation
                                .total()
                                .flatMap(total -> total.deaths(sum.period()))
                                .orElseThrow(),
                        Optional.of(sum))));
        yearly.forEach(sum -> declareSum(keyOf(sum), sum.sum().deaths(), sum.least()));
        yearly.stream()
                .filter(sum -> sum.year().isEmpty())
                .forEach(whole -> suppression.sum(
                        keyOf(whole),
                        yearly.stream()
                                .filter(part -> part.year().isPresent()
                                        && part.stratum().equals(whole.stratum()))
                                .map(PublishedFigures::keyOf)
                                .toList()));

        List<KnownSums.Sum> known = KnownSums.among(situation.strata(), situation.feed());
        Stream.of(
                        recentPeriods().stream(),
                        Stream.of(estimates.lead()),
                        yearly.stream().map(sum -> sum.sum().period()))
                .flatMap(spans -> spans)
                .distinct()
                .forEach(span -> known.forEach(sum -> declareParts(sum, span)));

        Set<Key> withheld = withSubtotals(suppression.withheld(), yearly);
        withheld.forEach(key -> figures.computeIfPresent(key, (same, figure) -> figure.withheld()));
        recentPeriods().forEach(this::protectReported);
        this.yearly = yearly.stream()
                .map(sum -> withheld.contains(keyOf(sum)) ? sum.withheld() : sum)
                .toList();
    }

    /** A subtotal that came with the file has members that are not known here, so any withheld region withholds all of it. */
    private Set<Key> withSubtotals(Set<Key> withheld, List<ExcessSum> sums) {
        if (withheld.stream().noneMatch(key -> key.stratum.dimension().equals(Stratum.REGION))) {
            return withheld;
        }
        Stream<Key> subtotals = Stream.concat(
                        figures.keySet().stream(), sums.stream().map(PublishedFigures::keyOf))
                .filter(key -> key.stratum.dimension().equals(Stratum.GROUP)
                        && situation.feed().members(key.stratum).isEmpty());
        return Stream.concat(withheld.stream(), subtotals).collect(Collectors.toSet());
    }

    private static Key keyOf(ExcessSum sum) {
        return new Key(sum.stratum(), sum.sum().period());
    }

    private List<DateRange> recentPeriods() {
        return periods.starts(estimates.recent()).stream().map(periods::holding).toList();
    }

    /** A cell of the grid is published only for the lead span, and the total for the whole of the long chart. */
    private List<Figure> singlePeriods(StratumEstimates own) {
        Stratum stratum = own.stratum();
        return stratum.isGridCell()
                ? List.of()
                : own.within(stratum.isTotal() ? situation.charted() : estimates.recent()).stream()
                        .map(count -> single(own, count))
                        .toList();
    }

    private Figure single(StratumEstimates own, DayEstimate count) {
        LocalDate date = count.date();
        if (own.isIncomplete(date)) {
            return Figure.ofIncomplete(
                    own.stratum(),
                    periods.holding(date),
                    count.reported(),
                    own.assessment().map(assessment -> assessment.baseline().on(date)));
        }
        return Figure.ofPeriod(
                own.stratum(),
                periods.holding(date),
                count,
                own.assessment().flatMap(assessment -> assessment.on(date)),
                Optional.ofNullable(situation.verdicts().get(own.stratum()))
                        .flatMap(verdict -> verdict.episodeOn(date))
                        .isPresent());
    }

    private Figure lead(StratumEstimates own) {
        DateRange lead = estimates.lead();
        List<DayEstimate> counts = own.within(lead);
        if (counts.isEmpty()) {
            return Figure.unknown(own.stratum(), lead);
        }
        DayEstimate deaths = DayEstimate.sum(counts);
        return own.isIncomplete(lead.to())
                ? Figure.ofIncomplete(own.stratum(), lead, deaths.reported(), Optional.empty())
                : Figure.ofSum(
                        own.stratum(), lead, deaths, own.assessment().flatMap(assessment -> assessment.sum(lead)));
    }

    private static double countOf(Figure figure) {
        return figure.incomplete() ? figure.reported() : figure.estimate();
    }

    private static double leastOf(Figure figure) {
        return figure.incomplete() ? figure.reported() : figure.low95();
    }

    private void add(Figure figure) {
        Key key = new Key(figure.stratum(), figure.period());
        figures.putIfAbsent(key, figure);
        suppression.figure(key, countOf(figure), leastOf(figure));
    }

    private void addSum(Figure figure) {
        Key key = new Key(figure.stratum(), figure.period());
        if (figures.putIfAbsent(key, figure) == null && !Double.isNaN(countOf(figure))) {
            declareSum(key, countOf(figure), leastOf(figure));
        }
    }

    /** Declares a span as the sum of its published periods. What they leave over matters only if it is a small count. */
    private void declareSum(Key key, double deaths, double least) {
        suppression.figure(key, deaths, least);
        List<LocalDate> starts = periods.starts(key.period);
        List<Key> parts = new ArrayList<>(starts.stream()
                .map(start -> new Key(key.stratum, periods.holding(start)))
                .filter(figures::containsKey)
                .toList());
        double remainder = deaths
                - parts.stream()
                        .map(figures::get)
                        .mapToDouble(PublishedFigures::countOf)
                        .sum();
        if (parts.isEmpty() || remainder >= smallest) {
            return;
        }
        if (parts.size() < estimates.of(key.stratum).within(key.period).size()) {
            parts.add(new Key(key.stratum, key.period, true));
            suppression.figure(parts.get(parts.size() - 1), remainder, remainder);
        }
        suppression.sum(key, parts);
    }

    /** A stratum that has no count in a span, because it had not started or has stopped, is no part of that span's sum. */
    private void declareParts(KnownSums.Sum sum, DateRange span) {
        suppression.sum(
                new Key(sum.whole(), span),
                sum.parts().stream()
                        .filter(part -> estimates.strata().containsKey(part)
                                && estimates.of(part).hasCountIn(span))
                        .map(part -> new Key(part, span))
                        .toList());
    }

    /** An estimate can be large while the count so far is small. Then no stratum shows its count for that period. */
    private void protectReported(DateRange period) {
        List<Key> keys = situation.strata().stream()
                .map(stratum -> new Key(stratum, period))
                .filter(figures::containsKey)
                .toList();
        boolean anySmall = keys.stream()
                .map(figures::get)
                .anyMatch(figure -> figure.reported() < smallest || (figure.isWithheld() && isPending(figure)));
        keys.forEach(key -> figures.computeIfPresent(
                key,
                (same, figure) -> figure.reported() < smallest || (anySmall && !key.stratum.isTotal())
                        ? figure.withoutReported()
                        : figure));
    }

    private boolean isPending(Figure figure) {
        return estimates.of(figure.stratum()).nowcast().stream()
                .anyMatch(day -> day.date().equals(figure.period().from()) && day.estimate() > day.reported());
    }

    /** Returns the total of the current year, against the baseline of the alerts. */
    public Optional<Episode> yearSoFar() {
        LocalDate last = estimates.lead().to();
        int year = ExcessSum.yearOf(periods.holding(last).from(), periods.frequency());
        return situation.total().flatMap(total -> total.sum(new DateRange(ExcessSum.startOf(year, periods), last)));
    }

    /** Returns the excess by year, against a usual year. */
    public List<ExcessSum> yearly() {
        return yearly;
    }

    /** Returns a stratum's newest seven days, week or month. */
    public Figure lead(Stratum stratum) {
        return of(stratum, estimates.lead()).orElseThrow();
    }

    public Optional<Figure> of(Stratum stratum, DateRange span) {
        return Optional.ofNullable(figures.get(new Key(stratum, span)));
    }

    /** Returns the figure of the period that holds {@code date}. */
    public Optional<Figure> on(Stratum stratum, LocalDate date) {
        return of(stratum, periods.holding(date));
    }

    /** Returns a figure for each period of {@code range}, which is blank where there is no count. */
    public List<Figure> each(Stratum stratum, DateRange range) {
        return periods.starts(range).stream()
                .map(start -> on(stratum, start).orElseGet(() -> Figure.unknown(stratum, periods.holding(start))))
                .toList();
    }

    /** Returns a sum of the total, with NaN in place of the figures that would give a withheld count away. */
    public Episode published(Episode sum) {
        return of(Stratum.TOTAL, sum.period())
                        .filter(figure -> !figure.isWithheld())
                        .isPresent()
                ? sum
                : new Episode(sum.period(), sum.ongoing(), Double.NaN, sum.expected(), Double.NaN);
    }

    public List<Figure> all() {
        Map<Stratum, Integer> places = new HashMap<>();
        situation.strata().forEach(stratum -> places.put(stratum, places.size()));
        return figures.values().stream()
                .sorted(Comparator.comparing((Figure figure) -> places.getOrDefault(figure.stratum(), 0))
                        .thenComparing(figure -> periods.number(figure.period().to())
                                - periods.number(figure.period().from()))
                        .thenComparing(Figure::date))
                .toList();
    }
}
