package dev.vigia.bulletin.prices;

import dev.vigia.InputException;
import dev.vigia.bulletin.ConfiguredText;
import dev.vigia.bulletin.InputSettings;
import dev.vigia.bulletin.forecast.Method;
import dev.vigia.input.DateText;
import dev.vigia.input.FileTree;
import dev.vigia.input.ReadOption;
import dev.vigia.input.ReadOptions;
import dev.vigia.input.TableReader;
import dev.vigia.input.Typed;
import dev.vigia.input.prices.Measure;
import dev.vigia.input.prices.ShipmentOptions;
import dev.vigia.prices.Ledger;
import dev.vigia.prices.Redenominations;
import dev.vigia.prices.VolumeUnit;
import dev.vigia.prices.outlook.Plans;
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
import java.util.SortedMap;
import java.util.TreeMap;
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
                "policies",
                "series",
                "rates",
                "price-per",
                "density",
                "policy",
                "outlook",
                "repayments",
                "interest",
                "old-after");
        return new PriceSettings(
                settings,
                workspace,
                InputSettings.required(settings, "data", workspace).with(settings, ReadOption.WHERE));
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
        Settings series = settings.section("series");
        ShipmentOptions options = new ShipmentOptions(
                named,
                settings.choice("holds", Measure.class),
                settings.value("structure", workspace::priceStructure),
                series.keys().stream()
                        .collect(Collectors.toMap(
                                key -> key,
                                key -> file(InputSettings.required(series, key, workspace))
                                        .table())),
                settings.list("outside-scheme", name -> name),
                settings.value("volume", Typed::positive),
                new ShipmentOptions.Units(
                        settings.text("currency").orElse(""),
                        settings.flag("cents").orElse(false),
                        settings.value("price-per", VolumeUnit::choose),
                        byProduct("density", text -> VolumeUnit.density(Typed.positive(text)))),
                redenominations(),
                until);
        return new LedgerSource(
                remembered(data),
                options,
                input(settings, "settlements").map(this::remembered),
                filesOrFigures("rates"),
                byProduct("opening", Typed::number),
                settings.value("freeze", DateText::unambiguous),
                new PlanSource(
                        settings.choice("policy", Policy.class).orElse(Policy.FROZEN),
                        filesOrFigures("outlook"),
                        fileOrFigure(settings, "repayments"),
                        settings.value(
                                        "interest",
                                        text -> Plans.interest(
                                                Typed.number(text).doubleValue()))
                                .orElse(0.0)));
    }

    Optional<Path> settlementsPath() {
        return input(settings, "settlements").map(InputSettings::path);
    }

    /** A file that is given by its path alone need not exist until it is read. */
    private Optional<InputSettings> input(Settings block, String key) {
        return block.isSection(key)
                ? InputSettings.of(block, key, workspace)
                : block.value(key, path -> new InputSettings(workspace.resolve(path), ReadOptions.AUTOMATIC));
    }

    private PriceFile file(InputSettings input) {
        return new PriceFile(
                input.path().toString(),
                () -> TableReader.read(workspace.inputs().open(input.path()), input.options()));
    }

    /** This file is read as its last good run read it. A series is not, since one file may supply several. */
    private PriceFile remembered(InputSettings input) {
        FileTree files = workspace.inputs();
        return new PriceFile(
                input.path().toString(),
                () -> TableReader.read(files.open(input.path()), files.remembered(input.path(), input.options())),
                reading -> files.note(input.path(), reading));
    }

    private Optional<PriceFile> fileOrFigure(Settings block, String key) {
        return input(block, key)
                .map(this::file)
                .map(file ->
                        block.isSection(key) ? file : new PriceFile(block.required(key, text -> text), file.table()));
    }

    private Map<String, PriceFile> filesOrFigures(String key) {
        Settings block = settings.section(key);
        return block.keys().stream()
                .collect(Collectors.toMap(
                        name -> name,
                        name -> fileOrFigure(block, name)
                                .orElseThrow(() -> block.problem(
                                        name, "\"" + name + "\" has no value", "Give a number or a file"))));
    }

    /** Reads one figure for all products, or a block with one for each. */
    private Map<String, BigDecimal> byProduct(String key, Function<String, BigDecimal> parser) {
        return settings.isSection(key)
                ? each(settings.section(key), parser)
                : settings.value(key, parser).map(figure -> Map.of("", figure)).orElse(Map.of());
    }

    private Redenominations redenominations() {
        SortedMap<LocalDate, BigDecimal> factors = new TreeMap<>();
        for (Settings change : settings.sections("redenomination")) {
            if (!change.allowing("date", "factor").keys().isEmpty()
                    && factors.put(
                                    change.required("date", DateText::unambiguous),
                                    change.required("factor", Typed::positive))
                            != null) {
                throw change.problem("date", "this date has two redenominations", "Keep one");
            }
        }
        return new Redenominations(factors);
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
                        "currency-shock",
                        "bad-case",
                        "moving-band",
                        "band-months");
        ToDoubleBiFunction<String, Double> number = (key, usual) ->
                block.value(key, Typed::number).map(BigDecimal::doubleValue).orElse(usual);
        Assumptions usual = Assumptions.USUAL;
        Policy.Terms terms = new Policy.Terms(
                block.whole("average-months", 1, 60).orElse(usual.terms().averageMonths()),
                number.applyAsDouble("cap", usual.terms().cap()),
                number.applyAsDouble("trigger", usual.terms().trigger()),
                number.applyAsDouble("band", usual.terms().band()),
                block.whole("levy-months", 1, 600).orElse(usual.terms().levyMonths()),
                number.applyAsDouble("moving-band", usual.terms().movingBand()),
                block.whole("band-months", 1, 60).orElse(usual.terms().bandMonths()));
        double limit = settings.value("debt-limit", Typed::positive)
                .map(BigDecimal::doubleValue)
                .orElse(Double.NaN);
        double elasticity = number.applyAsDouble("elasticity", 0.0);
        int months = block.whole("months", 1, 120).orElse(usual.months());
        int paths = block.whole("paths", 1, 100_000).orElse(usual.paths());
        int seed = block.whole("seed", 0, 999_999_999).orElse(1);
        double world = number.applyAsDouble("world-shock", usual.worldShock());
        double currency = number.applyAsDouble("currency-shock", usual.currencyShock());
        double badCase = number.applyAsDouble("bad-case", usual.badCase());
        int oldAfter = settings.whole("old-after", 0, 36_600).orElse(usual.oldAfter());
        String model = settings.text("model").orElse(usual.model());
        try {
            return new Assumptions(
                    model, limit, terms, elasticity, months, paths, seed, world, currency, badCase, oldAfter);
        } catch (InputException e) {
            throw settings.locate("policies", e);
        }
    }

    PriceWording.Style style() {
        Optional<Settings> second = Optional.of(
                        settings.section("second-currency").allowing("code", "rate"))
                .filter(block -> !block.keys().isEmpty());
        return new PriceWording.Style(
                second.map(block -> new PriceWording.SecondCurrency(
                        block.required("code", code -> code), block.required("rate", Typed::positive))),
                ConfiguredText.byName(settings.section("labels"), workspace.languages()));
    }

    /** The calendar year of the last shipment, unless the configuration says otherwise. */
    DateRange statementPeriod(Ledger ledger, LocalDate asOf) {
        return settings.value("statement-from", text -> new DateRange(DateText.unambiguous(text), asOf))
                .orElseGet(() -> new DateRange(ledger.period().to().withDayOfYear(1), asOf));
    }
}
