package dev.vigia.prices;

import dev.vigia.prices.PriceStructure.Part;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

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

    /** Returns the sum of the world cost, taxes and margins, per unit of volume. */
    public BigDecimal realPrice() {
        return Money.sum(
                lines.stream().filter(line -> line.rate.part().isCost()).map(Line::value));
    }

    /** Returns the sum of the lines of one part, or zero if there are none. */
    public BigDecimal total(Part part) {
        return Money.sum(lines.stream().filter(line -> line.rate.part() == part).map(Line::value));
    }

    /** Returns the value of the first line of one part, if there is one. */
    public Optional<BigDecimal> first(Part part) {
        return lines.stream()
                .filter(line -> line.rate.part() == part)
                .map(Line::value)
                .findFirst();
    }

    /**
     * Splits the change in the real price since {@code earlier}. The world price and the exchange rate each move at the
     * other's mean, so nothing is left over (Bennet, 1920).
     */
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

    /** Returns the value of a line, if the price has it. */
    public Optional<BigDecimal> value(String line) {
        return lines.stream()
                .filter(each -> each.rate.line().equals(line))
                .map(Line::value)
                .findFirst();
    }

    /**
     * Converts to a currency whose unit is worth {@code factor} old units. A memo line changes only if it is worked out
     * from local money, so a price in dollars or a density stays as it is.
     */
    public BuildUp redenominated(BigDecimal factor) {
        Map<String, Integer> powers = new HashMap<>();
        List<Line> converted = new ArrayList<>();
        for (Line line : lines) {
            int power = line.rate.part() == Part.MEMO ? memoPower(line.rate, powers) : line.rate.moneyPower();
            powers.put(line.rate.line(), power);
            converted.add(new Line(line.rate, Money.redenominated(line.value, factor, power)));
        }
        return new BuildUp(List.copyOf(converted), exposure);
    }

    private static int memoPower(PriceStructure.Rate rate, Map<String, Integer> earlier) {
        int[] used = rate.uses().stream()
                .mapToInt(name -> earlier.getOrDefault(name, 0))
                .toArray();
        return switch (rate.kind()) {
            case MULTIPLY -> IntStream.of(used).sum();
            case DIVIDE -> used[0] - IntStream.of(used).skip(1).sum();
            default -> IntStream.of(used).max().orElse(0);
        };
    }

    /** Returns the mean of several prices, each weighted by its days. A line keeps the last of its rates. */
    static BuildUp meanByDays(List<BuildUp> prices, List<Integer> days) {
        BuildUp last = prices.get(prices.size() - 1);
        BigDecimal allDays =
                BigDecimal.valueOf(days.stream().mapToInt(count -> count).sum());
        List<Line> lines = new ArrayList<>();
        for (Line line : last.lines) {
            List<BigDecimal> values = prices.stream()
                    .flatMap(price -> price.value(line.rate.line()).stream())
                    .toList();
            // Only a selling line can be absent, and a price that is known for part of the days is not known.
            if (values.size() == prices.size()) {
                BigDecimal sum = Money.sum(IntStream.range(0, values.size())
                        .mapToObj(i -> values.get(i).multiply(BigDecimal.valueOf(days.get(i)))));
                lines.add(
                        values.stream().distinct().count() == 1
                                ? line
                                : new Line(line.rate, Money.quotient(sum, allDays)));
            }
        }
        return new BuildUp(List.copyOf(lines), last.exposure);
    }
}
