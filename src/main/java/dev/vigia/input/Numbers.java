package dev.vigia.input;

import dev.vigia.Names;
import dev.vigia.input.ReadOption.DecimalMark;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** A column read as numbers. */
public final class Numbers {
    private static final Pattern POINTED = Pattern.compile("-?\\d{1,18}\\.\\d{1,20}");
    private static final int LONGEST_PLAIN = 15;
    private static final int CELLS_TO_SETTLE = 2_000;

    private final Column column;
    private final boolean areCounts;
    private final Optional<DecimalMark> shown;
    private final DecimalMark mark;

    Numbers(Column column, boolean areCounts) {
        this.column = column;
        this.areCounts = areCounts;
        shown = column.table().options().get(ReadOption.DECIMAL).or(() -> evidence(column));
        mark = shown.orElseGet(this::withoutEvidence);
    }

    private Numbers(Numbers source, Column column) {
        this.column = column;
        areCounts = source.areCounts;
        shown = source.shown;
        mark = source.mark;
    }

    /** Returns the same reading for a column that has some of this one's cells. */
    Numbers of(Column some) {
        return new Numbers(this, some);
    }

    boolean areCounts() {
        return areCounts;
    }

    /** Records the decimal mark in the reading, where the numbers have one. */
    public Numbers logged() {
        ReadingLog log = column.table().log();
        if (shown.isPresent()) {
            log.detail("reading.decimal-" + Names.of(mark));
            log.settle(ReadOption.DECIMAL, mark);
        } else {
            doubtful()
                    .ifPresent(cell -> log.assume(
                            "reading.decimal-assumed",
                            cell,
                            NumberText.parse(cell, mark)
                                    .map(BigDecimal::toPlainString)
                                    .orElse(cell)));
        }
        return this;
    }

    private Optional<String> doubtful() {
        return column.present()
                .filter(cell -> !isPlain(cell) && NumberText.isAmbiguous(cell))
                .findFirst();
    }

    private static Optional<DecimalMark> evidence(Column column) {
        return column
                .present()
                .map(NumberText::evidence)
                .flatMap(Optional::stream)
                .limit(CELLS_TO_SETTLE)
                .collect(Collectors.groupingBy(found -> found, TreeMap::new, Collectors.counting()))
                .entrySet()
                .stream()
                .max(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey);
    }

    private DecimalMark withoutEvidence() {
        Optional<String> doubtful = doubtful();
        if (doubtful.isEmpty()) {
            return DecimalMark.POINT;
        }
        String cell = doubtful.get();
        boolean hasPoint = cell.contains(".");
        if (areCounts) {
            boolean padded = column.present().allMatch(count -> count.endsWith("000"));
            return hasPoint == padded ? DecimalMark.POINT : DecimalMark.COMMA;
        }
        Table table = column.table();
        return table.columns().stream()
                .filter(other -> other.holdsNumbers() && !other.holdsDates())
                .map(Numbers::evidence)
                .flatMap(Optional::stream)
                .findFirst()
                .or(() -> Optional.of(DecimalMark.POINT)
                        .filter(point -> hasPoint
                                && (table.isCommaSeparated() || table.columns().size() == 1)))
                .orElseThrow(() -> column.error(column.rowOf(cell), "error.ambiguous-decimal-mark", cell)
                        .offering(ReadOption.DECIMAL.name(), List.of("point", "comma")));
    }

    private static boolean isPlain(String cell) {
        for (int i = 0; i < cell.length(); i++) {
            if (cell.charAt(i) < '0' || cell.charAt(i) > '9') {
                return false;
            }
        }
        return !cell.isEmpty() && cell.length() <= LONGEST_PLAIN;
    }

    /**
     * Refuses a figure that is merged over several rows, for a column that is added up. It could belong to each of
     * the rows, or to all of them together.
     */
    public Numbers unmerged() {
        column.firstMerged().ifPresent(row -> {
            throw column.error(row, "error.merged-figure");
        });
        return this;
    }

    /** Returns NaN for a missing value. */
    public double value(int row) {
        String cell = column.text(row);
        return isPlain(cell)
                ? Long.parseLong(cell)
                : mark == DecimalMark.POINT && POINTED.matcher(cell).matches()
                        ? Double.parseDouble(cell)
                        : exact(row).map(BigDecimal::doubleValue).orElse(Double.NaN);
    }

    /** Returns an empty result for a missing value. */
    public Optional<BigDecimal> exact(int row) {
        if (column.isMissing(row)) {
            return Optional.empty();
        }
        String cell = column.text(row);
        return Optional.of(NumberText.parse(cell, mark)
                .orElseThrow(() -> NumberText.isNumber(cell)
                        ? column.error(
                                row,
                                mark == ReadOption.DecimalMark.POINT
                                        ? "error.not-decimal-point"
                                        : "error.not-decimal-comma",
                                cell)
                        : column.error(row, "error.cell-not-a-number", cell)));
    }

    /** Returns NaN for a cell that is missing or is not a number, where {@link #value} would quote it in an error. */
    public double valueOrNaN(int row) {
        String cell = column.text(row);
        return isPlain(cell)
                ? Long.parseLong(cell)
                : mark == DecimalMark.POINT && POINTED.matcher(cell).matches()
                        ? Double.parseDouble(cell)
                        : NumberText.parse(cell, mark)
                                .map(BigDecimal::doubleValue)
                                .orElse(Double.NaN);
    }

    public Column column() {
        return column;
    }
}
