package dev.vigia.input;

import dev.vigia.InputException;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * The month or week in which a table's years start. It is not the first in a fiscal year, a school year or an influenza
 * season, and the later parts of such a year belong to the next calendar year.
 *
 * @param parts the column to name if the calendar year cannot be told
 */
record YearStart(Column parts, PeriodUnit unit, int first) {
    /** Finds the start from a list of the year's parts, such as the headings "Apr" to "Mar". */
    static YearStart ofList(Column parts, PeriodUnit unit, List<String> names) {
        int[] numbers = names.stream()
                .mapToInt(name -> YearPart.number(unit, name))
                .filter(number -> number > 0)
                .distinct()
                .toArray();
        long falls = IntStream.range(1, numbers.length)
                .filter(i -> numbers[i] < numbers[i - 1])
                .count();
        boolean wraps = numbers.length > 2 && falls == 1 && numbers[numbers.length - 1] < numbers[0];
        return new YearStart(parts, unit, wraps ? numbers[0] : 1);
    }

    /** Finds the start from neighbouring rows in which the year changes while the parts simply count on. */
    static YearStart ofRows(IntFunction<String> years, Column parts, PeriodUnit unit) {
        Map<Integer, Integer> starts = new TreeMap<>();
        int changes = 0;
        for (int row = 1; row < parts.table().size(); row++) {
            String year = years.apply(row);
            String before = years.apply(row - 1);
            if (!year.equals(before)) {
                int part = YearPart.number(unit, parts.text(row));
                int partBefore = YearPart.number(unit, parts.text(row - 1));
                int direction = firstYear(year) - firstYear(before);
                changes += Math.abs(direction) == 1 ? 1 : 0;
                if (Math.abs(direction) == 1 && part - partBefore == direction) {
                    starts.merge(Math.max(part, partBefore), 1, Integer::sum);
                }
            }
        }
        int all = changes;
        return new YearStart(
                parts,
                unit,
                starts.entrySet().stream()
                        .filter(start -> 2 * start.getValue() > all)
                        .mapToInt(Map.Entry::getKey)
                        .findFirst()
                        .orElse(1));
    }

    private static int firstYear(String text) {
        return DateText.firstYear(text).orElse(0);
    }

    boolean isCalendar() {
        return first == 1;
    }

    /**
     * Writes one part of a year as a period of the calendar.
     *
     * @throws InputException if the year runs into another, and its name does not say which two they are
     */
    String spell(String year, String part) {
        if (isCalendar() || firstYear(year) == 0) {
            return YearPart.spell(year, unit, part);
        }
        if (!DateText.isSplitYear(year)) {
            int named = firstYear(year);
            throw parts.error(
                    "error.ambiguous-year",
                    unit.noun(),
                    first,
                    String.valueOf(year),
                    (named - 1) + "/" + named,
                    named + "/" + (named + 1));
        }
        int later = YearPart.number(unit, part) < first ? 1 : 0;
        return YearPart.spell(String.valueOf(firstYear(year) + later), unit, part);
    }
}
