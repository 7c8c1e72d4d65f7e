package dev.vigia.input.prices;

import dev.vigia.Message;
import dev.vigia.Names;
import dev.vigia.input.Doubts;
import dev.vigia.input.ReadOption;
import dev.vigia.input.Table;
import dev.vigia.prices.Money;
import dev.vigia.prices.Shipment;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Checks a row's stated differential and amount against its prices and volume. */
final class Agreement {
    private static final BigDecimal CENT = new BigDecimal("0.01");

    private Agreement() {}

    /**
     * Returns the row with the figures that {@code --amounts} chooses. A difference that the rounding of the printed
     * prices explains is no disagreement, and the stated amount then stands.
     *
     * @param worth the money that a price of 1 comes to on one litre
     * @param amountStep the unit of the amount's last digit
     * @throws dev.vigia.InputException if the figures disagree and the option is not given
     */
    static Shipment settle(Shipment stated, BigDecimal worth, BigDecimal amountStep, Table table, int row) {
        Optional<BigDecimal> fromPrices =
                stated.sellingPrice().flatMap(selling -> stated.realPrice().map(selling::subtract));
        Optional<BigDecimal> gap = fromPrices.or(stated::differential);
        if (gap.isEmpty()) {
            return stated;
        }
        BigDecimal priceStep = Stream.of(stated.realPrice(), stated.sellingPrice(), stated.differential())
                .flatMap(Optional::stream)
                .map(BigDecimal::ulp)
                .reduce(CENT, BigDecimal::min)
                .max(stated.buildUp().isPresent() ? CENT : new BigDecimal("0.0001"));
        Shipment chosen = stated;
        BigDecimal differential = gap.get();
        if (stated.differential()
                .filter(own -> differs(
                        own, gap.get(), priceStep.max(own.ulp().min(CENT)).multiply(new BigDecimal("1.5"))))
                .isPresent()) {
            BigDecimal own = stated.differential().get();
            if (trustsStated(
                    table, row, Message.of("doubt.differential-disagrees", own.toPlainString(), shown(differential)))) {
                chosen = chosen.withDifferential(own);
                differential = own;
            }
        }
        if (stated.amount().isEmpty() || stated.volume().isEmpty()) {
            return chosen;
        }
        BigDecimal weight = stated.volume().get().multiply(worth);
        BigDecimal computed = differential.multiply(weight);
        boolean disagrees = differs(
                stated.amount().get(),
                computed,
                priceStep.multiply(weight.abs()).add(amountStep.max(CENT)));
        Message doubt = Message.of(
                "doubt.amount-disagrees", stated.amount().get().toPlainString(), String.valueOf(Money.cents(computed)));
        return (disagrees
                        ? trustsStated(table, row, doubt)
                        : !table.options().is(ReadOption.AMOUNTS, ReadOption.Amounts.COMPUTED))
                ? chosen
                : chosen.withoutAmount();
    }

    private static boolean differs(BigDecimal one, BigDecimal other, BigDecimal tolerance) {
        return one.subtract(other).abs().compareTo(tolerance) > 0;
    }

    private static String shown(BigDecimal price) {
        return Money.trimmed(price.round(new MathContext(10))).toPlainString();
    }

    private static boolean trustsStated(Table table, int row, Message doubt) {
        ReadOption.Amounts choice = table.options()
                .get(ReadOption.AMOUNTS)
                .orElseThrow(() -> Doubts.about(ReadOption.AMOUNTS, doubt, List.of("computed", "stated"))
                        .at(table.place(row)));
        table.log().detail("reading.amounts-" + Names.of(choice));
        return choice == ReadOption.Amounts.STATED;
    }
}
