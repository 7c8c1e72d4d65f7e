package dev.vigia.bulletin.prices;

import dev.vigia.prices.policy.Outcome;
import dev.vigia.render.Chart;
import dev.vigia.render.ResultTable;
import dev.vigia.render.Texts;
import dev.vigia.render.Worksheet;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/** The sections of the ministry's brief that set the pricing policies side by side. */
record PolicyPages(PriceStudy study, PriceWording words) {
    List<Worksheet.Section> sections() {
        Texts texts = words.texts();
        if (study.options().isEmpty()) {
            return List.of(new Worksheet.Section(
                    texts.say("prices.options"), texts.say("prices.options.none"), List.of(), List.of()));
        }
        PolicyComparison options = study.options().get();
        Assumptions assumed = study.assumed();
        List<Outcome> ahead = options.in(PolicyComparison.Scenario.FUTURE);
        double scale = PriceWording.scaleFor(ahead.stream()
                .mapToDouble(outcome -> Math.abs(outcome.worstBalance()))
                .max()
                .orElse(0));
        String assumptions = texts.say("prices.options.text", assumed.months(), assumed.paths())
                + (options.perLitre() ? " " + texts.say("prices.options.per-litre") : "")
                + (assumed.elasticity() == 0
                        ? ""
                        : " " + texts.say("prices.options.elasticity", texts.number(assumed.elasticity(), 2)));
        Chart frontier = Chart.overNumbers(
                        ahead.stream()
                                .sorted(Comparator.comparingDouble(Outcome::volatility))
                                .toList(),
                        outcome -> 100 * outcome.volatility())
                .marks(
                        outcome -> Integer.toString(ahead.indexOf(outcome) + 1),
                        outcome -> -outcome.worstBalance() / scale)
                .only(outcome -> outcome.isUnbeatenAmong(ahead))
                .add(texts.say("legend.unbeaten"), Chart.Style.MAIN_DOTTED, outcome -> -outcome.worstBalance() / scale)
                .build();
        Function<PolicyComparison.Scenario, ToDoubleFunction<Outcome>> costIn = scenario ->
                outcome -> options.in(scenario).get(ahead.indexOf(outcome)).cost() / scale;
        ResultTable shocks = ResultTable.of("shocks", ahead)
                .column("policy", outcome -> name(outcome, ahead))
                .number("no_shock", 1, costIn.apply(PolicyComparison.Scenario.FUTURE))
                .number(
                        texts.say("prices.shock.world", texts.signedPercent(assumed.worldShock())),
                        1,
                        costIn.apply(PolicyComparison.Scenario.WORLD_SHOCK))
                .number(
                        texts.say("prices.shock.currency", texts.signedPercent(-assumed.currencyShock())),
                        1,
                        costIn.apply(PolicyComparison.Scenario.CURRENCY_SHOCK))
                .build();
        boolean exposed = study.source().options().structure().isPresent();
        return List.of(
                new Worksheet.Section(
                        texts.say("prices.options") + words.unit(scale),
                        assumptions,
                        List.of(),
                        List.of(table(ahead, scale, options))),
                new Worksheet.Section(
                        texts.say("prices.frontier"), texts.say("prices.frontier.text"), List.of(frontier), List.of()),
                new Worksheet.Section(
                        texts.say("prices.shocks") + words.unit(scale),
                        exposed ? "" : texts.say("prices.shocks.whole"),
                        List.of(),
                        List.of(Worksheet.Printed.of(shocks, texts))),
                new Worksheet.Section(
                        texts.say("prices.replay") + words.unit(scale),
                        texts.say("prices.replay.text"),
                        List.of(),
                        List.of(table(options.in(PolicyComparison.Scenario.HISTORY), scale, options))));
    }

    private String name(Outcome outcome, List<Outcome> all) {
        return (all.indexOf(outcome) + 1) + ". "
                + words.label(outcome.policy(), study.assumed().terms());
    }

    private Worksheet.Printed table(List<Outcome> outcomes, double scale, PolicyComparison options) {
        return Worksheet.Printed.of(
                ResultTable.of("policies", outcomes)
                        .column(
                                "policy",
                                outcome -> name(outcome, outcomes)
                                        + (options.isRecommended(outcome.policy())
                                                        && outcomes.equals(options.in(PolicyComparison.Scenario.FUTURE))
                                                ? " ★"
                                                : ""))
                        .number("cost", 1, outcome -> outcome.cost() / scale)
                        .number("worst_balance", 1, outcome -> outcome.worstBalance() / scale)
                        .number("chance_pct", 0, outcome -> 100 * outcome.chance())
                        .number("price_changes", 0, Outcome::changes)
                        .number("largest_change_pct", 0, outcome -> 100 * outcome.largestChange())
                        .build()
                        .withoutEmptyColumns(),
                words.texts());
    }
}
