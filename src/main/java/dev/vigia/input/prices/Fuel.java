package dev.vigia.input.prices;

import dev.vigia.Names;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The common fuels and their names in several languages. They are hints: a product may have any name. */
enum Fuel {
    DIESEL("diesel|gasoleo|gas_?oil|gazole|ago"),
    GASOLINE("gasoline|gasolinas?|petrol|essence|benzin[ae]?|mogas|pms|unleaded|ron_?\\d\\d"),
    JET("jet|jet_?a_?1|avtur"),
    KEROSENE("kerosene|kerosine|querosene|queroseno|petroleo|paraffin|dpk"),
    BOTTLED_GAS("lpg|gpl|glp|butan[eo]|propan[eo]"),
    FUEL_OIL("fuel_oil|fueloleo|hfo|mazout");

    private final Pattern name;
    private final Pattern within;

    Fuel(String names) {
        name = Pattern.compile(names);
        within = Pattern.compile("(.*_)?(" + names + ")(_.*)?");
    }

    /** Returns the fuel that a label mentions, as "Premium diesel" does. */
    static Optional<Fuel> in(String label) {
        return Stream.of(values())
                .filter(fuel -> fuel.within.matcher(Names.fold(label)).matches())
                .findFirst();
    }

    /** Returns whether two labels are each nothing but a name of the same fuel, with no grade. */
    static boolean areSynonyms(String one, String other) {
        return Stream.of(values())
                .anyMatch(fuel -> Stream.of(one, other)
                        .map(Names::fold)
                        .allMatch(key -> fuel.name.matcher(key).matches() && !key.matches("ron.*")));
    }
}
