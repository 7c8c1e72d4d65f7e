package dev.vigia.input.prices;

import dev.vigia.Names;
import dev.vigia.input.ReadingLog;
import dev.vigia.input.Table;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** Warns of rows and names that may have been entered twice. Either could be right, so nothing is changed. */
final class LookAlikes {
    private static final int MOST_NAMES = 200;
    private static final int SHORTEST_MISSPELT = 5;

    private LookAlikes() {}

    /** Warns of those of {@code rows} that repeat another in every cell. */
    static void warnOfRepeatedRows(Table table, IntStream rows) {
        Map<List<String>, List<Integer>> alike = rows.boxed()
                .collect(Collectors.groupingBy(
                        row -> table.columns().stream()
                                .map(column -> column.text(row).toLowerCase(Locale.ROOT))
                                .toList(),
                        LinkedHashMap::new,
                        Collectors.toList()));
        List<String> repeated = alike.values().stream()
                .filter(same -> same.size() > 1)
                .map(same -> same.stream()
                        .map(row -> Integer.toString(table.rowNumber(row)))
                        .collect(Collectors.joining(" = ")))
                .toList();
        if (!repeated.isEmpty()) {
            table.log().warn("reading.repeated-rows", ReadingLog.few(repeated));
        }
    }

    /** Warns of names that are one letter apart, or are the same fuel in two languages. */
    static void warnOfSimilarNames(Table table, Map<String, List<Integer>> rowsByName) {
        List<String> names = rowsByName.keySet().stream()
                .filter(name -> !name.isEmpty())
                .limit(MOST_NAMES)
                .toList();
        Function<String, String> rows = name -> table.rowNumbers(
                rowsByName.getOrDefault(name, List.of()).stream().mapToInt(row -> row));
        for (int i = 0; i < names.size(); i++) {
            for (String other : names.subList(i + 1, names.size())) {
                if (Fuel.areSynonyms(names.get(i), other) || isMisspelling(names.get(i), other)) {
                    table.log()
                            .warn(
                                    "reading.similar-names",
                                    names.get(i),
                                    rows.apply(names.get(i)),
                                    other,
                                    rows.apply(other));
                }
            }
        }
    }

    /** Names that differ in a number or in a one-letter word, as RON 95 and RON 97 do, are different grades. */
    private static boolean isMisspelling(String one, String other) {
        UnaryOperator<String> grade = name -> Names.fold(name).replaceAll("\\p{L}{2,}|_", "");
        String first = Names.fold(one).replace("_", "");
        String second = Names.fold(other).replace("_", "");
        char[][] letters = {first.toCharArray(), second.toCharArray()};
        Stream.of(letters).forEach(Arrays::sort);
        int distance = LevenshteinDistance.getDefaultInstance().apply(first, second);
        return Math.max(first.length(), second.length()) >= SHORTEST_MISSPELT
                && grade.apply(one).equals(grade.apply(other))
                && (distance <= 1 || (distance == 2 && Arrays.equals(letters[0], letters[1])));
    }
}
