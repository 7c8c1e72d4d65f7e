package dev.vigia.input.layout;

import dev.vigia.input.Column;
import dev.vigia.input.ReadOption;
import dev.vigia.input.Reading.Role;
import dev.vigia.input.Table;
import dev.vigia.input.UndatedRows;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The columns that tell apart the rows of one period. They are found from the rows, whatever their headings say.
 *
 * @param all the dimensions, in the order of {@code --by} and then of the table
 * @param groupings other labels that follow from a dimension, as a region follows from a district
 */
public record Dimensions(Codes periods, List<Dimension> all, List<Dimension> groupings) {
    /** Fewer repeated periods than this share of the rows are more likely a mistake than a second series. */
    private static final double FEWEST_REPEATS = 0.1;

    private static final int SAMPLE_ROWS = 2_000;

    /**
     * Finds the dimensions among the columns that have no role yet, and gives them theirs. Rows may still repeat, and
     * the caller decides what that means.
     *
     * @param periods groups the rows by period
     * @param isLabel accepts the columns whose headings show that they hold labels; {@code --by} adds to them
     * @param isValue accepts the columns that hold figures and so cannot be labels
     */
    public static Dimensions find(Table table, Codes periods, Predicate<Column> isLabel, Predicate<Column> isValue) {
        List<Column> stated = table.columns(ReadOption.BY);
        List<Column> free = table.freeColumns().stream()
                .filter(column -> !stated.contains(column) && !isValue.test(column))
                .toList();
        List<Column> given =
                Stream.concat(stated.stream(), free.stream().filter(isLabel)).toList();
        List<Column> others = free.stream()
                .filter(column -> !given.contains(column) && !column.isRemarks())
                .toList();
        Search search = new Search(table, periods, given, others, false);
        if (!search.keys.isUnique()
                && Stream.concat(given.stream(), others.stream()).anyMatch(UndatedRows::leavesRepeatsBlank)) {
            Search filled = new Search(table, periods, given, others, true);
            search = filled.keys.isUnique() ? filled : search;
        }
        return search.result(stated);
    }

    /** Groups the rows that have the same labels, and so make one series. */
    public Codes series() {
        return joined(Codes.same(periods.rows()), all);
    }

    /** Groups the rows that differ only in {@code dimension}. */
    public Codes across(Dimension dimension) {
        return joined(
                periods, all.stream().filter(other -> !other.equals(dimension)).toList());
    }

    /** Returns the same dimensions in another table that has their columns, such as one of sums. */
    public Dimensions in(Table table, Codes itsPeriods) {
        UnaryOperator<List<Dimension>> moved = some -> some.stream()
                .map(each -> Dimension.of(table.column(each.name())))
                .toList();
        return new Dimensions(itsPeriods, moved.apply(all), moved.apply(groupings));
    }

    private static Codes joined(Codes start, List<Dimension> dimensions) {
        Codes codes = start;
        for (Dimension dimension : dimensions) {
            codes = codes.and(dimension.codes());
        }
        return codes;
    }

    private static final class Search {
        private final Table table;
        private final Codes periods;
        private final boolean fillsDown;
        private final List<Dimension> chosen = new ArrayList<>();
        private final List<Dimension> spare = new ArrayList<>();
        private Codes keys;

        Search(Table table, Codes periods, List<Column> given, List<Column> others, boolean fillsDown) {
            this.table = table;
            this.periods = periods;
            this.fillsDown = fillsDown;
            given.forEach(column -> chosen.add(labelsOf(column)));
            keys = joined(periods, chosen);
            if (keys.isUnique() && chosen.isEmpty()) {
                return;
            }
            others.stream()
                    .filter(column -> !column.holdsNumbers())
                    .map(this::labelsOf)
                    .filter(words -> words.labels().size() > 1 && isReused(words))
                    .forEach(spare::add);
            addWhileUseful(spare);
            if (!keys.isUnique()) {
                addNumericCodes(others.stream().filter(Column::holdsNumbers).toList());
            }
        }

        private Dimension labelsOf(Column column) {
            return fillsDown && UndatedRows.leavesRepeatsBlank(column)
                    ? Dimension.of(column, UndatedRows.cellsFilledDown(column)::get)
                    : Dimension.of(column);
        }

        /** A text that differs on every row is a reference or a comment, unless the table has hardly any periods. */
        private boolean isReused(Dimension words) {
            return periods.count() <= 2 || 4L * words.labels().size() <= 3L * table.size();
        }

        /** Takes the finest column first, so that a region is not taken beside the districts that it follows from. */
        private void addWhileUseful(List<Dimension> candidates) {
            while (!keys.isUnique() && !candidates.isEmpty()) {
                List<Codes> finer =
                        candidates.stream().map(each -> keys.and(each.codes())).toList();
                int best = IntStream.range(0, finer.size())
                        .boxed()
                        .max(Comparator.comparingInt(i -> finer.get(i).count()))
                        .orElseThrow();
                if (finer.get(best).count() - keys.count()
                                < Math.max(1, FEWEST_REPEATS * finer.get(best).count())
                        && !(finer.get(best).isUnique() && comesInBlocks(candidates.get(best), 3))) {
                    return;
                }
                keys = finer.get(best);
                chosen.add(candidates.remove(best));
            }
        }

        /** Numbers are codes only if they finish the job and leave a column for the figures. */
        private void addNumericCodes(List<Column> numeric) {
            List<Dimension> candidates = new ArrayList<>(numeric.stream()
                    .filter(column -> column.mostly(cell -> cell.matches("-?\\d+")) && repeatsEarly(column))
                    .map(this::labelsOf)
                    .filter(codes -> codes.labels().size() > 1 && (fillsGrid(codes) || comesInBlocks(codes, 2)))
                    .toList());
            Codes before = keys;
            int words = chosen.size();
            addWhileUseful(candidates);
            boolean leavesFigures = table.freeColumns().stream()
                    .anyMatch(column -> column.holdsNumbers()
                            && chosen.stream().noneMatch(each -> each.column().equals(column)));
            if (keys.isUnique() && leavesFigures) {
                spare.addAll(candidates.stream().filter(this::isAlias).toList());
            } else {
                keys = before;
                chosen.subList(words, chosen.size()).clear();
            }
        }

        /** Spares a long column of figures from being numbered. */
        private boolean repeatsEarly(Column column) {
            int rows = Math.min(table.size(), SAMPLE_ROWS);
            return Codes.of(rows, column::text).count() <= 0.75 * rows;
        }

        /** Whether most of the codes appear in most periods, which figures do not. */
        private boolean fillsGrid(Dimension codes) {
            return 2L * periods.and(codes.codes()).count()
                    > (long) periods.count() * codes.labels().size();
        }

        /** Whether each label has its rows together, and at least {@code fewest} of them. */
        private boolean comesInBlocks(Dimension dimension, int fewest) {
            return Stream.of(dimension.codes().groups())
                    .allMatch(rows -> rows.length >= fewest && rows[rows.length - 1] - rows[0] < rows.length);
        }

        private boolean isAlias(Dimension other) {
            return chosen.stream().anyMatch(dimension -> areAliases(dimension, other));
        }

        private static boolean areAliases(Dimension one, Dimension other) {
            return one.labels().size() == other.labels().size() && one.codes().determines(other.codes());
        }

        Dimensions result(List<Column> stated) {
            List<Dimension> named = new ArrayList<>();
            for (Dimension dimension : chosen) {
                if (stated.contains(dimension.column())) {
                    named.add(dimension);
                } else if (dimension.labels().size() == 1
                        || named.stream().noneMatch(earlier -> areAliases(earlier, dimension))) {
                    named.add(clearestAlias(dimension).orElse(dimension));
                }
            }
            named.sort(Comparator.comparingInt(dimension -> stated.contains(dimension.column())
                    ? stated.indexOf(dimension.column())
                    : stated.size() + table.columns().indexOf(dimension.column())));
            for (Dimension dimension : named) {
                table.log().use(dimension.column(), Role.LABEL);
                if (fillsDown && UndatedRows.leavesRepeatsBlank(dimension.column())) {
                    table.log().assume("reading.filled-down", dimension.name());
                }
            }
            Stream.concat(chosen.stream(), spare.stream().filter(this::isAlias))
                    .forEach(alias -> table.log().use(alias.column(), Role.REPEATS));
            return new Dimensions(
                    periods,
                    List.copyOf(named),
                    spare.stream()
                            .filter(other -> !isAlias(other)
                                    && named.stream()
                                            .anyMatch(each -> each.codes().determines(other.codes())))
                            .toList());
        }

        /** Readers know a name better than its code. */
        private Optional<Dimension> clearestAlias(Dimension dimension) {
            return spare.stream()
                    .filter(other -> areAliases(dimension, other) && smallLetters(other) > 0)
                    .findFirst()
                    .filter(unused -> smallLetters(dimension) == 0);
        }

        private static long smallLetters(Dimension dimension) {
            return dimension.labels().stream()
                    .flatMapToInt(String::chars)
                    .filter(Character::isLowerCase)
                    .count();
        }
    }
}
