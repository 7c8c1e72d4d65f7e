package dev.vigia.bulletin.prices;

import static java.util.Objects.requireNonNull;

import dev.vigia.bulletin.Background;
import dev.vigia.bulletin.Replay;
import dev.vigia.prices.Ledger;
import dev.vigia.prices.Shipment;
import dev.vigia.rules.RuleFiles;
import dev.vigia.rules.forecast.Forecaster;
import dev.vigia.rules.prices.PolicyFact;
import dev.vigia.rules.prices.PriceRules;
import dev.vigia.series.DateRange;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Past fuel-price reports. The outlook and the policies are worked out once for each state of the ledger. */
final class PriceReplay implements Replay {
    private record State(String choiceOfModels, LocalDate lastEntry) {}

    private final PriceSettings settings;
    private final DateRange period;
    private final NavigableSet<LocalDate> entries;
    private final Map<State, Supplier<PriceStudy>> studies = new ConcurrentHashMap<>();

    PriceReplay(PriceSettings settings, DateRange period) {
        this.settings = settings;
        this.period = period;
        Ledger ledger = settings.source(LocalDate.MAX).read();
        entries = Stream.concat(
                        ledger.shipments().stream().map(Shipment::date),
                        ledger.settlements().stream().map(Ledger.Settlement::date))
                .filter(date -> !date.isBefore(ledger.period().from()))
                .collect(Collectors.toCollection(TreeSet::new));
    }

    @Override
    public List<Day> fire(RuleFiles files) {
        String choice = Replay.digest(files, Forecaster.TABLES, "selection");
        PriceRules rules = new PriceRules(files);
        return period.dates().parallelStream()
                .filter(date -> !date.isBefore(entries.first()))
                .map(date -> {
                    LocalDate last = requireNonNull(entries.floor(date));
                    PriceStudy study = studies.computeIfAbsent(
                                    new State(choice, last), unused -> Background.once(() -> study(last, files)))
                            .get();
                    return new Day(date, findings(study, rules, date));
                })
                .toList();
    }

    private PriceStudy study(LocalDate asOf, RuleFiles files) {
        LedgerSource source = settings.source(asOf);
        return PriceStudy.of(source, source.read(), settings.assumptions(), asOf, files)
                .withoutPaths();
    }

    private static List<Finding> findings(PriceStudy study, PriceRules rules, LocalDate date) {
        return Stream.of(
                        study.alertsOn(date, rules).all().stream().map(Finding::of),
                        study.forecasts().stream()
                                .map(forecast -> new Finding(
                                        Kind.MODEL, forecast.series().product(), forecast.model(), "", "")),
                        study
                                .options()
                                .flatMap(options -> rules.recommend(
                                        study.ledger().period().to(), options.in(PolicyComparison.Scenario.FUTURE)))
                                .stream()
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
