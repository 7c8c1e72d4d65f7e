package dev.vigia.bulletin.prices;

import static java.util.Objects.requireNonNull;

import dev.vigia.InputException;
import dev.vigia.bulletin.Background;
import dev.vigia.bulletin.Replay;
import dev.vigia.prices.Ledger;
import dev.vigia.prices.Shipment;
import dev.vigia.rules.RuleFiles;
import dev.vigia.rules.prices.PolicyFact;
import dev.vigia.rules.prices.PriceRules;
import dev.vigia.rules.review.RuleGroup;
import dev.vigia.series.DateRange;
import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Past fuel-price reports. The outlook and the policies are worked out once for each state of the data. */
final class PriceReplay implements Replay {
    /** What a result depends on, with the last day of the series that it uses. */
    private record State(String choiceOfModels, LocalDate lastEntry, LocalDate day) {}

    private final PriceSettings settings;
    private final DateRange period;
    private final PriceData whole;
    private final NavigableSet<LocalDate> entries;
    private final Map<State, Supplier<List<DifferentialForecast>>> forecasts = new ConcurrentHashMap<>();
    private final Map<State, Supplier<PriceStudy>> studies = new ConcurrentHashMap<>();

    PriceReplay(PriceSettings settings, DateRange period) {
        this.settings = settings;
        this.period = period;
        whole = settings.source(LocalDate.MAX).read();
        Ledger ledger = whole.ledger();
        entries = Stream.of(
                        ledger.shipments().stream().map(Shipment::date),
                        ledger.settlements().stream().map(Ledger.Settlement::date),
                        whole.contents().invoiceDates().stream())
                .flatMap(dates -> dates)
                .filter(date -> !date.isBefore(ledger.period().from()))
                .collect(Collectors.toCollection(TreeSet::new));
    }

    @Override
    public List<Day> fire(RuleFiles files) {
        String choice = RuleGroup.MODEL_SELECTION.digest(files);
        PriceRules rules = new PriceRules(files);
        return period.dates().parallelStream()
                .filter(date -> !date.isBefore(entries.first()))
                .map(date -> new Day(
                        date,
                        study(date, choice, files, rules)
                                .map(study -> findings(study, rules, date))
                                .orElse(List.of())))
                .toList();
    }

    /** Returns nothing for a day on which a series was stale, since a run on that day would have stopped. */
    private Optional<PriceStudy> study(LocalDate date, String choice, RuleFiles files, PriceRules rules) {
        LocalDate last = requireNonNull(entries.floor(date));
        LocalDate day;
        try {
            day = whole.dayFor(date);
        } catch (InputException stale) {
            return Optional.empty();
        }
        return Optional.of(studies.computeIfAbsent(
                        new State(choice, last, day),
                        unused -> Background.once(() -> {
                            PriceData data = settings.source(date).read();
                            List<DifferentialForecast> models = forecasts
                                    .computeIfAbsent(
                                            new State(
                                                    choice,
                                                    last,
                                                    Collections.min(List.of(
                                                            day, data.ledger().coveredUntil()))),
                                            same -> Background.once(() -> DifferentialForecast.of(
                                                    data.ledger(), settings.assumptions(), files)))
                                    .get();
                            return PriceStudy.of(data, settings.assumptions(), date, rules, models);
                        }))
                .get());
    }

    private static List<Finding> findings(PriceStudy study, PriceRules rules, LocalDate date) {
        return Stream.of(
                        study.alertsOn(date, rules).all().stream().map(Finding::of),
                        study.forecasts().stream()
                                .map(forecast -> new Finding(
                                        Kind.MODEL,
                                        forecast.series().product(),
                                        forecast.model().toString(),
                                        "",
                                        "")),
                        study.options().flatMap(options -> rules.recommend(options.facts())).stream()
                                .map(decision -> new Finding(
                                        Kind.RECOMMENDATION,
                                        "policy",
                                        ((PolicyFact) decision.fact()).policy(),
                                        decision.row().name(),
                                        "")))
                .flatMap(findings -> findings)
                .toList();
    }
}
