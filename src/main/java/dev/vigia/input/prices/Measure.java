package dev.vigia.input.prices;

import static java.util.Objects.requireNonNullElse;

import dev.vigia.Message;
import dev.vigia.input.Column;
import dev.vigia.input.Reading;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The figures that a table of prices can hold, and the headings that name them. */
public enum Measure {
    REAL_PRICE("real_price|preco_real|market_price|precio_real|prix_reel"),
    SELLING_PRICE(
            "selling_price|preco_de_venda|preco_venda|pump_price|regulated_price|sale_price|precio_de_venta|prix_de_vente"),
    DIFFERENTIAL("differential|diferencial|differentiel"),
    VOLUME("volumes?|volumen|quantity|quantidade|qty|cantidad|quantite"),
    AMOUNT("amount|montante|monto|montant");

    private static final String FILLER =
            "in|em|en|of|de|do|a|sold|imported|delivered|sales|vendas|vendid[oa]s?|importad[oa]s?";
    private static final Pattern PADDED =
            Pattern.compile("(?:(?:" + FILLER + ")(?:_|$))*(?<product>.*?)(?:_(?:" + FILLER + "))*");

    private final Pattern words;

    Measure(String names) {
        words = Pattern.compile("(?:(?<before>.+?)_)??(?:" + names + ")(?:_(?<after>.+))?");
    }

    /** Returns the product in a heading such as "diesel_real_price", and an empty text for "real_price" or "amount_std". */
    Optional<String> productIn(Column column) {
        Heading heading = Heading.of(column);
        Matcher parts = words.matcher(heading.words());
        if (parts.matches()) {
            String before = withoutFillers(requireNonNullElse(parts.group("before"), ""));
            return Optional.of(
                    before.isEmpty() ? withoutFillers(requireNonNullElse(parts.group("after"), "")) : before);
        }
        // A unit alone names a volume, as "litres" and "diesel_m3" do.
        boolean isVolume = this == VOLUME
                && heading.unit().isPresent()
                && !heading.per()
                && !heading.statesMoney()
                && !heading.words().matches(".*(price|preco|precio|prix|cost|custo|tax|margin|margem|densi).*")
                && Stream.of(values())
                        .noneMatch(other -> other.words.matcher(heading.words()).matches());
        return isVolume ? Optional.of(withoutFillers(heading.words())) : Optional.empty();
    }

    private static String withoutFillers(String words) {
        return PADDED.matcher(words).replaceFirst("${product}");
    }

    /** Returns whether the figure is money for one unit of fuel. */
    boolean isPrice() {
        return this != VOLUME && this != AMOUNT;
    }

    Reading.Role role() {
        return Reading.Role.valueOf(name());
    }

    Message noun() {
        return switch (this) {
            case REAL_PRICE -> Message.of("noun.real-price");
            case SELLING_PRICE -> Message.of("noun.selling-price");
            case DIFFERENTIAL -> Message.of("noun.differential");
            case VOLUME -> Message.of("noun.volume");
            case AMOUNT -> Message.of("noun.amount");
        };
    }
}
