package dev.vigia.prices;

import dev.vigia.prices.PriceStructure.Part;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;

/**
 * One shipment's price, line by line.
 *
 * @param exposure how far the real price follows the world cost: 0.7 means that 10% more cost is 7% more price
 */
public record BuildUp(List<Line> lines, double exposure) {
    /** A line's value, with the rate that gave it. */
    public record Line(PriceStructure.Rate rate, BigDecimal value) {}

    /** A change in the real price, in three parts that add up to it. */
    public record Change(double world, double exchange, double taxesAndMargins) {}

    public BigDecimal realPrice() {
        return Money.sum(
                lines.stream().filter(line -> line.rate.part().isCost()).map(Line::value));
    }

    public BigDecimal total(Part part) {
        return Money.sum(lines.stream().filter(line -> line.rate.part() == part).map(Line::value));
    }

    public Optional<BigDecimal> first(Part part) {
        return lines.stream()
                .filter(line -> line.rate.part() == part)
                .map(Line::value)
                .findFirst();
    }

    /** The world price and the exchange rate each move at the other's mean, so nothing is left over (Bennet, 1920). */
    public Change since(BuildUp earlier) {
        double cost = total(Part.WORLD).doubleValue();
        double costBefore = earlier.total(Part.WORLD).doubleValue();
        double exchange = (exchangeRate() - earlier.exchangeRate())
                * (cost / exchangeRate() + costBefore / earlier.exchangeRate())
                / 2;
        return new Change(
                cost - costBefore - exchange,
                exchange,
                realPrice().subtract(earlier.realPrice()).doubleValue() - (cost - costBefore));
    }

    private double exchangeRate() {
        return first(Part.EXCHANGE)
                .map(BigDecimal::doubleValue)
                .or(() -> first(Part.EXCHANGE_INVERSE).map(rate -> 1 / rate.doubleValue()))
                .orElse(1.0);
    }

    /** In a currency worth {@code factor} of this one. Inputs that are only memos, such as a price in dollars, stay. */
    BuildUp redenominated(BigDecimal factor) {
        return new BuildUp(
                lines.stream()
                        .map(line -> {
                            boolean foreign =
                                    line.rate.part() == Part.MEMO && line.rate.kind() == PriceStructure.Kind.INPUT;
                            return foreign
                                    ? line
                                    : new Line(
                                            line.rate,
                                            line.rate.part() == Part.EXCHANGE_INVERSE
                                                    ? line.value.multiply(factor)
                                                    : Money.perUnit(line.value, factor));
                        })
                        .toList(),
                exposure);
    }
}
