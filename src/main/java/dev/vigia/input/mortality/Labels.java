package dev.vigia.input.mortality;

import dev.vigia.input.Column;
import dev.vigia.input.layout.Dimension;
import dev.vigia.mortality.Stratum;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A column whose cells name strata. Spellings that differ only in case or accents are one stratum.
 *
 * @param kind what the column divides the population by, as {@link Stratum#dimension} names it
 * @param strata the stratum of each of the dimension's codes
 */
public record Labels(Dimension dimension, String kind, List<Stratum> strata) {
    private static final int MOST_STRATA = 500;

    public static Labels of(Column column) {
        return of(Dimension.of(column));
    }

    static Labels of(Dimension spelled) {
        Column column = spelled.column();
        List<String> texts = spelled.labels();
        if (texts.size() > MOST_STRATA) {
            throw column.error(0, "error.too-many-labels", MOST_STRATA);
        }
        boolean ages =
                texts.stream().filter(text -> Headings.ages(text).isPresent()).count() * 2 > texts.size();
        String kind = ages ? Stratum.AGE : Headings.dimension(column);
        // Beside H for "homem", M is "mulher".
        boolean portugueseInitials = kind.equals(Stratum.SEX) && texts.stream().anyMatch("h"::equalsIgnoreCase);
        List<Stratum> named = texts.stream()
                .map(text -> Headings.isTotal(text)
                        ? Stratum.TOTAL
                        : Headings.stratum(
                                kind, portugueseInitials && text.equalsIgnoreCase("m") ? "mulher" : text, text))
                .toList();
        Map<Stratum, Integer> first = new HashMap<>();
        int[] firstSpelling = IntStream.range(0, texts.size())
                .map(code -> first.computeIfAbsent(named.get(code), unused -> code))
                .toArray();
        Dimension merged = first.size() == texts.size()
                ? spelled
                : Dimension.of(
                        column, row -> texts.get(firstSpelling[spelled.codes().at(row)]));
        return new Labels(
                merged,
                kind,
                merged.labels().stream()
                        .map(text -> named.get(texts.indexOf(text)))
                        .toList());
    }

    public Stratum at(int row) {
        return strata.get(dimension.codes().at(row));
    }

    /** Returns the strata that someone with these labels belongs to: the total, each label, and the cell of region by age. */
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
