package dev.vigia.bulletin.forecast;

import dev.vigia.Names;
import dev.vigia.bulletin.NamedFiles;
import dev.vigia.forecast.Event;
import dev.vigia.forecast.planning.DeclaredEvent;
import dev.vigia.forecast.planning.Period;
import dev.vigia.forecast.planning.Reconciliation;
import dev.vigia.forecast.planning.TotalPeriod;
import dev.vigia.forecast.spec.Models;
import dev.vigia.input.Typed;
import dev.vigia.input.ValueTypes;
import dev.vigia.input.forecast.EventFile;
import dev.vigia.input.forecast.PeriodText;
import dev.vigia.option.Option;
import dev.vigia.option.Option.Shape;
import dev.vigia.option.OptionGroup;
import dev.vigia.option.ValueType;
import dev.vigia.rules.forecast.Forecaster;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** The options of a forecast, as a report and as a command. */
public final class ForecastOptions {
    private static final OptionGroup COMMON = new OptionGroup(OptionGroup.COMMON);
    private static final OptionGroup SHOCKS = new OptionGroup("group.events");
    private static final OptionGroup SUMS = new OptionGroup("group.totals");
    private static final OptionGroup DRIVERS = new OptionGroup("group.regressors");
    private static final OptionGroup ARCHIVE = new OptionGroup("group.track-record");
    /** The command takes these. It is given its file, and earlier forecasts, in other ways. */
    public static final List<OptionGroup> OF_COMMAND = List.of(COMMON, SHOCKS, SUMS, IndicatorOptions.SEASONS, DRIVERS);

    static final List<OptionGroup> GROUPS =
            List.of(IndicatorOptions.INPUT, COMMON, SHOCKS, SUMS, IndicatorOptions.SEASONS, DRIVERS, ARCHIVE);

    public static final Option<Integer> HORIZON = COMMON.add(
            Option.of("horizon", ValueType.whole(1, Method.LONGEST_HORIZON)).required());
    static final Option<String> MODEL =
            COMMON.add(Option.of("model", ValueType.text("SPEC")).byDefault(Forecaster.USUAL_POLICY));

    static final Option<DeclaredEvent> LEAVE_OUT = SHOCKS.add(event(Event.Kind.LEAVE_OUT));
    static final Option<DeclaredEvent> SHIFT = SHOCKS.add(event(Event.Kind.SHIFT));
    static final Option<DeclaredEvent> INCOMPLETE = SHOCKS.add(event(Event.Kind.INCOMPLETE));
    public static final Option<String> EVENTS = SHOCKS.add(table("events"));
    public static final Option<String> ADJUSTMENTS = SHOCKS.add(table("adjustments"));
    static final Option<BigDecimal> DOUBTFUL_ABOVE =
            SHOCKS.add(Option.of("doubtful-above", ValueTypes.POSITIVE).byDefault(5));

    static final Option<TotalPeriod.Span> TOTALS =
            SUMS.add(Option.of("totals", ValueType.choice(TotalPeriod.Span.class, "kind of total"), Shape.LIST));
    static final Option<Integer> YEAR_STARTS =
            SUMS.add(Option.of("year-starts", ValueType.whole(1, 12)).byDefault(1));
    static final Option<Reconciliation.Method> RECONCILE =
            SUMS.add(Option.of("reconcile", ValueType.choice(Reconciliation.Method.class, "way to reconcile"))
                    .byDefault(Reconciliation.Method.MINT));
    static final Option<Plan.Budget> BUDGET = SUMS.add(Option.of(
            "budget",
            ValueType.of(ValueType.Control.NUMBER, "[SERIES=]PERIOD=AMOUNT", Plan.Budget::parse),
            Shape.PAIRS));
    static final Option<ForSeries<Double>> FLOOR = SUMS.add(bound("floor", Double.NEGATIVE_INFINITY));
    static final Option<ForSeries<Double>> CAP = SUMS.add(bound("cap", Double.POSITIVE_INFINITY));

    public static final Option<String> REGRESSORS =
            DRIVERS.add(Option.of("regressors", ValueType.COLUMN, Shape.LIST).alsoSpelt("regressor"));
    static final Option<ForSeries<Integer>> LAG = DRIVERS.add(Option.of(
            "lag",
            ValueType.of(
                    "COL=N",
                    text -> ForSeries.parse(
                            text, ValueType.whole(0, Models.LONGEST_SEASON).parser())),
            Shape.PAIRS));
    public static final Option<String> SCENARIOS = DRIVERS.add(table("scenarios"));

    static final Option<Integer> TRACK_RECORD =
            ARCHIVE.add(Option.of("track-record", ValueType.whole(0, 1000)).byDefault(60));

    private ForecastOptions() {}

    private static Option<String> table(String name) {
        return Option.of(name, ValueType.FILE).withParts(NamedFiles.parts(List.of()));
    }

    private static Option<DeclaredEvent> event(Event.Kind kind) {
        Function<String, DeclaredEvent> parser = text -> {
            ForSeries<Optional<Period>> period = ForSeries.parse(
                    text, own -> EventFile.meansLast(own) ? Optional.empty() : Optional.of(PeriodText.parse(own)));
            return new DeclaredEvent(period.series(), kind, period.value(), "");
        };
        return Option.of(Names.of(kind), ValueType.of("[SERIES=]PERIOD", parser), Shape.PAIRS);
    }

    private static Option<ForSeries<Double>> bound(String name, double none) {
        Function<String, Double> parser = text ->
                text.equalsIgnoreCase("none") ? none : Typed.number(text).doubleValue();
        return Option.of(
                name,
                ValueType.of(ValueType.Control.NUMBER, "[SERIES=]N", text -> ForSeries.parse(text, parser)),
                Shape.PAIRS);
    }
}
