package dev.vigia.input;

import dev.vigia.InputException;
import dev.vigia.Names;
import dev.vigia.input.WorkbookFile.Sheet;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Chooses the sheet of a workbook to read. */
final class SheetChoice {
    private static final String REMEDY = "Choose one with --sheet, or with \"sheet\" in a report's file";

    private SheetChoice() {}

    /** @throws InputException unless exactly one sheet has this name */
    static Sheet named(String name, List<Sheet> sheets, String file) {
        List<Sheet> found = those(sheets, sheet -> sheet.name().equals(name));
        if (found.isEmpty()) {
            found = those(sheets, sheet -> Names.same(sheet.name(), name));
        }
        if (found.isEmpty()) {
            throw new InputException(
                    file,
                    "there is no sheet \"" + name + "\"",
                    Names.suggest(name, sheets.stream().map(Sheet::name).toList()));
        }
        return only(found, file, "several sheets have a name like \"" + name + "\"");
    }

    /**
     * Returns the only visible sheet that holds data. If none does, it returns the only one with a table of words.
     *
     * @throws InputException if several sheets could be meant, or only a hidden one
     */
    static Sheet withData(List<Sheet> sheets, String file) {
        if (sheets.isEmpty()) {
            throw new InputException(file, "the workbook has no sheet of cells", "Check that it is the right file");
        }
        List<Sheet> visible = those(sheets, sheet -> !sheet.hidden());
        List<Sheet> found = those(visible, sheet -> sheet.sample().hasData());
        if (found.isEmpty()) {
            found = those(visible, sheet -> sheet.sample().hasTable());
        }
        if (!found.isEmpty()) {
            return only(found, file, "several sheets hold tables");
        }
        List<Sheet> hidden = those(
                sheets,
                sheet -> sheet.hidden() && (visible.isEmpty() || sheet.sample().hasData()));
        if (!hidden.isEmpty()) {
            throw new InputException(file, "only hidden sheets hold data: " + names(hidden), REMEDY);
        }
        return visible.stream()
                .filter(sheet -> !sheet.sample().isEmpty())
                .findFirst()
                .orElse(visible.get(0));
    }

    private static Sheet only(List<Sheet> found, String file, String doubt) {
        if (found.size() > 1) {
            throw new InputException(file, doubt + ": " + names(found), REMEDY);
        }
        return found.get(0);
    }

    private static List<Sheet> those(List<Sheet> sheets, Predicate<Sheet> test) {
        return sheets.stream().filter(test).toList();
    }

    private static String names(List<Sheet> sheets) {
        return sheets.stream().map(Sheet::name).collect(Collectors.joining(", "));
    }
}
