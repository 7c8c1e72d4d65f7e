package dev.vigia.input;

import dev.vigia.input.FormulaCheck.Calculation;
import dev.vigia.input.FormulaCheck.Result;
import java.io.IOException;
import java.time.DateTimeException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** An OpenDocument spreadsheet (OpenDocument 1.3, part 3, chapter 9). */
final class OdsFile implements WorkbookFile {
    static final String CONTENT = "content.xml";

    private static final Pattern SPREADSHEET_PROGRAM = Pattern.compile("Office|Gnumeric|Calligra");
    /** The sheets are the children of document-content, body and spreadsheet. */
    private static final int SHEET_DEPTH = 4;

    private record Cell(int column, String text, @Nullable Result formula) {}

    private final String file;
    private final ZipParts zip;
    private final List<Sheet> sheets = new ArrayList<>();
    private final Calculation calculation;
    /** The size that the cells would have as text. One element can stand for millions of equal cells. */
    private double expandedSize;

    OdsFile(String file, ZipParts zip) throws IOException {
        this.file = file;
        this.zip = zip;
        calculation = SPREADSHEET_PROGRAM.matcher(generator()).find() ? Calculation.DONE : Calculation.UNKNOWN;
        Set<String> hiddenStyles = new HashSet<>();
        String style = "";
        try (XmlCursor xml = zip.xml(CONTENT)) {
            while (xml.next()) {
                if (xml.is("style")) {
                    style = xml.attribute("name");
                } else if (xml.is("table-properties")
                        && xml.attribute("display").equals("false")) {
                    hiddenStyles.add(style);
                } else if (isSheet(xml)) {
                    boolean hidden = hiddenStyles.contains(xml.attribute("style-name"));
                    Sheet sheet = new Sheet(
                            sheets.size(), xml.attribute("name"), hidden, new SheetSample(), new ArrayList<>());
                    sheets.add(sheet);
                    readRows(xml, sheet.sample(), sheet.merged());
                }
            }
        }
    }

    private String generator() throws IOException {
        StringBuilder name = new StringBuilder();
        if (zip.has("meta.xml")) {
            try (XmlCursor xml = zip.xml("meta.xml")) {
                while (xml.next()) {
                    if (xml.is("generator")) {
                        xml.appendText(name);
                    }
                }
            }
        }
        return name.toString();
    }

    private static boolean isSheet(XmlCursor xml) {
        return xml.depth() == SHEET_DEPTH && xml.is("table");
    }

    @Override
    public List<Sheet> sheets() {
        return sheets;
    }

    @Override
    public Calculation calculation() {
        return calculation;
    }

    @Override
    public void read(Sheet sheet, CellHandler cells) throws IOException {
        expandedSize = 0;
        try (XmlCursor xml = zip.xml(CONTENT)) {
            int index = 0;
            while (xml.next()) {
                if (isSheet(xml) && index++ == sheet.index()) {
                    readRows(xml, cells, new ArrayList<>());
                    return;
                }
            }
        }
    }

    private void readRows(XmlCursor xml, CellHandler handler, List<CellRange> merged) throws IOException {
        int row = 1;
        // Rows can be inside groups, so they are not always children of the sheet.
        while (xml.nextInside(SHEET_DEPTH, null)) {
            if (xml.is("shapes")) {
                xml.skip();
            } else if (xml.is("table-row")) {
                int end = plus(row, xml.count("number-rows-repeated", 1));
                List<Cell> cells = readCells(xml, row, merged);
                if (!cells.isEmpty()) {
                    requireSmall(cells, row, end);
                    for (int each = row; each < end && !handler.hasEnough(); each++) {
                        handOver(cells, each, handler);
                    }
                }
                row = end;
            }
        }
    }

    /** Adds without overflow. A sum past the limit on rows stays past it. */
    private static int plus(int position, int count) {
        return (int) Math.min((long) position + count, 2L * Limits.ROWS);
    }

    private void requireSmall(List<Cell> cells, int row, int end) {
        if (end - 1 > Limits.ROWS + 1) {
            throw Limits.tooLong(file);
        }
        expandedSize += (double) (end - row)
                * cells.stream().mapToInt(cell -> cell.text.length() + 1).sum();
        if (expandedSize > Limits.FILE_BYTES) {
            throw Limits.tooLarge(file);
        }
    }

    private static void handOver(List<Cell> cells, int row, CellHandler handler) {
        for (Cell cell : cells) {
            if (cell.formula != null) {
                handler.formula(row, cell.column, cell.formula);
            }
            handler.cell(row, cell.column, cell.text);
        }
    }

    /** Returns the cells that hold something. It stops at the first one past the limit on columns. */
    private List<Cell> readCells(XmlCursor xml, int row, List<CellRange> merged) throws IOException {
        List<Cell> cells = new ArrayList<>();
        int element = xml.depth();
        int column = 0;
        while (xml.nextChild(element)) {
            int end = plus(column, xml.count("number-columns-repeated", 1));
            int rows = xml.count("number-rows-spanned", 1);
            int columns = xml.count("number-columns-spanned", 1);
            boolean hasFormula = !xml.attribute("formula").isEmpty();
            boolean hasType = !xml.attribute("value-type").isEmpty();
            boolean isZero = xml.attribute("value").matches("0(\\.0*)?");
            String text = text(xml);
            Result formula = null;
            if (hasFormula) {
                // LibreOffice gives no type to a formula whose result is an empty text.
                boolean isMissing = text.isEmpty() && !hasType && calculation != Calculation.DONE;
                formula = isMissing ? Result.NONE : isZero || text.isEmpty() ? Result.ZERO : Result.OTHER;
            }
            for (; (hasFormula || !text.isEmpty()) && column < end && cells.size() <= Limits.COLUMNS; column++) {
                cells.add(new Cell(column, text, formula));
                if (rows > 1 || columns > 1) {
                    merged.add(new CellRange(row, plus(row, rows) - 1, column, plus(column, columns) - 1));
                    Limits.requireFewMerged(file, merged.size());
                }
            }
            column = end;
        }
        return cells;
    }

    private static String text(XmlCursor xml) throws IOException {
        String type = xml.attribute("value-type");
        String stored = xml.attribute(
                switch (type) {
                    case "float", "percentage", "currency" -> "value";
                    default -> type + "-value";
                });
        String shown = paragraphs(xml);
        // A formula that failed is stored as zero or as an empty text, and shown as its error.
        if (stored.isEmpty() || shown.startsWith("Err:") || shown.matches("#[A-Z].*")) {
            return shown;
        }
        try {
            return switch (type) {
                case "float", "percentage", "currency" -> CellFormat.text(Double.parseDouble(stored));
                case "date" -> CellFormat.isoText(stored);
                case "time" -> timeText(Duration.parse(stored));
                default -> stored;
            };
        } catch (NumberFormatException | DateTimeException e) {
            // If the cell is used, its column will name it as not a number or not a date.
            return stored;
        }
    }

    private static String timeText(Duration time) {
        double days = (time.getSeconds() + time.getNano() / 1e9) / CellFormat.SECONDS_A_DAY;
        return (days >= 0 && days < 1 ? CellFormat.TIME_OF_DAY : CellFormat.NUMBER).text(days, CellFormat.DAY_ZERO);
    }

    /** Returns the text that a cell shows, without its comments and drawings. */
    private static String paragraphs(XmlCursor xml) throws IOException {
        StringBuilder text = new StringBuilder();
        int cell = xml.depth();
        while (xml.nextChild(cell)) {
            if (xml.is("p") && text.length() <= Limits.CELL_CHARACTERS) {
                text.append(text.isEmpty() ? "" : "\n");
                while (xml.nextInside(cell + 1, text) && text.length() <= Limits.CELL_CHARACTERS) {
                    switch (xml.name()) {
                        case "s" -> text.append(" ".repeat(Math.min(xml.count("c", 1), Limits.CELL_CHARACTERS)));
                        case "tab" -> text.append('\t');
                        case "line-break" -> text.append('\n');
                        case "annotation" -> xml.skip();
                        default -> {}
                    }
                }
            }
        }
        return text.toString();
    }
}
