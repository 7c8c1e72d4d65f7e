package dev.vigia.input;

import dev.vigia.InputException;
import dev.vigia.input.ReadOption.DecimalMark;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Handles the numbers, such as -999, that some programs write where a value is missing. */
public final class MissingCodes {
    private static final Pattern NINES = Pattern.compile("(?:-9{2,}|9{4,})(?:[.,](?:9+0*|0+))?");

    /** A number like -999 is taken for a real figure unless it is this many times beyond all the others. */
    private static final double FAR = 5;

    private static final int FEWEST_OTHERS = 6;

    private MissingCodes() {}

    /**
     * Returns the numbers without those that {@code --missing} names.
     *
     * @throws InputException if the option is not given, and a cell looks like such a code
     */
    public static Numbers apply(Numbers numbers) {
        Column column = numbers.column();
        ReadOptions options = column.table().options();
        if (!options.has(ReadOption.MISSING)) {
            refuseLikelyCode(numbers);
            return numbers;
        }
        List<String> stated = options.all(ReadOption.MISSING).stream()
                .filter(code -> !code.equals(ReadOption.NONE))
                .toList();
        List<Double> codes = stated.stream().map(MissingCodes::parse).toList();
        Numbers without =
                numbers.of(column.derive(row -> codes.contains(numbers.valueOrNaN(row)) ? "" : column.text(row)));
        long cells = column.present().count() - without.column().present().count();
        // A code that matches no cell is not an error, because a report's next delivery may have no missing value.
        // With --per this also runs on the sums, which have no codes left and need no note.
        if (cells > 0 || !(codes.isEmpty() || options.has(ReadOption.PER))) {
            column.table().log().assume("reading.missing-codes", column.name(), ReadingLog.few(stated), cells);
        }
        return without;
    }

    private static double parse(String code) {
        return NumberText.parse(code.replace(',', '.'), DecimalMark.POINT)
                .orElseThrow(() -> InputException.of("error.missing-code-not-a-number", code))
                .doubleValue();
    }

    /** A negative count is a correction or an impossible row, and the readers of counts deal with both. */
    private static void refuseLikelyCode(Numbers numbers) {
        Column column = numbers.column();
        int[] nines = IntStream.range(0, column.table().size())
                .filter(row -> isNines(column.text(row)) && !(numbers.areCounts() && numbers.valueOrNaN(row) < 0))
                .toArray();
        if (nines.length == 0) {
            return;
        }
        DoubleSummaryStatistics others = IntStream.range(0, column.table().size())
                .filter(row -> !isNines(column.text(row)))
                .mapToDouble(numbers::valueOrNaN)
                .filter(Double::isFinite)
                .summaryStatistics();
        for (int row : nines) {
            double code = numbers.valueOrNaN(row);
            if (others.getCount() >= FEWEST_OTHERS
                    && (code < 0 ? FAR * others.getMin() > code : FAR * others.getMax() < code)) {
                String cell = column.text(row);
                throw column.error(row, "error.possible-missing-code", cell)
                        .offering(ReadOption.MISSING.name(), List.of(cell, ReadOption.NONE));
            }
        }
    }

    private static boolean isNines(String cell) {
        return (cell.startsWith("9999") || cell.startsWith("-99"))
                && NINES.matcher(cell).matches();
    }
}
