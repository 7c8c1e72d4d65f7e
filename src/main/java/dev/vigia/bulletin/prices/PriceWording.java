package dev.vigia.bulletin.prices;

import dev.vigia.Names;
import dev.vigia.bulletin.FiredRule;
import dev.vigia.bulletin.LocalizedText;
import dev.vigia.prices.Ledger;
import dev.vigia.prices.Money;
import dev.vigia.prices.PriceStructure;
import dev.vigia.prices.Shipment;
import dev.vigia.prices.policy.Policy;
import dev.vigia.render.Language;
import dev.vigia.render.Texts;
import dev.vigia.rules.Alert;
import dev.vigia.rules.Decision;
import dev.vigia.rules.Field;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Words money, products and decisions in one language. */
public record PriceWording(Style style, Texts texts) {
    /**
     * What the reports call things.
     *
     * @param second another currency to show totals in
     */
    public record Style(String currency, Optional<SecondCurrency> second, Map<String, LocalizedText> labels) {
        public static final Style PLAIN = new Style("", Optional.empty(), Map.of());
    }

    /** One unit of it costs {@code rate} of the ledger's. */
    public record SecondCurrency(String code, BigDecimal rate) {}

    private static final Set<String> TOTALS =
            Set.of("debt", "limit", "over_limit", "expected_rise", "cost", "worst_debt");
    private static final double MILLION = 1e6;

    /** Of a product or a class of customer. */
    String label(String name) {
        return Optional.ofNullable(style.labels.get(Names.fold(name)))
                .flatMap(wording -> wording.in(texts.language()))
                .or(() -> texts.find("product." + Names.fold(name)))
                .orElse(name);
    }

    String label(Shipment shipment) {
        return label(shipment.product()) + (shipment.isGeneral() ? "" : " (" + label(shipment.customer()) + ")");
    }

    String label(PriceStructure.Rate line) {
        return texts.language() == Language.PT ? line.portuguese() : line.english();
    }

    String label(Policy policy, Policy.Terms terms) {
        return texts.say(
                "policy." + Names.of(policy),
                terms.averageMonths(),
                share(terms.cap()),
                share(terms.trigger()),
                share(terms.band()),
                terms.levyMonths());
    }

    String share(double share) {
        return texts.figure(Math.rint(share * 1e4) / 100) + "%";
    }

    /** To the cent, and then in the second currency. */
    String exact(BigDecimal amount) {
        return withCode(texts.number(amount, 2), style.currency)
                + style.second
                        .map(other -> " ("
                                + rounded(Money.converted(amount, other.rate).doubleValue(), other.code) + ")")
                        .orElse("");
    }

    String rounded(double amount) {
        return rounded(amount, style.currency);
    }

    private String rounded(double amount, String code) {
        return withCode(
                Math.abs(amount) >= MILLION
                        ? texts.say("million", texts.number(amount / MILLION, Math.abs(amount) < 100 * MILLION ? 2 : 1))
                        : texts.number(amount, 2),
                code);
    }

    private static String withCode(String number, String code) {
        return code.isEmpty() ? number : number + "\u00A0" + code;
    }

    /** Large sums are drawn and tabled in millions. */
    static double scaleFor(double size) {
        return Math.abs(size) >= 10 * MILLION ? MILLION : 1;
    }

    String unit(double scale) {
        return scale == 1 ? "" : " " + texts.say("in-millions", style.currency).replace(" )", ")");
    }

    FiredRule firing(Decision decision, String outcome, Policy.Terms terms) {
        String subject = Field.of(decision.fact().getClass()).stream()
                .filter(field -> field.name().equals("product"))
                .findFirst()
                .map(field -> label(field.valueIn(decision.fact()).toString()))
                .orElse(texts.say("prices.subject"));
        return FiredRule.of(decision, subject, outcome, texts, field -> {
            Object value = field.valueIn(decision.fact());
            return switch (field.name()) {
                case "product" -> Optional.of(subject);
                case "figure" -> texts.find("figure." + value);
                case "policy" -> Optional.of(label(Names.choose(Policy.class, value.toString(), "policy"), terms));
                case "date" -> Optional.of(texts.date((LocalDate) value, "medium"));
                default -> TOTALS.contains(field.name()) ? Optional.of(rounded((Double) value)) : Optional.empty();
            };
        });
    }

    List<FiredRule> alerts(List<Alert> alerts, Policy.Terms terms) {
        return alerts.stream()
                .map(alert -> firing(alert.decision(), Names.of(alert.severity()), terms))
                .toList();
    }

    /** Who owes whom. */
    String position(Ledger ledger) {
        return !ledger.hasAmounts()
                ? texts.say("prices.no-ledger")
                : texts.say(
                        "prices.position." + (ledger.balance().signum() + 1),
                        exact(ledger.balance().abs()));
    }

    /** What a reader must know of how the figures were made. */
    List<String> caveats(PriceStudy study) {
        LedgerSource source = study.source();
        return Stream.of(
                        source.freeze().map(day -> texts.say("prices.caveat.frozen", day)),
                        Optional.of(texts.say(
                                "prices.caveat.last", study.ledger().period().to())),
                        source.options().assumedVolume().map(litres -> texts.say("prices.caveat.volume", litres)),
                        source.options()
                                .structure()
                                .filter(PriceStructure::isIllustrative)
                                .map(unused -> texts.say("prices.caveat.illustrative")),
                        Optional.of(source.options().priceUnit())
                                .filter(unit -> unit.compareTo(BigDecimal.ONE) != 0)
                                .map(unused -> texts.say("prices.caveat.cents")),
                        source.redenomination()
                                .map(change ->
                                        texts.say("prices.caveat.redenominated", change.date(), change.factor())),
                        Optional.of(source.options().outside())
                                .filter(some -> !some.isEmpty())
                                .map(some -> texts.say(
                                        "prices.caveat.outside",
                                        some.stream().map(this::label).collect(Collectors.joining(", ")))))
                .flatMap(Optional::stream)
                .toList();
    }
}
