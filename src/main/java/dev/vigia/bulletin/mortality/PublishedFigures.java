package dev.vigia.bulletin.mortality;

import dev.vigia.mortality.Stratum;
import dev.vigia.mortality.disclosure.Suppression;
import dev.vigia.mortality.excess.Episode;
import dev.vigia.mortality.nowcast.DayEstimate;
import dev.vigia.rules.mortality.EpisodeRules;
import dev.vigia.series.DateRange;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Every count of deaths that a bulletin shows, after suppression. The PDF, the CSV and the JSON read only this. */
final class PublishedFigures {
    private static final int WEEK = 7;

    private record Key(Stratum stratum, DateRange period) {
        Key(Stratum stratum, LocalDate day) {
            this(stratum, new DateRange(day, day));
        }
    }

    private final Surveillance.Situation situation;
    private final DateRange lastWeek;
    private final Map<Key, Figure> figures = new LinkedHashMap<>();
    private final Suppression<Key> suppression;

    PublishedFigures(Surveillance.Situation situation, int smallest) {
        this.situation = situation;
        suppression = new Suppression<>(smallest);
        lastWeek = new DateRange(
                situation.asOf().minusDays(WEEK), situation.recentDays().to());
        situation.recent().forEach(this::addRecent);
        addYear();
        situation.recentDays().dates().forEach(day -> addPartitions(new DateRange(day, day)));
        addPartitions(lastWeek);
        suppression.withheld().forEach(key -> figures.computeIfPresent(key, (same, figure) -> figure.withheld()));
        situation.recentDays().dates().forEach(day -> protectReported(day, smallest));
    }

    private void addRecent(Stratum stratum, List<DayEstimate> days) {
        Optional<EpisodeRules.Verdict> verdict =
                Optional.ofNullable(situation.verdicts().get(stratum));
        if (!stratum.isGridCell()) {
            days.forEach(day -> addDay(stratum, day, verdict));
        }
        List<DayEstimate> week =
                days.stream().filter(day -> lastWeek.contains(day.date())).toList();
        double least = week.stream()
                .mapToDouble(
                        day -> day.interval(0.95).map(DayEstimate.Interval::low).orElse(day.estimate()))
                .sum();
        addPeriod(
                Figure.ofPeriod(
                        stratum,
                        lastWeek,
                        week.stream().mapToDouble(DayEstimate::estimate).sum(),
                        verdict.flatMap(known -> known.assessment().sum(lastWeek))),
                least);
    }

    private void addYear() {
        EpisodeRules.Verdict total = situation.total();
        total.assessment().days().forEach(day -> addDay(Stratum.TOTAL, day.count(), Optional.of(total)));
        Stream.concat(total.episodes().stream(), yearSoFar().stream())
                .forEach(sum -> addPeriod(
                        Figure.ofPeriod(Stratum.TOTAL, sum.period(), sum.deaths(), Optional.of(sum)), sum.deaths()));
    }

    private void addDay(Stratum stratum, DayEstimate day, Optional<EpisodeRules.Verdict> verdict) {
        Figure figure = Figure.ofDay(
                stratum,
                day,
                verdict.flatMap(known -> known.assessment().on(day.date())),
                verdict.flatMap(known -> known.episodeOn(day.date())).isPresent());
        Key key = new Key(stratum, figure.period());
        figures.putIfAbsent(key, figure);
        suppression.figure(key, figure.estimate(), figure.low95());
    }

    private void addPeriod(Figure figure, double least) {
        Key key = new Key(figure.stratum(), figure.period());
        figures.putIfAbsent(key, figure);
        suppression.figure(key, figure.estimate(), least);
        suppression.sum(
                key,
                figure.period().dates().stream()
                        .map(day -> new Key(figure.stratum(), day))
                        .filter(figures::containsKey)
                        .toList());
    }

    /** The sums that a reader knows of: each dimension to its whole, regions to their group, cells to their age. */
    private void addPartitions(DateRange period) {
        List<Stratum> strata = situation.feed().strata();
        for (Stratum whole : strata) {
            Stream.of(
                            strata.stream()
                                    .filter(part -> !part.isTotal()
                                            && !part.dimension().equals(Stratum.GROUP)
                                            && part.whole().equals(whole))
                                    .collect(Collectors.groupingBy(
                                            Stratum::dimension, TreeMap::new, Collectors.toList()))
                                    .values()
                                    .stream(),
                            Stream.of(situation.feed().members(whole)),
                            Stream.of(strata.stream()
                                    .filter(cell -> cell.isGridCell()
                                            && whole.equals(new Stratum(cell.dimension(), cell.key(), "")))
                                    .toList()))
                    .flatMap(lists -> lists)
                    .forEach(parts -> suppression.sum(
                            new Key(whole, period),
                            parts.stream().map(part -> new Key(part, period)).toList()));
            List<Stratum> members = situation.feed().members(whole);
            if (!members.isEmpty()) {
                Stream<Stratum> others = strata.stream()
                        .filter(region -> region.dimension().equals(Stratum.REGION) && !members.contains(region));
                suppression.sum(
                        new Key(Stratum.TOTAL, period),
                        Stream.concat(Stream.of(whole), others)
                                .map(part -> new Key(part, period))
                                .toList());
            }
        }
    }

    /** An estimate can be large while the count so far is small. Then no stratum shows its count for that day. */
    private void protectReported(LocalDate day, int smallest) {
        List<Key> keys = situation.feed().strata().stream()
                .map(stratum -> new Key(stratum, day))
                .filter(figures::containsKey)
                .toList();
        boolean anySmall = keys.stream()
                .map(figures::get)
                .anyMatch(figure ->
                        figure.reported() < smallest || (figure.isWithheld() && isIncomplete(figure.stratum(), day)));
        keys.forEach(key -> figures.computeIfPresent(
                key,
                (same, figure) -> figure.reported() < smallest || (anySmall && !key.stratum.isTotal())
                        ? figure.withoutReported()
                        : figure));
    }

    private boolean isIncomplete(Stratum stratum, LocalDate date) {
        return situation.recent().getOrDefault(stratum, List.of()).stream()
                .anyMatch(day -> day.date().equals(date) && day.estimate() > day.reported());
    }

    Optional<Episode> yearSoFar() {
        LocalDate last = situation.recentDays().to();
        return situation.total().assessment().sum(new DateRange(last.withDayOfYear(1), last));
    }

    DateRange lastWeek() {
        return lastWeek;
    }

    Optional<Figure> of(Stratum stratum, DateRange period) {
        return Optional.ofNullable(figures.get(new Key(stratum, period)));
    }

    Optional<Figure> on(Stratum stratum, LocalDate day) {
        return of(stratum, new DateRange(day, day));
    }

    List<Figure> daily(Stratum stratum, DateRange period) {
        return period.dates().stream().flatMap(day -> on(stratum, day).stream()).toList();
    }

    /** The figures of a sum of the total, or NaN in place of those that would give a withheld count away. */
    Episode published(Episode sum) {
        return of(Stratum.TOTAL, sum.period())
                        .filter(figure -> !figure.isWithheld())
                        .isPresent()
                ? sum
                : new Episode(sum.period(), sum.ongoing(), Double.NaN, sum.expected(), Double.NaN);
    }

    List<Figure> all() {
        return figures.values().stream()
                .sorted(Comparator.comparing(Figure::stratum, Stratum.ORDER)
                        .thenComparing(figure -> figure.period().days())
                        .thenComparing(Figure::date))
                .toList();
    }
}
