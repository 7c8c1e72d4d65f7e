package dev.vigia.input;

import dev.vigia.Places;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.regex.Pattern;

/**
 * A row as the file has it, with its cells trimmed and none blank at its end.
 *
 * @param merged the columns whose value is repeated from the row above, because a merged cell covers both rows
 */
record RawRow(int number, List<String> cells, BitSet merged) {
    private static final Pattern INVISIBLE = Pattern.compile("[\\u200B\\u200E\\u200F\\uFEFF\\u001A]");

    RawRow(int number, List<String> cells) {
        this(number, cells, new BitSet(0));
    }

    static RawRow of(String file, int number, List<String> fields) {
        List<String> cells = new ArrayList<>(fields.size());
        for (String field : fields) {
            if (field.length() > Limits.CELL_CHARACTERS) {
                throw Limits.longCell(Places.row(file, number));
            }
            cells.add(tidy(field));
        }
        while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
            cells.remove(cells.size() - 1);
        }
        if (cells.size() > Limits.COLUMNS) {
            throw Limits.tooWide(Places.row(file, number));
        }
        return new RawRow(number, cells);
    }

    /** Removes what a reader cannot see, and writes each letter and digit in its usual form. */
    static String tidy(String field) {
        for (int i = 0; i < field.length(); i++) {
            char character = field.charAt(i);
            if (character < ' ' || (character > '~' && (character < 'À' || character > 'ÿ'))) {
                String visible = INVISIBLE
                        .matcher(field)
                        .replaceAll("")
                        .replace('\u00A0', ' ')
                        .replace('\u202F', ' ');
                return Normalizer.normalize(inUsualForms(visible), Normalizer.Form.NFC)
                        .strip();
            }
        }
        return field.strip();
    }

    /**
     * Replaces full-width and half-width forms, and the digits of other scripts. Applying NFKC to the whole text would
     * also turn m² into m2, and 10³ into 103.
     */
    private static String inUsualForms(String text) {
        StringBuilder usual = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); i++) {
            char character = text.charAt(i);
            if (character == '\u3000' || (character >= '\uFF01' && character <= '\uFFEE')) {
                usual.append(Normalizer.normalize(String.valueOf(character), Normalizer.Form.NFKC));
            } else {
                usual.append(Character.isDigit(character) ? (char) ('0' + Character.digit(character, 10)) : character);
            }
        }
        return usual.toString();
    }

    String cell(int column) {
        return column < cells.size() ? cells.get(column) : "";
    }

    int filled() {
        return (int) cells.stream().filter(cell -> !cell.isEmpty()).count();
    }
}
