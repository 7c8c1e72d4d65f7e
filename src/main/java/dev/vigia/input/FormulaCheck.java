package dev.vigia.input;

import dev.vigia.InputException;
import dev.vigia.Message;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * Refuses a sheet whose formulas were never calculated. Programs that write workbooks without a spreadsheet leave the
 * results out, or store zero for all of them.
 */
final class FormulaCheck {
    /** What is stored as the result of a formula. */
    enum Result {
        NONE,
        /** Zero or an empty text, which may be a true result or may only fill the place of one. */
        ZERO,
        OTHER
    }

    /** What a workbook says about the results that it stores. */
    enum Calculation {
        /** A spreadsheet program saved it. */
        DONE,
        /** It asks to be calculated when it is opened. */
        PENDING,
        UNKNOWN
    }

    private final Message place;
    private final Calculation calculation;
    private final Map<Integer, Integer> firstZeroRowByColumn = new LinkedHashMap<>();
    private final BitSet columnsWithResults = new BitSet();

    FormulaCheck(Message place, Calculation calculation) {
        this.place = place;
        this.calculation = calculation;
    }

    void add(int row, int column, Result result) {
        switch (result) {
            case NONE -> throw InputException.of("error.formula-without-value").at(place(row, column));
            case ZERO -> firstZeroRowByColumn.putIfAbsent(column, row);
            case OTHER -> columnsWithResults.set(column);
        }
    }

    /** A zero is believed if a spreadsheet stored it, or if the formulas around it have other results. */
    void finish() {
        if (calculation == Calculation.DONE || (calculation == Calculation.UNKNOWN && !columnsWithResults.isEmpty())) {
            return;
        }
        firstZeroRowByColumn.forEach((column, row) -> {
            if (!columnsWithResults.get(column)) {
                throw InputException.of("error.formulas-stored-as-zero").at(place(row, column));
            }
        });
    }

    private Message place(int row, int column) {
        return Message.of("place.cell", place, CellRange.nameOf(row, column));
    }
}
