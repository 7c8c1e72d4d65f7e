package dev.vigia.input.prices;

import static java.util.Objects.requireNonNullElse;

import dev.vigia.input.Column;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The figures that a table of prices can hold, and the headings that name them. */
public enum Measure {
    REAL_PRICE("real_price|preco_real|market_price"),
    SELLING_PRICE("selling_price|preco_de_venda|preco_venda|pump_price|regulated_price"),
    DIFFERENTIAL("differential|diferencial"),
    VOLUME("volume|litres|liters|litros|quantity|quantidade"),
    AMOUNT("amount|montante");

    private static final String UNITS = "std|stn|eur|usd|nzd|myr|brl|db|l|litres|litros|cents";

    private final Pattern heading;

    Measure(String names) {
        heading = Pattern.compile("(?:(?<before>.+?)_)??(?:" + names + ")(?:_(?<after>(?!(?:" + UNITS
                + ")$).+?))??(?:_(?:" + UNITS + "))?");
    }

    /** The product in a heading such as "diesel_real_price"; empty text for "real_price" or "amount_std". */
    Optional<String> productIn(Column column) {
        Matcher parts = heading.matcher(column.key());
        return parts.matches()
                ? Optional.of(requireNonNullElse(parts.group("before"), requireNonNullElse(parts.group("after"), "")))
                : Optional.empty();
    }
}
