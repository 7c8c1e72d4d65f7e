package dev.vigia.input;

import dev.vigia.InputException;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** A row as the file has it, with its cells trimmed and none blank at its end. */
record RawRow(int number, List<String> cells) {
    private static final Pattern INVISIBLE = Pattern.compile("[\\u200B\\u200E\\u200F\\uFEFF\\u001A]");

    static RawRow of(String file, int number, List<String> fields) {
        List<String> cells = new ArrayList<>(fields.size());
        for (String field : fields) {
            if (field.length() > Limits.CELL_CHARACTERS) {
                throw Limits.longCell(file + ", row " + number);
            }
            cells.add(tidy(field));
        }
        while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
            cells.remove(cells.size() - 1);
        }
        if (cells.size() > Limits.COLUMNS) {
            throw new InputException(
                    file + ", row " + number,
                    "it has over " + Limits.COLUMNS + " columns",
                    "Put one value on each row instead");
        }
        return new RawRow(number, cells);
    }

    private static String tidy(String field) {
        for (int i = 0; i < field.length(); i++) {
            char character = field.charAt(i);
            if (character < ' ' || (character > '~' && (character < 'À' || character > 'ÿ'))) {
                String visible = INVISIBLE
                        .matcher(field)
                        .replaceAll("")
                        .replace('\u00A0', ' ')
                        .replace('\u202F', ' ');
                return Normalizer.normalize(visible, Normalizer.Form.NFC).strip();
            }
        }
        return field.strip();
    }

    String cell(int column) {
        return column < cells.size() ? cells.get(column) : "";
    }

    int filled() {
        return (int) cells.stream().filter(cell -> !cell.isEmpty()).count();
    }
}
