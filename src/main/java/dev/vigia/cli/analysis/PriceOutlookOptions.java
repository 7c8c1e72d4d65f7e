package dev.vigia.cli.analysis;

import dev.vigia.Names;
import dev.vigia.bulletin.prices.Assumptions;
import dev.vigia.bulletin.prices.MinistryBrief;
import dev.vigia.bulletin.prices.PlanSource;
import dev.vigia.bulletin.prices.PriceData;
import dev.vigia.bulletin.prices.PriceStudy;
import dev.vigia.bulletin.prices.PriceWording;
import dev.vigia.prices.policy.Policy;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** What prices and simulate share: how to look ahead. */
final class PriceOutlookOptions {
    private static final Assumptions USUAL = Assumptions.USUAL;
    private static final Policy.Terms TERMS = USUAL.terms();

    @Spec
    private CommandSpec own;

    @Spec(Spec.Target.MIXEE)
    private CommandSpec command;

    @Option(names = "--limit", paramLabel = "AMOUNT", order = 25, description = "The most that the State should owe.")
    private double limit = Double.NaN;

    @Option(
            names = "--policy",
            paramLabel = "POLICY",
            order = 26,
            description =
                    "The policy in force: frozen (the default), pass-through, moving-average, cap, trigger, band, levy or moving-band.")
    private String policy = Names.of(Policy.FROZEN);

    @Option(
            names = "--average-months",
            paramLabel = "N",
            order = 27,
            description = "Of the moving average (default: 3).")
    private int averageMonths = TERMS.averageMonths();

    @Option(
            names = "--cap",
            paramLabel = "SHARE",
            order = 28,
            description = "The largest change in a month (default: 3%%).")
    private BigDecimal cap = BigDecimal.valueOf(TERMS.cap());

    @Option(
            names = "--trigger",
            paramLabel = "SHARE",
            order = 29,
            description = "The gap at which the price is reset (default: 10%%).")
    private BigDecimal trigger = BigDecimal.valueOf(TERMS.trigger());

    @Option(
            names = "--band",
            paramLabel = "SHARE",
            order = 30,
            description = "How far the floor and the ceiling are (default: 15%%).")
    private BigDecimal band = BigDecimal.valueOf(TERMS.band());

    @Option(
            names = "--moving-band",
            paramLabel = "SHARE",
            order = 31,
            description = "How far the moving band reaches (default: 5%%).")
    private BigDecimal movingBand = BigDecimal.valueOf(TERMS.movingBand());

    @Option(
            names = "--band-months",
            paramLabel = "N",
            order = 32,
            description = "Of the mean at the centre of the moving band (default: 6).")
    private int bandMonths = TERMS.bandMonths();

    @Option(
            names = "--levy-months",
            paramLabel = "N",
            order = 33,
            description = "In which the levy clears the balance (default: 24).")
    private int levyMonths = TERMS.levyMonths();

    @Option(
            names = "--outlook",
            paramLabel = "LINE=VIEW",
            order = 34,
            description = "What is expected of an input: a number, LOW/LIKELY/HIGH, or a dated file. Repeatable.")
    private List<String> views = new ArrayList<>();

    @Option(
            names = "--repayments",
            paramLabel = "PLAN",
            order = 35,
            description = "Planned payments by the State: an amount a month, or a dated file.")
    private @Nullable String repayments;

    @Option(
            names = "--interest",
            paramLabel = "SHARE",
            order = 36,
            description = "A year, on the debt ahead (default: 0).")
    private BigDecimal interest = BigDecimal.ZERO;

    @Option(names = "--months", paramLabel = "N", order = 37, description = "Months ahead (default: 24).")
    private int months = USUAL.months();

    @Option(names = "--paths", paramLabel = "N", order = 38, description = "Futures to simulate (default: 10000).")
    private int paths = USUAL.paths();

    @Option(names = "--seed", paramLabel = "N", order = 39, description = "Default: 1.")
    private long seed = USUAL.seed();

    @Option(
            names = "--elasticity",
            paramLabel = "E",
            order = 40,
            description = "Of demand to the pump price, such as -0.3 (default: 0).")
    private double elasticity;

    @Option(
            names = "--world-shock",
            paramLabel = "SHARE",
            order = 41,
            description = "The rise in the world price (default: 30%%).")
    private BigDecimal worldShock = BigDecimal.valueOf(USUAL.worldShock());

    @Option(
            names = "--currency-shock",
            paramLabel = "SHARE",
            order = 42,
            description = "The fall in the currency (default: 10%%).")
    private BigDecimal currencyShock = BigDecimal.valueOf(USUAL.currencyShock());

    @Option(
            names = "--bad-case",
            paramLabel = "SHARE",
            order = 43,
            description = "The share of futures that are worse than the bad case (default: 5%%).")
    private BigDecimal badCase = BigDecimal.valueOf(USUAL.badCase());

    Assumptions assumptions() {
        return new Assumptions(
                USUAL.model(),
                limit,
                new Policy.Terms(
                        averageMonths,
                        cap.doubleValue(),
                        trigger.doubleValue(),
                        band.doubleValue(),
                        levyMonths,
                        movingBand.doubleValue(),
                        bandMonths),
                elasticity,
                months,
                paths,
                seed,
                worldShock.doubleValue(),
                currencyShock.doubleValue(),
                badCase.doubleValue(),
                USUAL.oldAfter());
    }

    PlanSource plans(PriceFiles files) {
        return new PlanSource(
                Names.choose(Policy.class, policy, "policy"),
                PriceOptions.pairs("--outlook", views, true, files::named),
                Optional.ofNullable(repayments).map(plan -> files.named("repayments", plan)),
                interest.doubleValue());
    }

    /** Returns the names of those of these options that the user gave. */
    List<String> given() {
        return own.options().stream()
                .map(OptionSpec::longestName)
                .filter(command.commandLine().getParseResult()::hasMatchedOption)
                .toList();
    }

    /** Writes the ministry's brief, if a PDF was asked for. */
    void writeBrief(PriceData data, AnalysisOptions analysis) {
        analysis.writePdf(
                texts -> texts.say("prices.title"),
                (cover, texts) -> MinistryBrief.of(
                                PriceStudy.of(data, assumptions(), data.asOf(), analysis.workspace()),
                                PriceWording.Style.PLAIN,
                                texts)
                        .toPdf(analysis.workspace(), cover));
    }

    /** Warns of data that are old on the as-of date, and of series that go on after the day from which the outlook starts. */
    static void warnOfDates(PriceData data, AnalysisOptions analysis) {
        int age = data.daysOld(data.asOf());
        if (age > USUAL.oldAfter()) {
            analysis.warn(List.of("the data are old: the last row ends on "
                    + data.ledger().coveredUntil() + ", " + age + " days before the as-of date"));
        }
        data.pricing()
                .lastPriceDate()
                .filter(data.day()::isBefore)
                .ifPresent(last -> analysis.warn(List.of(
                        "the look ahead starts on " + data.day() + ", where the rows end, although the series go on to "
                                + last + "; --as-of can move it by up to three months")));
    }
}
