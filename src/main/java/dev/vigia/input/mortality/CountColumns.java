package dev.vigia.input.mortality;

import static java.util.Objects.requireNonNull;

import dev.vigia.InputException;
import dev.vigia.Names;
import dev.vigia.input.Column;
import dev.vigia.input.ColumnChoice;
import dev.vigia.input.Numbers;
import dev.vigia.input.Table;
import dev.vigia.mortality.Stratum;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Which strata each cell of a table of counts adds to, whether the table is long (labels in rows) or wide. */
final class CountColumns {
    /** A column of counts, and the stratum that its heading names. */
    record Counts(Column column, Numbers numbers, Stratum stratum, boolean addsToTotal) {}

    private record Key(List<Stratum> labels, Stratum heading) {}

    private final List<Counts> counts;
    private final List<Labels> labels;
    private final List<Labels> shown;
    private final Map<Key, List<Stratum>> targets = new HashMap<>();

    private CountColumns(List<Counts> counts, List<Labels> labels, List<Labels> shown) {
        this.counts = counts;
        this.labels = labels;
        this.shown = shown;
    }

    static CountColumns of(Table table, List<Column> dates, ColumnChoice choice, Findings findings) {
        List<Column> by = choice.by().stream().map(table::column).toList();
        List<Column> values =
                choice.values().stream().map(table::column).distinct().toList();
        List<Column> others = table.columns().stream()
                .filter(column -> !dates.contains(column)
                        && !values.contains(column)
                        && !column.isEmpty()
                        && !column.name().isEmpty())
                .toList();
        List<Column> naming = others.stream()
                .filter(column -> by.contains(column) || namesStrata(table, column))
                .toList();
        List<Column> numeric = others.stream()
                .filter(column -> !naming.contains(column) && column.holdsNumbers())
                .toList();
        Map<Column, Labels> labels = new LinkedHashMap<>();
        naming.forEach(column -> labels.put(column, new Labels(column, table.size())));
        List<Labels> shown = naming.stream()
                .filter(column ->
                        by.isEmpty() ? requireNonNull(labels.get(column)).size() > 1 : by.contains(column))
                .map(labels::get)
                .toList();
        List<Counts> counts = values.isEmpty() ? recognise(table, numeric, findings) : chosen(values, numeric);
        return new CountColumns(counts, List.copyOf(labels.values()), shown);
    }

    /** Words in most rows, or numbers under a heading such as "region"; remarks and weekday names are neither. */
    private static boolean namesStrata(Table table, Column column) {
        if (column.holdsNumbers()) {
            return Headings.knownDimension(column.key()).isPresent()
                    && Headings.ofColumn(column).isEmpty();
        }
        return table.find(Headings.COUNT).filter(column::equals).isEmpty()
                && !column.holdsDates()
                && !column.isRemarks()
                && !column.key().matches("source|fonte|weekday|day_of_week|dia_da_semana|status|flag")
                && 2
                                * IntStream.range(0, table.size())
                                        .filter(column::isMissing)
                                        .count()
                        < table.size();
    }

    private static List<Counts> chosen(List<Column> values, List<Column> unchosen) {
        Optional<Column> total = unchosen.stream()
                .filter(column -> Headings.isTotal(column.name()))
                .findFirst();
        if (values.size() == 1
                && (total.isEmpty() || Headings.ofColumn(values.get(0)).isEmpty())) {
            return List.of(whole(values.get(0)));
        }
        return wide(Stream.concat(total.stream(), values.stream()).toList());
    }

    private static List<Counts> recognise(Table table, List<Column> numeric, Findings findings) {
        Optional<Column> total = numeric.stream()
                .filter(column -> Headings.isTotal(column.name()))
                .findFirst();
        Optional<Column> count =
                table.find(Headings.COUNT).filter(column -> total.isEmpty() || numeric.contains(column));
        if (count.isPresent() || numeric.size() == 1) {
            return List.of(whole(count.orElseGet(() -> numeric.get(0))));
        }
        List<Column> known = numeric.stream()
                .filter(column -> Headings.ofColumn(column).isPresent())
                .toList();
        List<Column> unknown =
                numeric.stream().filter(column -> !known.contains(column)).toList();
        if (total.isPresent() && !unknown.isEmpty() && addUpTo(unknown, total.get(), table.size())) {
            return wide(numeric);
        }
        if (known.isEmpty() || (total.isEmpty() && !unknown.isEmpty())) {
            throw numeric.isEmpty()
                    ? new InputException(
                            table.name(), "no column holds counts", "Add one, or give individual records an id column")
                    : new InputException(
                            table.name(),
                            "it is not clear which columns count the deaths",
                            "Choose with the value option. "
                                    + Names.suggest(
                                            "deaths",
                                            numeric.stream().map(Column::name).toList()));
        }
        if (!unknown.isEmpty()) {
            findings.warn(table.name() + ": " + unknown.size()
                    + " columns that are not a region, an age group or a sex were not used, such as \""
                    + unknown.get(0).name() + "\"; the value option selects them");
        }
        return wide(known);
    }

    private static boolean addUpTo(List<Column> parts, Column total, int rows) {
        List<Numbers> numbers = parts.stream().map(Column::counts).toList();
        Numbers totals = total.counts();
        return 2
                        * IntStream.range(0, rows)
                                .filter(row -> numbers.stream()
                                                .mapToDouble(part -> part.valueOrNaN(row))
                                                .sum()
                                        == totals.valueOrNaN(row))
                                .count()
                > rows;
    }

    private static Counts whole(Column column) {
        return new Counts(column, column.counts(), Stratum.TOTAL, true);
    }

    /** With no column for the total, the columns of the first dimension add up to it. */
    private static List<Counts> wide(List<Column> columns) {
        List<Stratum> strata = columns.stream()
                .map(column -> Headings.ofColumn(column)
                        .orElseGet(() -> Headings.stratum(Headings.OTHER, column.name(), column.name())))
                .toList();
        String summed = strata.contains(Stratum.TOTAL)
                ? Stratum.TOTAL.dimension()
                : strata.get(0).dimension();
        List<Counts> counts = new ArrayList<>();
        for (int i = 0; i < columns.size(); i++) {
            if (strata.indexOf(strata.get(i)) < i) {
                throw columns.get(i)
                        .problem(
                                0,
                                "it counts the same people as \""
                                        + columns.get(strata.indexOf(strata.get(i)))
                                                .name() + "\"",
                                "Choose one with the value option");
            }
            counts.add(new Counts(
                    columns.get(i),
                    columns.get(i).counts(),
                    strata.get(i),
                    strata.get(i).dimension().equals(summed)));
        }
        return counts;
    }

    List<Counts> counts() {
        return counts;
    }

    /** Everything that tells this row from others of the same date. */
    List<Stratum> labelsAt(int row) {
        return labels.stream().map(column -> column.at(row)).toList();
    }

    List<Stratum> targets(int row, Counts column) {
        return targets.computeIfAbsent(new Key(labelsAt(row), column.stratum), unused -> findTargets(row, column));
    }

    /** Where a column has rows of totals, those stand for its parts, which would otherwise be counted twice. */
    private List<Stratum> findTargets(int row, Counts column) {
        List<Stratum> own = Stream.concat(shown.stream().map(label -> label.at(row)), Stream.of(column.stratum))
                .filter(label -> !label.isTotal())
                .toList();
        return Labels.memberships(own).stream()
                .distinct()
                .filter(target -> {
                    Predicate<Stratum> isKept = label -> label.equals(target.region())
                            || (label.dimension().equals(target.dimension())
                                    && label.key().equals(target.key()));
                    return (column.addsToTotal || isKept.test(column.stratum))
                            && (!column.stratum.isTotal()
                                    || counts.stream()
                                            .noneMatch(other -> !other.stratum.isTotal()
                                                    && other.stratum.dimension().equals(target.dimension())))
                            && labels.stream()
                                    .allMatch(label -> !label.hasTotals()
                                            || label.size() == 1
                                            || label.at(row).isTotal()
                                            || isKept.test(label.at(row)));
                })
                .toList();
    }
}
