package dev.vigia.bulletin.prices;

import dev.vigia.Names;
import dev.vigia.prices.BuildUp;
import dev.vigia.prices.Money;
import dev.vigia.prices.PriceStructure;
import dev.vigia.prices.outlook.NextPrice;
import dev.vigia.prices.outlook.Position;
import dev.vigia.prices.outlook.Quote;
import dev.vigia.render.Texts;
import dev.vigia.render.Worksheet;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Next month's prices line by line, in a form that can be attached to a decree. */
record CalculationPages(PriceStudy study, PriceWording words) {
    private static final int PRICE_DECIMALS = 4;
    private static final MathContext FACTOR = new MathContext(8);

    private Texts texts() {
        return words.texts();
    }

    List<Worksheet.Section> sections() {
        List<NextPrice> prices = study.inForce().map(Course::prices).orElse(List.of());
        return IntStream.range(0, prices.size())
                .mapToObj(product -> section(prices.get(product), product))
                .toList();
    }

    private Worksheet.Section section(NextPrice next, int product) {
        Position position = study.position().orElseThrow();
        Quote quote = next.quote();
        List<BuildUp.Line> lines = next.buildUp().lines().stream()
                .filter(line -> line.rate().part() != PriceStructure.Part.SELLING)
                .toList();
        List<String> names = lines.stream().map(line -> line.rate().line()).toList();
        UnaryOperator<String> number = name -> "(" + (names.indexOf(name) + 1) + ")";
        List<List<String>> rows = new ArrayList<>();
        if (study.data().pricing().structure().isPresent()) {
            lines.forEach(line -> rows.add(List.of(
                    number.apply(line.rate().line()) + " " + words.label(line.rate()),
                    how(line.rate(), quote, number),
                    value(line))));
            rows.add(List.of(
                    "= " + texts().say("column.real_price"),
                    lines.stream()
                            .filter(line -> line.rate().part().isCost())
                            .map(line -> number.apply(line.rate().line()))
                            .collect(Collectors.joining(" + ")),
                    cost(next.buildUp().realPrice())));
        } else {
            rows.add(List.of(
                    texts().say("column.real_price"),
                    how(lines.get(0).rate(), quote, number),
                    cost(next.buildUp().realPrice())));
        }
        rows.add(List.of(texts().say("prices.next.now"), "", words.price(quote.pumpPrice())));
        rows.add(result("prices.in-force", next));
        study.recommended()
                .filter(course -> course.policy() != next.policy())
                .ifPresent(course ->
                        rows.add(result("prices.recommended", course.prices().get(product))));
        return new Worksheet.Section(
                texts().say("prices.calculation", words.label(quote.product()), position.review()),
                ((product == 0 ? texts().say("prices.calculation.text", position.day(), words.measure()) : "")
                                + (quote.holdsRates(1) ? " " + texts().say("prices.calculation.held") : ""))
                        .strip(),
                List.of(),
                List.of(PriceWording.printed(
                        List.of(
                                texts().say("prices.calculation.line"),
                                texts().say("prices.calculation.how"),
                                texts().say("prices.calculation.value")),
                        2,
                        rows)));
    }

    private List<String> result(String role, NextPrice next) {
        return List.of(
                "= " + texts().say("prices.next.price", texts().say(role)),
                words.aboutPolicy("policy.how.", next.policy()),
                words.price(next.price()));
    }

    private String how(PriceStructure.Rate rate, Quote quote, UnaryOperator<String> number) {
        Function<String, String> joined =
                sign -> rate.uses().stream().map(number).collect(Collectors.joining(sign));
        String formula =
                switch (rate.kind()) {
                    case INPUT ->
                        source(
                                quote.inputs(1).stream()
                                        .filter(input -> input.rate().equals(rate))
                                        .findFirst()
                                        .orElseThrow(),
                                quote);
                    case FIXED -> "";
                    case PERCENT ->
                        digits(rate.value().movePointRight(2)) + "% × "
                                + (rate.uses().size() > 1 ? "[" + joined.apply(" + ") + "]" : joined.apply(""));
                    case SUM -> joined.apply(" + ");
                    case MULTIPLY -> joined.apply(" × ");
                    case DIVIDE -> joined.apply(" ÷ ");
                    case CONVERT ->
                        joined.apply("")
                                + (rate.value().compareTo(BigDecimal.ONE) < 0
                                        ? " ÷ " + digits(Money.quotient(BigDecimal.ONE, rate.value()))
                                        : " × " + digits(rate.value()));
                };
        return Stream.of(
                        formula,
                        rate.kind() == PriceStructure.Kind.INPUT
                                ? ""
                                : words.texts()
                                        .find("reference." + Names.fold(rate.reference()))
                                        .orElse(rate.reference()))
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(" · "));
    }

    private String source(Quote.Input input, Quote quote) {
        if (input.view().isPresent()) {
            return texts().say("prices.source.assumed");
        }
        return input.observation()
                .map(found -> texts().say(
                                found.count() == 1 ? "prices.source.value" : "prices.source.mean",
                                found.file().replaceFirst(".*[/\\\\]", ""),
                                texts().date(found.dates().from(), "medium"),
                                texts().date(found.dates().to(), "medium"),
                                found.count()))
                .orElseGet(() -> texts().say("prices.source.row", texts().date(quote.lastRow(), "medium")));
    }

    private String value(BuildUp.Line line) {
        if (line.rate().part().isCost()) {
            return cost(line.value());
        }
        String unit = line.rate()
                .unit()
                .replace("%", "")
                .replace("local", words.priceMoney().isEmpty() ? "local" : words.priceMoney());
        return (digits(line.value()) + " " + unit).strip();
    }

    /** A line that the structure does not round shows two more decimals than a pump price, so that the sums can be checked. */
    private String cost(BigDecimal value) {
        int decimals = Math.max(
                words.decimals(),
                Math.min(value.stripTrailingZeros().scale(), Math.max(PRICE_DECIMALS, words.decimals())));
        return (texts().number(value, decimals) + "\u00A0" + words.priceMoney()).replaceFirst("\u00A0$", "");
    }

    private String digits(BigDecimal value) {
        BigDecimal shown = value.round(FACTOR).stripTrailingZeros();
        return texts().number(shown, Math.max(0, shown.scale()));
    }
}
