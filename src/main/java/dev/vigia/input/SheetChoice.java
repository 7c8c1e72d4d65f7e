package dev.vigia.input;

import dev.vigia.InputException;
import dev.vigia.Names;
import dev.vigia.input.WorkbookFile.Sheet;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Chooses the sheet of a workbook to read. */
final class SheetChoice {

    private SheetChoice() {}

    /** @throws InputException unless exactly one sheet has this name */
    static Sheet named(String name, List<Sheet> sheets, String file) {
        List<Sheet> found = those(sheets, sheet -> sheet.name().equals(name));
        if (found.isEmpty()) {
            found = those(sheets, sheet -> Names.same(sheet.name(), name));
        }
        if (found.isEmpty()) {
            throw InputException.of(
                            "error.unknown-sheet",
                            name,
                            Names.choices(name, sheets.stream().map(Sheet::name).toList()))
                    .at(file);
        }
        if (found.size() > 1) {
            throw InputException.of("error.sheets-named-alike", name, names(found))
                    .at(file);
        }
        return found.get(0);
    }

    /**
     * Returns the only visible sheet that holds data. If none does, it returns the only one with a table of words.
     *
     * @throws InputException if several sheets could be meant, or only a hidden one
     */
    static Sheet withData(List<Sheet> sheets, String file) {
        if (sheets.isEmpty()) {
            throw InputException.of("error.no-sheet").at(file);
        }
        List<Sheet> visible = those(sheets, sheet -> !sheet.hidden());
        List<Sheet> found = those(visible, sheet -> sheet.sample().hasData());
        if (found.isEmpty()) {
            found = those(visible, sheet -> sheet.sample().hasTable());
        }
        if (found.size() > 1) {
            throw InputException.of("error.several-sheets", names(found)).at(file);
        }
        if (!found.isEmpty()) {
            return found.get(0);
        }
        List<Sheet> hidden = those(
                sheets,
                sheet -> sheet.hidden() && (visible.isEmpty() || sheet.sample().hasData()));
        if (!hidden.isEmpty()) {
            throw InputException.of("error.only-hidden-sheets", names(hidden)).at(file);
        }
        return visible.stream()
                .filter(sheet -> !sheet.sample().isEmpty())
                .findFirst()
                .orElse(visible.get(0));
    }

    private static List<Sheet> those(List<Sheet> sheets, Predicate<Sheet> test) {
        return sheets.stream().filter(test).toList();
    }

    private static String names(List<Sheet> sheets) {
        return sheets.stream().map(Sheet::name).collect(Collectors.joining(", "));
    }
}
