package dev.vigia.bulletin.mortality.settings;

import dev.vigia.InputException;
import dev.vigia.bulletin.NamedFiles;
import dev.vigia.input.ColumnText;
import dev.vigia.input.ReadOption;
import dev.vigia.input.ValueTypes;
import dev.vigia.input.mortality.MortalityReader;
import dev.vigia.mortality.AgeGroup;
import dev.vigia.mortality.DeliveryRecord;
import dev.vigia.mortality.baseline.BaselineMethod;
import dev.vigia.mortality.baseline.HeatPeriods;
import dev.vigia.mortality.nowcast.NowcastMethod;
import dev.vigia.mortality.nowcast.NowcastOptions;
import dev.vigia.option.Option;
import dev.vigia.option.Option.Shape;
import dev.vigia.option.OptionGroup;
import dev.vigia.option.ValueType;
import dev.vigia.option.ValueType.Control;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.function.Function;

/** The options of a mortality report. The commands on deaths take some of them. */
public final class MortalityOptions {
    private static final OptionGroup COMMON = new OptionGroup(OptionGroup.COMMON);
    private static final OptionGroup METHODS = new OptionGroup("group.methods");
    public static final OptionGroup DELAYS = new OptionGroup("group.methods");
    private static final OptionGroup EVENTS = new OptionGroup("group.known-events");
    public static final OptionGroup FITTING = new OptionGroup("group.baseline");
    private static final OptionGroup DELIVERIES = new OptionGroup("group.deliveries");
    private static final OptionGroup STRATA = new OptionGroup("group.strata");
    public static final List<OptionGroup> GROUPS =
            List.of(COMMON, EVENTS, METHODS, DELAYS, FITTING, STRATA, DELIVERIES);

    static final Option<String> PROPERTY = Option.of("property", ValueType.text("NAME"));
    public static final Option<String> EVENT_NAME =
            Option.of("name", ValueType.text("NAME")).wordedAs("event-name");
    public static final Option<LocalDate> EVENT_FROM =
            Option.of("from", ValueTypes.DATE).wordedAs("event-from");
    public static final Option<LocalDate> EVENT_TO =
            Option.of("to", ValueTypes.DATE).wordedAs("event-to");

    public static final Option<String> FEED = COMMON.add(Option.of("feed", ValueType.FILE, Shape.MAIN_INPUT)
            .withParts(NamedFiles.parts(MortalityReader.OPTIONS))
            .required());
    public static final Option<String> HISTORY =
            COMMON.add(Option.of("history", ValueType.FILE).withParts(NamedFiles.parts(MortalityReader.OPTIONS)));
    public static final Option<String> POPULATION =
            COMMON.add(Option.of("population", ValueType.text(Control.FILE_OR_FIGURE, "NUMBER|FILE"))
                    .withParts(NamedFiles.parts(ReadOption.commonAnd(ReadOption.COLUMN, ReadOption.TOTAL))));
    static final Option<String> MAP = COMMON.add(Option.of("map", ValueType.FILE)
            .withParts(List.of(NamedFiles.PATH, NamedFiles.SOURCE.alsoSpelt("path.source"), PROPERTY)));
    public static final Option<String> HOLIDAYS =
            COMMON.add(Option.of("holidays", ValueType.CALENDAR).wordedAs("feed-holidays"));
    static final Option<MortalitySettings.AsOf> AS_OF =
            COMMON.add(Option.of("as-of", ValueType.choice(MortalitySettings.AsOf.class, "as-of"))
                    .byDefault("today"));

    public static final Option<NowcastMethod> METHOD = METHODS.add(
            Option.of("method", ValueType.choice(NowcastMethod.class, "method")).byDefault(NowcastMethod.DEFAULT));
    public static final Option<BaselineMethod> BASELINE =
            METHODS.add(Option.of("baseline", ValueType.choice(BaselineMethod.class, "baseline"))
                    .alsoSpelt("baseline.method"));
    static final Option<LocalDate> EXCESS_SINCE = METHODS.add(Option.of("excess-since", ValueTypes.DATE));
    public static final Option<Integer> MAX_DELAY =
            DELAYS.add(Option.of("max-delay", ValueType.whole(1, NowcastOptions.LONGEST_MAX_DELAY)));

    public static final Option<String> EXCLUDE =
            EVENTS.add(Option.of("baseline.exclude", ValueType.text(Control.EVENTS, "FILE"), Shape.LIST)
                    .alsoSpelt("exclude")
                    .withParts(List.of(EVENT_NAME, EVENT_FROM, EVENT_TO)));
    public static final Option<Boolean> FIND_EXCESSES =
            FITTING.add(Option.of("baseline.find-excesses", ValueTypes.FLAG));
    static final Option<Integer> YEARS = FITTING.add(Option.of("baseline.years", ValueType.whole(1, 100)));
    static final Option<String> WEATHER = FITTING.add(
            Option.of("baseline.weather", ValueType.FILE).alsoSpelt("weather").withParts(NamedFiles.parts(List.of())));
    static final Option<Double> ICARO = FITTING.add(heat("baseline.heat.icaro", HeatPeriods.Limits.USUAL.icaro()));
    static final Option<Double> ONE_DISTRICT =
            FITTING.add(heat("baseline.heat.one-district", HeatPeriods.Limits.USUAL.oneDistrict()));
    static final Option<Double> TWO_DISTRICTS =
            FITTING.add(heat("baseline.heat.two-districts", HeatPeriods.Limits.USUAL.twoDistricts()));

    static final Option<Integer> SUPPRESS_BELOW =
            STRATA.add(Option.of("suppress-below", ValueType.whole(0, 1000)).byDefault(5));
    public static final Option<Integer> AGE_GROUPS =
            STRATA.add(Option.of("age-groups", ValueType.whole(0, AgeGroup.OLDEST), Shape.LIST));
    static final Option<ColumnText> UNIONS = STRATA.add(Option.of(
            "groups", ValueType.of("GROUP=REGION", ReadOption.WHERE.type().parser()), Shape.PAIRS));

    static final Option<Integer> DELIVERY_WEEKS = DELIVERIES.add(
            Option.of("deliveries.weeks", ValueType.whole(1, 104)).byDefault(DeliveryRecord.Habit.USUAL.weeks()));
    static final Option<Double> DELIVERY_SHARE = DELIVERIES.add(Option.of("deliveries.share", percentage())
            .byDefault(ValueTypes.percent(DeliveryRecord.Habit.USUAL.share())));
    static final Option<Integer> FEWEST_DEATHS =
            DELIVERIES.add(Option.of("deliveries.fewest-deaths", ValueType.whole(0, 1_000_000))
                    .byDefault((int) DeliveryRecord.Habit.USUAL.fewestExpected()));
    static final Option<Integer> DELIVERY_LAG = DELIVERIES.add(Option.of("deliveries.lag", ValueType.whole(0, 104)));

    private MortalityOptions() {}

    private static Option<Double> heat(String name, double usual) {
        Function<String, Double> parser = text -> {
            if (!text.matches("\\d{1,3}([.,]\\d{1,3})?")) {
                throw InputException.of("error.not-a-heat-limit", text);
            }
            return Double.parseDouble(text.replace(',', '.'));
        };
        return Option.of(name, ValueType.of(Control.NUMBER, "NUMBER", parser))
                .byDefault(BigDecimal.valueOf(usual).stripTrailingZeros().toPlainString());
    }

    /** Here 50 is 50%, with or without the sign. */
    private static ValueType<Double> percentage() {
        ValueType<Integer> whole = ValueType.whole(1, 100);
        return whole.readBy(text -> whole.parser().apply(text.replaceFirst("\\s*%$", "")) / 100.0);
    }
}
