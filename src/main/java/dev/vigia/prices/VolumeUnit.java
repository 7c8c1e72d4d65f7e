package dev.vigia.prices;

import dev.vigia.InputException;
import dev.vigia.Names;
import java.math.BigDecimal;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The units in which fuel is measured. Their sizes are exact, by definition; a weight also needs a density. */
public enum VolumeUnit {
    // Longer names come first, because "thousand litres" contains "litres".
    MILLION_LITRES("1000000", "(millions?|milhoes|millones|mn|mio)_(of_|de_)?(l|lit(re|er|ro)s?)|megalit(re|er|ro)s?"),
    THOUSAND_LITRES(
            "1000",
            "(thousands?|milhares|miles|mil|milliers|1?_?000s?)_?(of_|de_)?(l|lit(re|er|ro)s?)|kl|kilolit(re|er|ro)s?"),
    CUBIC_METRES("1000", "m3|cbm|cubic_met(re|er)s?|metros?_cubicos?|metres?_cubes?"),
    HECTOLITRES("100", "hl|hectolit(re|er|ro)s?"),
    IMPERIAL_GALLONS("4.54609", "(imp|imperial|uk)_?gal(lons?)?"),
    US_GALLONS("3.785411784", "(us_?)?gal(lons?)?|galao|galoes|galon(es)?"),
    BARRELS("158.987294928", "bbls?|barrels?|barril(es)?|barris|barils?"),
    TONNES("1000", "t|mt|(metric_)?ton(ne)?s?|toneladas?"),
    KILOGRAMS("1", "kgs?|kilos?|kilogram(me)?s?|quilos?|quilogramas?"),
    LITRES("1", "l|lts?|ltrs?|lit(re|er|ro)s?|litri");

    private final BigDecimal size;
    private final Pattern names;

    VolumeUnit(String size, String names) {
        this.size = new BigDecimal(size);
        this.names = Pattern.compile(names);
    }

    /** Returns the unit that {@code name} stands for, such as "bbl", "m³" or "thousand litres". */
    public static Optional<VolumeUnit> named(String name) {
        String key = Names.fold(name.replace('³', '3'));
        return Stream.of(values())
                .filter(unit -> unit.names.matcher(key).matches())
                .findFirst();
    }

    /**
     * Returns the unit that a user typed, by its own name or a usual one.
     *
     * @throws InputException if it is no unit
     */
    public static VolumeUnit choose(String typed) {
        return named(typed).orElseGet(() -> Names.choose(VolumeUnit.class, typed, "unit"));
    }

    public boolean isWeight() {
        return this == TONNES || this == KILOGRAMS;
    }

    /**
     * Returns the litres in one unit.
     *
     * @param density in kilograms a litre; only a weight asks for it
     */
    public BigDecimal litres(Supplier<BigDecimal> density) {
        return isWeight() ? Money.quotient(size, density.get()) : size;
    }

    /**
     * Returns a density in kilograms a litre. No fuel is near both 0.845 and 845, so either way of writing it is safe.
     *
     * @throws InputException if it is not a fuel's density in kilograms a litre or a cubic metre
     */
    public static BigDecimal density(BigDecimal written) {
        BigDecimal perLitre = written.doubleValue() > 100 ? written.movePointLeft(3) : written;
        if (perLitre.doubleValue() < 0.4 || perLitre.doubleValue() > 1.1) {
            throw InputException.of("error.implausible-density", written.toPlainString());
        }
        return perLitre;
    }
}
