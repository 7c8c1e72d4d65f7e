package dev.vigia.bulletin.prices;

import dev.vigia.Message;
import dev.vigia.Names;
import dev.vigia.bulletin.FiredRule;
import dev.vigia.input.prices.ShipmentOptions;
import dev.vigia.prices.Ledger;
import dev.vigia.prices.Money;
import dev.vigia.prices.PriceStructure;
import dev.vigia.prices.PriceUnit;
import dev.vigia.prices.Shipment;
import dev.vigia.prices.VolumeUnit;
import dev.vigia.prices.outlook.Position;
import dev.vigia.prices.policy.Policy;
import dev.vigia.render.ResultTable;
import dev.vigia.render.Texts;
import dev.vigia.render.Worksheet;
import dev.vigia.rules.Alert;
import dev.vigia.rules.Decision;
import dev.vigia.rules.Fact;
import dev.vigia.rules.Field;
import dev.vigia.rules.prices.BalanceFact;
import dev.vigia.rules.prices.ProductFact;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Words money, products and decisions in one language. */
public final class PriceWording {
    /**
     * What the reports call things.
     *
     * @param second another currency to show totals in
     */
    public record Style(Optional<SecondCurrency> second, Map<String, Message> labels) {
        public static final Style PLAIN = new Style(Optional.empty(), Map.of());
    }

    /** One unit of it costs {@code rate} of the ledger's. */
    public record SecondCurrency(String code, BigDecimal rate) {}

    private static final Set<String> TOTALS =
            Set.of("debt", "limit", "over_limit", "expected_rise", "cost", "worst_debt", "shock_debt");
    private static final Set<String> PRICES =
            Set.of("real_price", "selling_price", "differential", "gap", "tax", "net_tax");
    private static final double MILLION = 1e6;
    private static final int MOST_DECIMALS = 6;
    private static final String NO_BREAK = "\u00A0";

    private final Style style;
    private final Texts texts;
    private final PriceStudy study;
    private final String currency;
    private final int decimals;

    public PriceWording(Style style, Texts texts, PriceStudy study) {
        this.style = style;
        this.texts = texts;
        this.study = study;
        currency = study.data().contents().currency();
        decimals = decimalsOf(study.current());
    }

    /** Prices keep the decimals that they are written with, and gain any that a small gap needs to be seen. */
    private static int decimalsOf(List<Shipment> current) {
        int written = Money.decimals(current.stream()
                .flatMap(row -> Stream.of(
                        row.sellingPrice(),
                        row.buildUp().isPresent() ? Optional.<BigDecimal>empty() : row.differential()))
                .flatMap(Optional::stream));
        return IntStream.range(written, MOST_DECIMALS)
                .filter(places -> current.stream()
                        .flatMap(row -> row.differential().stream())
                        .allMatch(gap -> gap.signum() == 0
                                || gap.setScale(places, RoundingMode.HALF_UP).signum() != 0))
                .findFirst()
                .orElse(MOST_DECIMALS);
    }

    public Texts texts() {
        return texts;
    }

    /** Returns the decimals of prices. */
    int decimals() {
        return decimals;
    }

    /** Returns the label of a product or a class of customer. */
    String label(String name) {
        return Optional.ofNullable(style.labels.get(Names.fold(name)))
                .flatMap(texts.language()::find)
                .or(() -> texts.find("product." + Names.fold(name)))
                .orElse(name);
    }

    String label(Shipment shipment) {
        return label(shipment.product()) + (shipment.isGeneral() ? "" : " (" + label(shipment.customer()) + ")");
    }

    String label(PriceStructure.Rate line) {
        return texts.language().say(line.label());
    }

    String label(Policy policy) {
        return aboutPolicy("policy.", policy);
    }

    /** Returns the message under {@code prefix} and the policy's name, with the policy's terms filled in. */
    String aboutPolicy(String prefix, Policy policy) {
        Policy.Terms terms = study.assumed().terms();
        return texts.say(
                prefix + Names.of(policy),
                terms.averageMonths(),
                share(terms.cap()),
                share(terms.trigger()),
                share(terms.band()),
                terms.levyMonths(),
                share(terms.movingBand()),
                terms.bandMonths());
    }

    String share(double share) {
        return texts.number(
                        100 * share,
                        Math.max(
                                0,
                                BigDecimal.valueOf(Math.rint(share * 1e4) / 100)
                                        .stripTrailingZeros()
                                        .scale()))
                + "%";
    }

    /** Returns what prices are per, such as "litre". */
    String measure() {
        return texts.say("measure." + Names.of(study.data().unit().per()));
    }

    /** Returns the money that prices are in, or an empty text if nothing names it. */
    String priceMoney() {
        return study.data().unit().cents() ? texts.say("prices.cents") : currency;
    }

    /** Returns the unit of prices for a title, such as " (STN a litre)". */
    String priceUnit() {
        return " (" + texts.say("prices.per", priceMoney(), measure()).strip() + ")";
    }

    String price(Number price) {
        return withCode(texts.number(price, decimals), priceMoney());
    }

    String signedPrice(Number price) {
        return withCode(texts.signed(price, decimals), priceMoney());
    }

    /** Returns an amount to the cent, and then in the second currency. */
    String exact(BigDecimal amount) {
        return withCode(texts.number(amount, 2), currency)
                + style.second
                        .map(other -> " ("
                                + rounded(Money.converted(amount, other.rate).doubleValue(), other.code, 2) + ")")
                        .orElse("");
    }

    /** Returns a known amount, in millions if it is large. */
    String rounded(double amount) {
        return rounded(amount, currency, 2);
    }

    /** Returns an estimated amount, without the cents that it cannot have. */
    String estimate(double amount) {
        return rounded(amount, currency, Math.abs(amount) < 100 ? 2 : 0);
    }

    private String rounded(double amount, String code, int smallDecimals) {
        if (Math.abs(amount) < MILLION || Double.isNaN(amount)) {
            return withCode(texts.number(amount, smallDecimals), code);
        }
        String millions = texts.number(amount / MILLION, Math.abs(amount) < 100 * MILLION ? 2 : 1);
        return code.isEmpty() ? texts.say("million", millions) : texts.say("million.of", millions, code);
    }

    private static String withCode(String number, String code) {
        return code.isEmpty() ? number : number + NO_BREAK + code;
    }

    /** Large sums are drawn and tabled in millions. */
    static double scaleFor(double size) {
        return Math.abs(size) >= 10 * MILLION ? MILLION : 1;
    }

    /** Returns the decimals of a table of estimates in that scale. */
    int decimalsIn(double scale) {
        return scale > 1 ? 1 : study.position().filter(Position::perLitre).isPresent() ? decimals : 0;
    }

    /** Returns the unit of amounts for a title, with a space before it; it is empty if there is nothing to say. */
    String unit(double scale) {
        if (scale == 1) {
            return currency.isEmpty() ? "" : " (" + currency + ")";
        }
        return " "
                + (currency.isEmpty()
                        ? texts.say("in-millions", "").replace(" )", ")")
                        : texts.say("in-millions.of", currency));
    }

    /** Returns a month in words, such as "July 2027". */
    String month(LocalDate day) {
        return texts.date(day, "month-year");
    }

    FiredRule firing(Decision decision, String outcome) {
        String subject = Field.of(decision.fact().getClass()).stream()
                .filter(field -> field.name().equals("product"))
                .findFirst()
                .map(field -> label(field.valueIn(decision.fact()).toString()))
                .orElse(texts.say("prices.subject"));
        return FiredRule.of(decision, subject, outcome, texts, field -> {
            Object value = field.valueIn(decision.fact());
            return switch (field.name()) {
                case "product" -> Optional.of(subject);
                case "unit" -> Optional.of(measure());
                case "figure" -> texts.find("figure." + value);
                case "policy" -> Optional.of(label(Names.choose(Policy.class, value.toString(), "policy")));
                case "date" -> Optional.of(texts.date((LocalDate) value, "medium"));
                default ->
                    TOTALS.contains(field.name())
                            ? Optional.of(rounded((Double) value))
                            : Optional.of(field.name()).filter(PRICES::contains).map(unused -> price((Double) value));
            };
        });
    }

    /** Words the alerts. One that rests on old data says so first. */
    List<FiredRule> alerts(List<Alert> alerts) {
        return alerts.stream()
                .map(alert -> {
                    FiredRule rule = firing(alert.decision(), Names.of(alert.severity()));
                    Fact fact = alert.decision().fact();
                    int age = fact instanceof ProductFact product
                            ? product.daysOld()
                            : fact instanceof BalanceFact balance ? balance.daysOld() : 0;
                    return reworded(rule, (oldData(age) + " " + rule.message()).strip(), rule.action());
                })
                .toList();
    }

    static FiredRule reworded(FiredRule rule, String message, String action) {
        return new FiredRule(
                rule.rule(),
                rule.file(),
                rule.row(),
                rule.subject(),
                rule.date(),
                rule.outcome(),
                rule.audience(),
                message,
                action,
                rule.evidence());
    }

    /** Returns the sentence for data of this age in days, or an empty text if they are not old. */
    String oldData(int days) {
        return study.isOld(days) ? texts.say("prices.old", study.asOf().minusDays(days), days) : "";
    }

    /** Says who owes whom, to the cent. */
    String position() {
        return position(this::exact);
    }

    String position(Function<BigDecimal, String> money) {
        Ledger ledger = study.ledger();
        return !ledger.hasAmounts()
                ? texts.say("prices.no-ledger")
                : texts.say(
                        "prices.position." + (ledger.balance().signum() + 1),
                        money.apply(ledger.balance().abs()));
    }

    /** Returns what a reader must know of how the ledger was made. */
    List<String> caveats() {
        PriceData data = study.data();
        ShipmentOptions options = data.source().options();
        Stream<Optional<String>> single = Stream.of(
                data.source().freeze().map(day -> texts.say("prices.caveat.frozen", day)),
                Optional.of(
                        texts.say("prices.caveat.last", data.ledger().period().to())),
                data.contents().assumedVolume().map(litres -> texts.say("prices.caveat.volume", litres)),
                options.structure()
                        .filter(PriceStructure::isIllustrative)
                        .map(unused -> texts.say("prices.caveat.illustrative")),
                Optional.of(data.unit())
                        .filter(unit -> !unit.equals(PriceUnit.PER_LITRE))
                        .map(unit -> unit.per() == VolumeUnit.LITRES
                                ? texts.say("prices.caveat.cents")
                                : texts.say(
                                        unit.per().isWeight() ? "prices.caveat.per-weight" : "prices.caveat.per-volume",
                                        texts.say("prices.per", priceMoney(), measure())
                                                .strip())),
                Optional.of(options.outside())
                        .filter(some -> !some.isEmpty())
                        .map(some -> texts.say(
                                "prices.caveat.outside",
                                some.stream().map(this::label).collect(Collectors.joining(", ")))));
        return Stream.concat(
                        single.flatMap(Optional::stream),
                        options.redenominations().factors().entrySet().stream()
                                .map(change -> texts.say(
                                        "prices.caveat.redenominated",
                                        change.getKey(),
                                        texts.figure(change.getValue().doubleValue()))))
                .toList();
    }

    /** Prints a table. Its volumes are headed as kilograms if the prices are by weight. */
    Worksheet.Printed printed(ResultTable table) {
        Worksheet.Printed printed = Worksheet.Printed.of(table, texts);
        return !study.data().unit().per().isWeight()
                ? printed
                : new Worksheet.Printed(
                        printed.headings().stream()
                                .map(heading -> heading.equals(texts.say("column.volume"))
                                        ? texts.say("prices.kilograms")
                                        : heading)
                                .toList(),
                        printed.numeric(),
                        printed.rows());
    }

    /** Returns a table of finished texts, in which the columns after the first {@code words} are aligned as figures. */
    static Worksheet.Printed printed(List<String> headings, int words, List<List<String>> rows) {
        return new Worksheet.Printed(
                headings,
                IntStream.range(0, headings.size())
                        .mapToObj(column -> column >= words)
                        .toList(),
                rows);
    }
}
