package dev.vigia.bulletin.prices;

import dev.vigia.prices.outlook.PastMarket;
import dev.vigia.prices.policy.Market;
import dev.vigia.prices.policy.Outcome;
import dev.vigia.prices.policy.Policy;
import dev.vigia.prices.policy.Projection;
import dev.vigia.render.Chart;
import dev.vigia.render.ResultTable;
import dev.vigia.render.Texts;
import dev.vigia.render.Worksheet;
import dev.vigia.stats.Vectors;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The sections of the ministry's brief that set the pricing policies side by side. */
record PolicyPages(PriceStudy study, PriceWording words) {
    private Texts texts() {
        return words.texts();
    }

    static double scale(PolicyComparison options) {
        return PriceWording.scaleFor(options.in(PolicyComparison.Scenario.FUTURE).stream()
                .mapToDouble(outcome -> Math.abs(outcome.worstBalance()))
                .max()
                .orElse(0));
    }

    static String heading(PolicyComparison.Scenario scenario, PriceStudy study, Texts texts) {
        return switch (scenario) {
            case FUTURE, HISTORY -> texts.say("column.no_shock");
            case WORLD_SHOCK ->
                texts.say(
                        "prices.shock.world",
                        texts.signedPercent(study.assumed().worldShock()));
            case CURRENCY_SHOCK ->
                texts.say(
                        "prices.shock.currency",
                        texts.signedPercent(-study.assumed().currencyShock()));
        };
    }

    List<Worksheet.Section> sections() {
        if (study.options().isEmpty()) {
            return List.of(new Worksheet.Section(
                    texts().say("prices.options"), texts().say("prices.options.none"), List.of(), List.of()));
        }
        PolicyComparison options = study.options().get();
        return Stream.concat(
                        Stream.of(options(options), frontier(options), shocks(options)),
                        options.history().stream()
                                .flatMap(history -> Stream.of(replay(history, scale(options)), paths(history))))
                .toList();
    }

    private String name(Policy policy) {
        return number(policy) + ". " + words.label(policy);
    }

    /** The tables and the chart know a policy by the same number. */
    private static String number(Policy policy) {
        return Integer.toString(List.of(Policy.values()).indexOf(policy) + 1);
    }

    private Worksheet.Section options(PolicyComparison options) {
        Assumptions assumed = study.assumed();
        double scale = scale(options);
        String text =
                texts().say("prices.options.text", assumed.months(), assumed.paths(), words.share(assumed.badCase()))
                        + (options.perLitre() ? " " + texts().say("prices.options.per-litre") : "")
                        + (assumed.elasticity() == 0
                                ? ""
                                : " "
                                        + texts().say(
                                                        "prices.options.elasticity",
                                                        texts().number(assumed.elasticity(), 2)))
                        + " " + texts().say("prices.options.imf");
        ResultTable.Builder<Outcome> table = ResultTable.of("policies", options.in(PolicyComparison.Scenario.FUTURE))
                .column(
                        "policy",
                        outcome -> name(outcome.policy())
                                + (options.recommended().equals(Optional.of(outcome.policy())) ? " ★" : ""))
                .number("expected_balance", words.decimalsIn(scale), outcome -> options.closing(outcome) / scale);
        return new Worksheet.Section(
                texts().say("prices.options") + words.unit(scale),
                text,
                List.of(),
                List.of(withFigures(table, outcome -> outcome, scale)));
    }

    private <T> Worksheet.Printed withFigures(
            ResultTable.Builder<T> table, Function<T, Outcome> outcome, double scale) {
        return words.printed(table.number(
                        "cost",
                        words.decimalsIn(scale),
                        row -> outcome.apply(row).cost() / scale)
                .number(
                        "worst_balance",
                        words.decimalsIn(scale),
                        row -> outcome.apply(row).worstBalance() / scale)
                .number("chance_pct", 0, row -> 100 * outcome.apply(row).chance())
                .number("price_changes", 0, row -> outcome.apply(row).changes())
                .number("largest_change_pct", 0, row -> 100 * outcome.apply(row).largestChange())
                .build()
                .withoutEmptyColumns());
    }

    private Worksheet.Section frontier(PolicyComparison options) {
        List<Outcome> ahead = options.in(PolicyComparison.Scenario.FUTURE);
        double scale = scale(options);
        ToDoubleFunction<Outcome> debt = outcome -> -outcome.worstBalance() / scale;
        Chart chart = Chart.overNumbers(
                        ahead.stream()
                                .sorted(Comparator.comparingDouble(Outcome::volatility))
                                .toList(),
                        outcome -> 100 * outcome.volatility())
                .marks(outcome -> number(outcome.policy()), debt)
                .only(outcome -> outcome.isUnbeatenAmong(ahead))
                .add(texts().say("legend.unbeaten"), Chart.Style.MAIN_DOTTED, debt)
                .build();
        return new Worksheet.Section(
                texts().say("prices.frontier"), texts().say("prices.frontier.text"), List.of(chart), List.of());
    }

    private Worksheet.Section shocks(PolicyComparison options) {
        double scale = scale(options);

        ResultTable.Builder<Policy> table =
                ResultTable.of("shocks", List.of(Policy.values())).column("policy", this::name);
        options.ahead()
                .keySet()
                .forEach(scenario -> table.number(
                        heading(scenario, study, texts()),
                        words.decimalsIn(scale),
                        policy -> options.of(policy, scenario).cost() / scale));
        return new Worksheet.Section(
                texts().say("prices.shocks") + words.unit(scale),
                study.data().pricing().structure().isPresent() ? "" : texts().say("prices.shocks.whole"),
                List.of(),
                List.of(words.printed(table.build())));
    }

    private List<Map.Entry<String, Projection>> named(PolicyHistory history) {
        return Stream.concat(
                        Stream.of(Map.entry(texts().say("prices.what-happened"), history.actual())),
                        history.policies().entrySet().stream()
                                .map(each -> Map.entry(name(each.getKey()), each.getValue())))
                .toList();
    }

    private Worksheet.Section replay(PolicyHistory history, double scale) {
        // A single past either passed the limit or did not, so it has no chance to show.
        Function<Map.Entry<String, Projection>, Outcome> figures = row -> {
            Projection past = row.getValue();
            return new Outcome(
                    Policy.FROZEN,
                    past.cost(),
                    past.worstBalance(),
                    Double.NaN,
                    past.changes(),
                    past.largestChange(),
                    past.volatility());
        };
        return new Worksheet.Section(
                texts().say("prices.replay") + words.unit(scale),
                texts().say("prices.replay.whole"),
                List.of(),
                List.of(withFigures(
                        ResultTable.of("replay", named(history)).column("policy", Map.Entry::getKey), figures, scale)));
    }

    /** Each policy's pump price beside its net tax revenue, as in the IMF's Technical Note 12/03. */
    private Worksheet.Section paths(PolicyHistory history) {
        PastMarket past = history.past();
        List<Market.Product> products = past.market().products();
        int main = IntStream.range(0, products.size())
                .boxed()
                .max(Comparator.comparingDouble(
                        i -> Vectors.mean(products.get(i).weights())))
                .orElseThrow();
        boolean hasTaxes = !Double.isNaN(past.taxes()[0]);
        List<Integer> months =
                IntStream.range(0, past.market().months()).boxed().toList();
        // A month without a shipment has no revenue, and would only make the line saw up and down.
        List<Integer> sold = months.stream()
                .filter(month -> products.stream().anyMatch(product -> product.weights()[month] != 0))
                .toList();
        BiFunction<Projection, Integer, Double> revenue = (projection, month) ->
                hasTaxes ? history.netTax(projection, month) : projection.differentials()[month];
        double scale = PriceWording.scaleFor(10
                * sold.stream()
                        .mapToDouble(month -> Math.abs(revenue.apply(history.actual(), month)))
                        .max()
                        .orElse(0));
        Function<Integer, LocalDate> date =
                month -> past.first().plusMonths(month).atDay(1);
        List<Worksheet.Panel> panels = new ArrayList<>();
        for (Map.Entry<String, Projection> policy : named(history)) {
            panels.add(new Worksheet.Panel(
                    policy.getKey(),
                    Chart.overDates(months, date)
                            .add(
                                    "",
                                    Chart.Style.THIN,
                                    month -> products.get(main).realPrices()[month])
                            .add(
                                    "",
                                    Chart.Style.MAIN,
                                    month -> policy.getValue().meanPrices()[main][month])
                            .build()));
            panels.add(new Worksheet.Panel(
                    texts().say(hasTaxes ? "prices.paths.net-tax" : "column.differentials") + words.unit(scale),
                    Chart.overDates(sold, date)
                            .add("", Chart.Style.THIN, month -> past.taxes()[month] / scale)
                            .add("", Chart.Style.MAIN, month -> revenue.apply(policy.getValue(), month) / scale)
                            .fromZero()
                            .build()));
        }
        return new Worksheet.Section(
                texts().say("prices.paths"),
                texts().say("prices.paths.text", words.label(past.products().get(main)) + words.priceUnit()) + " "
                        + texts().say(hasTaxes ? "prices.paths.taxes" : "prices.paths.no-taxes"),
                List.of(),
                panels,
                List.of());
    }
}
