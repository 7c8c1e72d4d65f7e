package dev.vigia.input.mortality;

import static java.util.Objects.requireNonNull;

import dev.vigia.input.Column;
import dev.vigia.mortality.AgeGroup;
import dev.vigia.mortality.Stratum;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A column whose cells name strata. Spellings that differ only in case or accents are one stratum. */
final class Labels {
    private static final int MOST_STRATA = 500;

    private final Column column;
    private final String dimension;
    private final Map<String, Stratum> byText = new HashMap<>();

    Labels(Column column, int rows) {
        this.column = column;
        Set<String> texts =
                IntStream.range(0, rows).mapToObj(column::text).collect(Collectors.toCollection(LinkedHashSet::new));
        if (texts.size() > MOST_STRATA) {
            throw column.problem(
                    0,
                    "the column has more than " + MOST_STRATA + " different labels",
                    "Choose the columns that divide the population with the by option");
        }
        boolean ages =
                texts.stream().filter(text -> AgeGroup.parse(text).isPresent()).count() * 2 > texts.size();
        dimension = ages ? Stratum.AGE : Headings.dimension(column);
        // Beside H for "homem", M is "mulher".
        boolean portugueseInitials =
                dimension.equals(Stratum.SEX) && texts.stream().anyMatch("h"::equalsIgnoreCase);
        Map<Stratum, Stratum> firstSpelling = new HashMap<>();
        for (String text : texts) {
            String label = portugueseInitials && text.equalsIgnoreCase("m") ? "mulher" : text;
            Stratum stratum = Headings.isTotal(text) ? Stratum.TOTAL : Headings.stratum(dimension, label, text);
            byText.put(text, firstSpelling.computeIfAbsent(stratum, same -> same));
        }
    }

    String dimension() {
        return dimension;
    }

    Stratum at(int row) {
        return requireNonNull(byText.get(column.text(row)));
    }

    /** Whether some rows are the total of the others. */
    boolean hasTotals() {
        return byText.containsValue(Stratum.TOTAL);
    }

    int size() {
        return new HashSet<>(byText.values()).size();
    }

    /** The strata that someone with these labels belongs to: the total, each label, and the cell of region by age. */
    static List<Stratum> memberships(List<Stratum> labels) {
        List<Stratum> strata = new ArrayList<>(List.of(Stratum.TOTAL));
        strata.addAll(labels);
        of(labels, Stratum.REGION)
                .ifPresent(region -> of(labels, Stratum.AGE).ifPresent(age -> strata.add(age.within(region))));
        return strata;
    }

    private static Optional<Stratum> of(List<Stratum> labels, String dimension) {
        return labels.stream()
                .filter(label -> label.dimension().equals(dimension))
                .findFirst();
    }
}
