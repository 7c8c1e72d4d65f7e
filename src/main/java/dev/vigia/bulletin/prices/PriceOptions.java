package dev.vigia.bulletin.prices;

import dev.vigia.InputException;
import dev.vigia.bulletin.NamedFiles;
import dev.vigia.bulletin.ReportOptions;
import dev.vigia.input.DateText;
import dev.vigia.input.ReadOption;
import dev.vigia.input.Typed;
import dev.vigia.input.ValueTypes;
import dev.vigia.input.prices.Measure;
import dev.vigia.input.prices.SeriesFile;
import dev.vigia.input.prices.ShipmentFile;
import dev.vigia.option.Option;
import dev.vigia.option.Option.Shape;
import dev.vigia.option.OptionGroup;
import dev.vigia.option.ValueType;
import dev.vigia.option.ValueType.Control;
import dev.vigia.prices.VolumeUnit;
import dev.vigia.prices.policy.Policy;
import dev.vigia.prices.policy.Simulation;
import dev.vigia.rules.forecast.Forecaster;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;

/** The options of a fuel-price report. The commands take those of the ledger and of the look ahead. */
public final class PriceOptions {
    private static final OptionGroup INPUT = new OptionGroup(OptionGroup.COMMON);
    private static final OptionGroup SCHEME = new OptionGroup(OptionGroup.COMMON);
    private static final OptionGroup AIMS = new OptionGroup(OptionGroup.COMMON);
    private static final OptionGroup FIGURES = new OptionGroup("group.prices");
    private static final OptionGroup ACCOUNT = new OptionGroup("group.account");
    private static final OptionGroup FUTURE = new OptionGroup("group.outlook");
    private static final OptionGroup POLICIES = new OptionGroup("group.policies");
    private static final OptionGroup DOCUMENTS = new OptionGroup("group.documents");
    public static final List<OptionGroup> OF_LEDGER = List.of(SCHEME, FIGURES, ACCOUNT);
    public static final List<OptionGroup> OF_LOOK_AHEAD = List.of(AIMS, FUTURE, POLICIES);
    static final List<OptionGroup> GROUPS = List.of(
            INPUT,
            SCHEME,
            AIMS,
            new OptionGroup(OptionGroup.COMMON, ReportOptions.COMPANY),
            FIGURES,
            ACCOUNT,
            FUTURE,
            POLICIES,
            DOCUMENTS);

    private static final Policy.Terms TERMS = Policy.Terms.USUAL;
    private static final ValueType<Double> SHARE = ValueTypes.within("[0%, 100%)");
    private static final ValueType<String> FILE_OR_NUMBER = ValueType.text(Control.FILE_OR_FIGURE, "NUMBER|FILE");
    private static final List<Option<?>> DATED_SERIES = NamedFiles.parts(SeriesFile.OPTIONS);
    private static final List<Option<?>> DATED_AMOUNTS =
            NamedFiles.parts(ReadOption.commonAnd(ReadOption.COLUMN, ReadOption.WEEK_DATE));

    static final Option<String> DATA = INPUT.add(Option.of("data", ValueType.FILE, Shape.MAIN_INPUT)
            .wordedAs("shipments")
            .withParts(NamedFiles.parts(ShipmentFile.OPTIONS))
            .required());
    public static final Option<String> STRUCTURE =
            SCHEME.add(Option.of("structure", ValueType.text(Control.PRICE_STRUCTURE, "CODE|FILE")));
    public static final Option<String> SETTLEMENTS =
            SCHEME.add(Option.of("settlements", ValueType.FILE).withParts(DATED_AMOUNTS));
    static final Option<String> CURRENCY = SCHEME.add(Option.of("currency", ValueType.text("CODE")));
    public static final Option<BigDecimal> DEBT_LIMIT =
            AIMS.add(Option.of("debt-limit", ValueTypes.POSITIVE).alsoSpelt("limit"));
    static final Option<Policy> POLICY = AIMS.add(
            Option.of("policy", ValueType.choice(Policy.class, "policy")).byDefault(Policy.FROZEN));

    public static final Option<String> SERIES =
            FIGURES.add(Option.of("series", ValueType.FILE, Shape.BY_NAME).withParts(DATED_SERIES));
    public static final Option<String> REAL = FIGURES.add(Option.of("real", ValueType.COLUMN));
    public static final Option<String> SELLING = FIGURES.add(Option.of("selling", ValueType.COLUMN));
    static final Option<Measure> HOLDS = FIGURES.add(Option.of("holds", ValueType.choice(Measure.class, "figure")));
    static final Option<BigDecimal> VOLUME = FIGURES.add(Option.of("volume", ValueTypes.POSITIVE));
    static final Option<Boolean> CENTS =
            FIGURES.add(Option.of("cents", ValueTypes.FLAG).byDefault("no"));
    static final Option<VolumeUnit> PRICE_PER =
            FIGURES.add(Option.of("price-per", ValueType.choice(VolumeUnit.class, VolumeUnit::choose)));
    static final Option<String> OUTSIDE_SCHEME = FIGURES.add(
            Option.of("outside-scheme", ValueType.text("PRODUCT"), Shape.LIST).alsoSpelt("outside"));
    static final Option<BigDecimal> DENSITY = FIGURES.add(Option.of(
            "density",
            ValueType.of(Control.NUMBER, "KG", text -> VolumeUnit.density(Typed.positive(text))),
            Shape.BY_NAME_OR_ALL));

    static final Option<BigDecimal> OPENING =
            ACCOUNT.add(Option.of("opening", ValueTypes.NUMBER, Shape.BY_NAME_OR_ALL));
    public static final Option<String> RATES = ACCOUNT.add(
            Option.of("rates", FILE_OR_NUMBER, Shape.BY_NAME).alsoSpelt("rate").withParts(DATED_SERIES));
    static final Option<Map.Entry<LocalDate, BigDecimal>> REDENOMINATION = ACCOUNT.add(Option.of(
                    "redenomination",
                    ValueType.of(Control.NUMBER, "DATE=FACTOR", PriceOptions::redenomination),
                    Shape.PAIRS)
            .withParts(List.of(Option.of("date", ValueTypes.DATE), Option.of("factor", ValueTypes.POSITIVE))));
    static final Option<LocalDate> FREEZE = ACCOUNT.add(Option.of("freeze", ValueTypes.DATE));

    public static final Option<String> OUTLOOK =
            FUTURE.add(Option.of("outlook", ValueType.text(Control.FILE_OR_FIGURE, "VIEW"), Shape.BY_NAME)
                    .withParts(DATED_AMOUNTS));
    public static final Option<String> REPAYMENTS =
            FUTURE.add(Option.of("repayments", FILE_OR_NUMBER).withParts(DATED_AMOUNTS));
    static final Option<Double> INTEREST =
            FUTURE.add(Option.of("interest", SHARE).byDefault("0%"));
    static final Option<Integer> MONTHS = FUTURE.add(term("months", ValueType.whole(1, 120), 24));
    public static final Option<Integer> PATHS = FUTURE.add(term("paths", ValueType.whole(1, 100_000), 10_000));
    public static final Option<Long> SEED = FUTURE.add(term("seed", ValueType.of("N", PriceOptions::seed), 1));
    static final Option<Double> ELASTICITY = FUTURE.add(term("elasticity", ValueTypes.within("[-3, 0]"), 0));
    static final Option<Double> WORLD_SHOCK =
            FUTURE.add(term("world-shock", ValueTypes.within("(-100%, 1000%]"), "30%"));
    static final Option<Double> CURRENCY_SHOCK =
            FUTURE.add(term("currency-shock", ValueTypes.within("(-100%, 100%)"), "10%"));
    static final Option<Double> BAD_CASE =
            FUTURE.add(term("bad-case", ValueTypes.within("(0%, 50%]"), ValueTypes.percent(Simulation.USUAL_BAD_CASE)));
    static final Option<Integer> OLD_AFTER =
            FUTURE.add(Option.of("old-after", ValueType.whole(0, 36_600)).byDefault(62));
    static final Option<String> MODEL = DOCUMENTS.add(
            Option.of("model", ValueType.text("SPEC")).wordedAs("check-model").byDefault(Forecaster.USUAL_POLICY));

    static final Option<Integer> AVERAGE_MONTHS =
            POLICIES.add(term("average-months", ValueType.whole(1, 60), TERMS.averageMonths()));
    static final Option<Double> CAP = POLICIES.add(term("cap", SHARE, ValueTypes.percent(TERMS.cap())));
    static final Option<Double> TRIGGER = POLICIES.add(term("trigger", SHARE, ValueTypes.percent(TERMS.trigger())));
    static final Option<Double> BAND = POLICIES.add(term("band", SHARE, ValueTypes.percent(TERMS.band())));
    static final Option<Double> MOVING_BAND =
            POLICIES.add(term("moving-band", SHARE, ValueTypes.percent(TERMS.movingBand())));
    static final Option<Integer> BAND_MONTHS =
            POLICIES.add(term("band-months", ValueType.whole(1, 60), TERMS.bandMonths()));
    static final Option<Integer> LEVY_MONTHS =
            POLICIES.add(term("levy-months", ValueType.whole(1, 600), TERMS.levyMonths()));

    static final Option<String> SECOND_CODE = DOCUMENTS.add(Option.of("second-currency.code", ValueType.text("CODE")));
    static final Option<BigDecimal> SECOND_RATE = DOCUMENTS.add(Option.of("second-currency.rate", ValueTypes.POSITIVE));
    static final Option<LocalDate> STATEMENT_FROM = DOCUMENTS.add(Option.of("statement-from", ValueTypes.DATE));

    private PriceOptions() {}

    /** Declares an option that a report keeps in its block "policies". */
    private static <T> Option<T> term(String name, ValueType<T> type, Object usual) {
        return Option.of("policies." + name, type).alsoSpelt(name).byDefault(usual);
    }

    private static long seed(String text) {
        try {
            return Long.parseLong(text);
        } catch (NumberFormatException notWhole) {
            throw InputException.of("error.not-a-seed", text);
        }
    }

    private static Map.Entry<LocalDate, BigDecimal> redenomination(String text) {
        String[] sides = text.split("=", 2);
        if (sides.length < 2) {
            throw InputException.of("error.value-without-name", text);
        }
        return Map.entry(DateText.unambiguous(sides[0].strip()), Typed.positive(sides[1].strip()));
    }
}
