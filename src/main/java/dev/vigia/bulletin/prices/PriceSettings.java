package dev.vigia.bulletin.prices;

import dev.vigia.InputException;
import dev.vigia.bulletin.InputSettings;
import dev.vigia.bulletin.LocalizedText;
import dev.vigia.bulletin.forecast.Method;
import dev.vigia.input.DateText;
import dev.vigia.input.Source;
import dev.vigia.input.Typed;
import dev.vigia.input.prices.Measure;
import dev.vigia.input.prices.ShipmentFile;
import dev.vigia.prices.Ledger;
import dev.vigia.prices.policy.Policy;
import dev.vigia.series.DateRange;
import dev.vigia.workspace.Settings;
import dev.vigia.workspace.Workspace;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Collectors;

/** The configuration of one fuel-price report; docs/configuration.md describes each key. */
record PriceSettings(Settings settings, Workspace workspace, InputSettings data) {
    static PriceSettings of(Settings settings, Workspace workspace) {
        settings.allowing(
                "kind",
                "title",
                "data",
                "structure",
                "real",
                "selling",
                "holds",
                "where",
                "outside-scheme",
                "volume",
                "cents",
                "freeze",
                "settlements",
                "opening",
                "redenomination",
                "currency",
                "second-currency",
                "labels",
                "statement-from",
                "debt-limit",
                "model",
                "policies");
        return new PriceSettings(settings, workspace, InputSettings.required(settings, "data", workspace));
    }

    /** Refuses a wrong value now, and not when the report is due. */
    void check() {
        source(LocalDate.MAX);
        style();
        new Method(assumptions().model(), workspace);
    }

    LedgerSource source(LocalDate until) {
        Map<Measure, String> named = new EnumMap<>(Measure.class);
        settings.text("real").ifPresent(column -> named.put(Measure.REAL_PRICE, column));
        settings.text("selling").ifPresent(column -> named.put(Measure.SELLING_PRICE, column));
        Settings change = settings.section("redenomination").allowing("date", "factor");
        ShipmentFile.Options options = new ShipmentFile.Options(
                data.columns(),
                named,
                settings.choice("holds", Measure.class).orElse(null),
                each(settings.section("where"), text -> text),
                settings.value("structure", workspace::priceStructure),
                settings.list("outside-scheme", name -> name),
                settings.value("volume", Typed::positive),
                settings.flag("cents").orElse(false) ? new BigDecimal("0.01") : BigDecimal.ONE,
                until);
        return new LedgerSource(
                later(data.path()),
                data.options(),
                options,
                settings.value("settlements", path -> later(workspace.resolve(path))),
                settings.isSection("opening")
                        ? each(settings.section("opening"), Typed::number)
                        : settings.value("opening", Typed::number)
                                .map(amount -> Map.of("", amount))
                                .orElse(Map.of()),
                Optional.of(change)
                        .filter(block -> !block.keys().isEmpty())
                        .map(block -> new LedgerSource.Redenomination(
                                block.required("date", DateText::unambiguous),
                                block.required("factor", Typed::positive))),
                settings.value("freeze", DateText::unambiguous));
    }

    /** A file that need not exist until it is read. */
    private Source later(Path file) {
        return new Source(
                file.toString(), () -> workspace.inputs().open(file).opener().open());
    }

    private static <T> Map<String, T> each(Settings block, Function<String, T> parser) {
        return block.keys().stream()
                .collect(Collectors.toUnmodifiableMap(key -> key, key -> block.required(key, parser)));
    }

    Assumptions assumptions() {
        Settings block = settings.section("policies")
                .allowing(
                        "average-months",
                        "cap",
                        "trigger",
                        "band",
                        "levy-months",
                        "elasticity",
                        "months",
                        "paths",
                        "seed",
                        "world-shock",
                        "currency-shock");
        ToDoubleBiFunction<String, Double> number = (key, usual) ->
                block.value(key, Typed::number).map(BigDecimal::doubleValue).orElse(usual);
        Assumptions usual = Assumptions.USUAL;
        Policy.Terms terms = new Policy.Terms(
                block.whole("average-months", 1, 60).orElse(usual.terms().averageMonths()),
                number.applyAsDouble("cap", usual.terms().cap()),
                number.applyAsDouble("trigger", usual.terms().trigger()),
                number.applyAsDouble("band", usual.terms().band()),
                block.whole("levy-months", 1, 600).orElse(usual.terms().levyMonths()));
        double limit = settings.value("debt-limit", Typed::positive)
                .map(BigDecimal::doubleValue)
                .orElse(Double.NaN);
        double elasticity = number.applyAsDouble("elasticity", 0.0);
        int months = block.whole("months", 1, 120).orElse(usual.months());
        int paths = block.whole("paths", 1, 100_000).orElse(usual.paths());
        int seed = block.whole("seed", 0, 999_999_999).orElse(1);
        double world = number.applyAsDouble("world-shock", usual.worldShock());
        double currency = number.applyAsDouble("currency-shock", usual.currencyShock());
        String model = settings.text("model").orElse(usual.model());
        try {
            return new Assumptions(model, limit, terms, elasticity, months, paths, seed, world, currency);
        } catch (InputException e) {
            throw settings.locate("policies", e);
        }
    }

    PriceWording.Style style() {
        Optional<Settings> second = Optional.of(
                        settings.section("second-currency").allowing("code", "rate"))
                .filter(block -> !block.keys().isEmpty());
        return new PriceWording.Style(
                settings.text("currency").orElse(""),
                second.map(block -> new PriceWording.SecondCurrency(
                        block.required("code", code -> code), block.required("rate", Typed::positive))),
                LocalizedText.byName(settings.section("labels")));
    }

    /** The calendar year of the last shipment, unless the configuration says otherwise. */
    DateRange statementPeriod(Ledger ledger, LocalDate asOf) {
        return settings.value("statement-from", text -> new DateRange(DateText.unambiguous(text), asOf))
                .orElseGet(() -> new DateRange(ledger.period().to().withDayOfYear(1), asOf));
    }
}
