package dev.vigia.input.prices;

import dev.vigia.Names;
import dev.vigia.input.Column;
import dev.vigia.prices.PriceUnit;
import dev.vigia.prices.VolumeUnit;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Currency;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A heading, split into its units and its other words. "Diesel price (US cents/gal)" has the words "diesel_price".
 *
 * @param currency its code; empty if the heading names none
 * @param unit what a volume is measured in, or what a price is per
 * @param per whether the heading says "per", as that of a price may and that of a volume does not
 * @param scale 1000 if the figures are in thousands
 */
record Heading(String words, String currency, boolean cents, Optional<VolumeUnit> unit, boolean per, BigDecimal scale) {
    private static final int LONGEST_UNIT = 3;
    private static final Set<String> CODES = Currency.getAvailableCurrencies().stream()
            .map(Currency::getCurrencyCode)
            .collect(Collectors.toUnmodifiableSet());
    private static final Map<String, String> CURRENCY_WORDS = Map.of(
            "euros?",
            "EUR",
            "dollars?|dolar(es)?",
            "USD",
            "rm|ringgit",
            "MYR",
            "db|dobras?",
            "STN",
            "reais",
            "BRL",
            "kz|kwanzas?",
            "AOA");

    /** Reads a column's heading together with what a row of units says of it. */
    static Heading of(Column column) {
        return of(column.name() + " " + column.unit());
    }

    static Heading of(String text) {
        List<String> tokens = List.of(Names.fold(spelledOut(text)).split("_", -1));
        boolean isMoney = Names.fold(text).matches(".*(price|preco|precio|prix|dif+eren).*");
        List<String> words = new ArrayList<>();
        String currency = "";
        boolean cents = false;
        boolean per = false;
        Optional<VolumeUnit> unit = Optional.empty();
        BigDecimal scale = BigDecimal.ONE;
        int next = 0;
        while (next < tokens.size()) {
            String token = tokens.get(next);
            String following = next + 1 < tokens.size() ? tokens.get(next + 1) : "";
            // Before "per", MT is the metical and not a tonne.
            int length = isMoney && !per && token.matches("m?t") ? 0 : unitLength(tokens, next);
            if (length > 0) {
                unit = VolumeUnit.named(String.join(" ", tokens.subList(next, next + length)));
            } else if (token.matches("per|por|par")) {
                per = true;
            } else if (token.matches("thousands?|milhares|miles|milliers|mil|1?000s?|k")) {
                scale = scale.movePointRight(3);
            } else if (token.matches("millions?|milhoes|millones|mn|mio")) {
                scale = scale.movePointRight(6);
            } else if (PriceUnit.namesCents(token) && (token.length() > 1 || following.equals("per"))) {
                cents = true;
            } else if (currencyNamed(token).isPresent() && !(token.equals("ron") && following.matches("\\d\\d"))) {
                currency = currencyNamed(token).get();
            } else if (!token.isEmpty() && !token.equals("us")) {
                words.add(token);
            }
            next += Math.max(1, length);
        }
        return new Heading(String.join("_", words), currency, cents, unit, per, scale);
    }

    private static String spelledOut(String text) {
        return text.replaceAll("(?<=\\p{L})(?=[€$£¢])(?<!R|NZ)", " ")
                .replace("R$", " brl ")
                .replace("NZ$", " nzd ")
                .replace("$", " usd ")
                .replace("€", " eur ")
                .replace("£", " gbp ")
                .replace("¢", " cents ")
                .replaceAll("10(\\^3|³)", " thousand ")
                .replaceAll("10(\\^6|⁶)", " million ")
                .replaceAll("(?<!\\d)1[ .,]000", " 1000")
                .replaceAll("³|\\^3", "3")
                .replace("/", " per ");
    }

    private static int unitLength(List<String> tokens, int from) {
        return IntStream.iterate(
                        Math.min(LONGEST_UNIT, tokens.size() - from), length -> length > 0, length -> length - 1)
                .filter(length -> VolumeUnit.named(String.join(" ", tokens.subList(from, from + length)))
                        .isPresent())
                .findFirst()
                .orElse(0);
    }

    /** Returns the code of the currency that one word or sign names. */
    static Optional<String> currencyNamed(String word) {
        String key = Names.fold(spelledOut(word));
        return Optional.of(key.toUpperCase(Locale.ROOT))
                .filter(code -> CODES.contains(code) && !code.equals("ALL"))
                .or(() -> CURRENCY_WORDS.entrySet().stream()
                        .filter(names -> key.matches(names.getKey()))
                        .map(Map.Entry::getValue)
                        .findFirst());
    }

    /** Returns whether the heading says whether its money is in cents or in whole units. */
    boolean statesMoney() {
        return cents || !currency.isEmpty();
    }

    /** Returns this heading, with the units of {@code other} where it states none itself. */
    Heading orElse(Heading other) {
        return new Heading(
                words,
                currency.isEmpty() ? other.currency : currency,
                statesMoney() ? cents : other.cents,
                unit.or(other::unit),
                per,
                scale);
    }
}
