package dev.vigia.prices;

import dev.vigia.Names;
import java.math.BigDecimal;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;

/**
 * The unit of a price, such as USD/bbl or c/l.
 *
 * @param cents whether the money is in hundredths of the currency
 */
public record PriceUnit(boolean cents, VolumeUnit per) {
    public static final PriceUnit PER_LITRE = new PriceUnit(false, VolumeUnit.LITRES);

    private static final Pattern CENTS =
            Pattern.compile("(.*_)?(c|ct|cts|(us|euro?)?_?cents?|usc|centimos?|centavos?|centimes?|sen|pence|p)(_.*)?");

    /** Reads a unit that is written as money, then a slash or "per", then a measure. Any other text gives nothing. */
    public static Optional<PriceUnit> parse(String text) {
        String[] parts = text.replace("¢", " cents").split("(?i)/| per | por ", -1);
        return parts.length == 2
                ? VolumeUnit.named(parts[1]).map(per -> new PriceUnit(namesCents(parts[0]), per))
                : Optional.empty();
    }

    /** Returns whether the words name a hundredth of a currency. */
    public static boolean namesCents(String words) {
        return CENTS.matcher(Names.fold(words)).matches();
    }

    /**
     * Returns what a price of 1 in this unit comes to for one litre, in whole units of the currency.
     *
     * @param density in kilograms a litre; only a weight asks for it
     */
    public BigDecimal worth(Supplier<BigDecimal> density) {
        return Money.quotient(cents ? new BigDecimal("0.01") : BigDecimal.ONE, per.litres(density));
    }
}
