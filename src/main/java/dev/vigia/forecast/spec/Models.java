package dev.vigia.forecast.spec;

import dev.vigia.InputException;
import dev.vigia.Message;
import dev.vigia.Names;
import dev.vigia.forecast.Combination;
import dev.vigia.forecast.Fit;
import dev.vigia.forecast.History;
import dev.vigia.forecast.Model;
import dev.vigia.forecast.Unfit;
import dev.vigia.forecast.simple.Aggregated;
import dev.vigia.forecast.simple.Benchmark;
import dev.vigia.forecast.simple.EvolvingSeason;
import dev.vigia.forecast.simple.Intermittent;
import dev.vigia.forecast.simple.MovingAverage;
import dev.vigia.forecast.simple.SeasonallyAdjusted;
import dev.vigia.forecast.simple.Transformed;
import dev.vigia.forecast.simple.TrendRegression;
import dev.vigia.forecast.smoothing.ComplexSmoothing;
import dev.vigia.forecast.smoothing.Theta;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Reads a specification such as {@code log(sarima(0,1,1)(0,1,1))}; docs/forecasting.md lists them all. */
public final class Models {
    /** The longest season, span or block that a user may ask for, in steps. */
    public static final int LONGEST_SEASON = 1000;

    static final int MOST_HARMONICS = 30;

    private static final Pattern RANGE = Pattern.compile("(?<=[(,])\\s*(\\d)-(\\d)\\s*(?=[,)])");
    private static final int MOST_EXPANDED = 500;
    private static final Map<String, Function<Arguments, Model>> BY_NAME = byName();

    private Models() {}

    /**
     * Returns the model that the text specifies.
     *
     * @throws InputException if the text is not a valid specification
     */
    public static Model parse(String specification) {
        return build(Call.parse(specification));
    }

    /**
     * Returns one specification for each order in each range: {@code ar(1-2)} gives {@code ar(1)} and {@code ar(2)}.
     *
     * @throws InputException if a range runs backward, or there would be more than 500 models
     */
    public static List<String> expand(String specification) {
        Matcher range = RANGE.matcher(specification);
        if (!range.find()) {
            return List.of(specification);
        }
        List<String> ends = expand(specification.substring(range.end()));
        List<String> all = IntStream.rangeClosed(Integer.parseInt(range.group(1)), Integer.parseInt(range.group(2)))
                .boxed()
                .flatMap(order -> ends.stream().map(end -> specification.substring(0, range.start()) + order + end))
                .toList();
        if (all.isEmpty() || all.size() > MOST_EXPANDED) {
            throw InputException.of("error.too-many-models", specification, all.size(), MOST_EXPANDED);
        }
        return all;
    }

    /** Returns every name with which a specification can start. */
    public static List<String> names() {
        return List.copyOf(BY_NAME.keySet());
    }

    private static Model build(Call call) {
        Function<Arguments, Model> builder = BY_NAME.get(call.name().replace('_', '-'));
        if (builder == null) {
            throw InputException.of("error.unknown-model", call.name(), Names.choices(call.name(), names()));
        }
        Arguments arguments = new Arguments(call);
        Model model = builder.apply(arguments);
        arguments.finish();
        return model;
    }

    private static Map<String, Function<Arguments, Model>> byName() {
        Map<String, Function<Arguments, Model>> models = new LinkedHashMap<>();
        BiConsumer<String, Function<Arguments, Model>> plain =
                (name, builder) -> models.put(name, builder.andThen(Models::withoutRegressors));
        models.put("arima", ArimaSpecs::arima);
        models.put("sarima", ArimaSpecs::arima);
        models.put("ar", arguments -> ArimaSpecs.arma(arguments, true, false));
        models.put("ma", arguments -> ArimaSpecs.arma(arguments, false, true));
        models.put("arma", arguments -> ArimaSpecs.arma(arguments, true, true));
        plain.accept("ets", SmoothingSpecs::ets);
        plain.accept("ses", SmoothingSpecs::simple);
        plain.accept("holt", arguments -> SmoothingSpecs.holt(arguments, false));
        plain.accept("damped", arguments -> SmoothingSpecs.holt(arguments, true));
        plain.accept("holt-winters", SmoothingSpecs::holtWinters);
        plain.accept("theta", arguments -> Models::classicTheta);
        plain.accept("dynamic-theta", arguments -> adjusted(Theta.DYNAMIC));
        plain.accept("ces", arguments -> adjusted(new ComplexSmoothing()));
        Arrays.stream(Benchmark.values())
                .forEach(benchmark -> plain.accept(Names.of(benchmark), arguments -> benchmark));
        plain.accept("snaive", arguments -> Benchmark.SEASONAL_NAIVE);
        Arrays.stream(MovingAverage.Weights.values())
                .forEach(weights -> plain.accept(
                        Names.of(weights),
                        arguments -> new MovingAverage(
                                weights, arguments.whole(Message.of("noun.model-span"), 1, LONGEST_SEASON))));
        Arrays.stream(Intermittent.Method.values())
                .forEach(method -> plain.accept(
                        Names.of(method),
                        arguments -> new Intermittent(
                                method,
                                arguments.setting("alpha", 0, 1).orElse(Intermittent.USUAL_ALPHA),
                                arguments.setting("obsolescence", 0, 100).orElse(0.0))));
        plain.accept(
                "trend",
                arguments -> new TrendRegression(
                        arguments.isEmpty() ? 1 : arguments.whole(Message.of("noun.model-degree"), 0, 3)));
        plain.accept(
                "fourier",
                arguments -> new TrendRegression(
                        arguments.setting("degree", 0, 3).orElse(1.0).intValue(),
                        arguments.whole(Message.of("noun.model-harmonics"), 1, MOST_HARMONICS),
                        arguments.setting("period", 2, 1e6).orElse(0.0)));
        Arrays.stream(SeasonallyAdjusted.Kind.values())
                .forEach(kind ->
                        models.put(Names.of(kind), arguments -> new SeasonallyAdjusted(kind, inner(arguments))));
        models.put("evolving", arguments -> new EvolvingSeason(inner(arguments)));
        models.put("log", arguments -> new Transformed(0, inner(arguments)));
        models.put(
                "boxcox",
                arguments -> new Transformed(arguments.setting("lambda", -1, 2).orElse(Double.NaN), inner(arguments)));
        plain.accept(
                "aggregated",
                arguments -> new Aggregated(
                        arguments.whole(Message.of("noun.model-block"), 2, LONGEST_SEASON), inner(arguments)));
        models.put(
                "mean",
                arguments -> arguments.isEmpty()
                        ? withoutRegressors(new TrendRegression(0))
                        : combination(arguments, false));
        models.put("median", arguments -> combination(arguments, true));
        return models;
    }

    private static Fit classicTheta(History history) {
        SeasonallyAdjusted.Kind kind =
                history.isPositive() ? SeasonallyAdjusted.Kind.MULTIPLICATIVE : SeasonallyAdjusted.Kind.ADDITIVE;
        return (history.looksSeasonal() ? new SeasonallyAdjusted(kind, Theta.CLASSIC) : Theta.CLASSIC)
                .fit(history)
                .named("theta");
    }

    /** These methods adjust for the season as part of their definition, so their names do not say so. */
    private static Model adjusted(Model model) {
        return history -> {
            Fit fit = new SeasonallyAdjusted(SeasonallyAdjusted.Kind.ADJUSTED, model).fit(history);
            return fit.named(fit.name().replaceFirst("^adjusted\\((.*)\\)$", "$1"));
        };
    }

    private static Model withoutRegressors(Model model) {
        return history -> {
            Unfit.unless(history.regressors().isEmpty(), Unfit.Reason.NO_REGRESSORS);
            return model.fit(history);
        };
    }

    private static Model inner(Arguments arguments) {
        return build(arguments.next(Message.of("noun.inner-model")));
    }

    private static Model combination(Arguments arguments, boolean median) {
        List<Model> members = new ArrayList<>();
        do {
            members.add(inner(arguments));
        } while (!arguments.isEmpty());
        return history -> {
            List<Fit> fits = members.stream().map(member -> member.fit(history)).toList();
            String name = fits.stream().map(Fit::name).collect(Collectors.joining(",", arguments.name() + "(", ")"));
            return median ? Combination.median(name, history, fits) : Combination.mean(name, history, fits);
        };
    }
}
