package dev.vigia.input;

import dev.vigia.input.FormulaCheck.Calculation;
import dev.vigia.input.FormulaCheck.Result;
import java.io.IOException;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** An .xlsx workbook, strict or transitional (ECMA-376, part 1, chapter 18). */
final class XlsxFile implements WorkbookFile {
    private static final String USUAL_MAIN_PART = "xl/workbook.xml";
    private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");
    private static final Pattern MERGED =
            Pattern.compile("<(?:\\w+:)?mergeCell\\s[^>]*?ref\\s*=\\s*[\"']([A-Z]+)(\\d{1,9}):([A-Z]+)(\\d{1,9})");

    /** A link from one part to another. The type is the last word of the link's URI. */
    private record Relationship(String id, String type, String part) {}

    private final String file;
    private final ZipParts zip;
    private final List<Sheet> sheets = new ArrayList<>();
    private final List<String> sheetParts = new ArrayList<>();
    private final List<String> sharedTexts = new ArrayList<>();
    private final List<CellFormat> styles = new ArrayList<>();
    private final StringBuilder buffer = new StringBuilder();
    private LocalDate dayZero = CellFormat.DAY_ZERO;
    private Calculation calculation = Calculation.UNKNOWN;

    XlsxFile(String file, ZipParts zip, String mainPart) throws IOException {
        this.file = file;
        this.zip = zip;
        List<Relationship> links = relationships(zip, mainPart);
        readMainPart(mainPart, links);
        for (Relationship link : links) {
            if (link.type.equals("styles") && zip.has(link.part)) {
                readStyles(link.part);
            } else if (link.type.equals("sharedStrings") && zip.has(link.part)) {
                readSharedTexts(link.part);
            }
        }
        if (sheets.size() > 1) {
            for (Sheet sheet : sheets) {
                read(sheet, sheet.sample());
            }
        }
    }

    /** Returns the name of the main part, if the archive is an Office document of any kind. */
    static Optional<String> mainPart(ZipParts zip) throws IOException {
        return relationships(zip, "").stream()
                .filter(link -> link.type.equals("officeDocument"))
                .map(Relationship::part)
                .findFirst()
                .or(() -> Optional.of(USUAL_MAIN_PART).filter(zip::has));
    }

    private static List<Relationship> relationships(ZipParts zip, String part) throws IOException {
        String folder = part.substring(0, part.lastIndexOf('/') + 1);
        String list = folder + "_rels/" + part.substring(folder.length()) + ".rels";
        List<Relationship> links = new ArrayList<>();
        if (zip.has(list)) {
            try (XmlCursor xml = zip.xml(list)) {
                while (xml.next()) {
                    String type = xml.attribute("Type");
                    String target = xml.attribute("Target");
                    links.add(new Relationship(
                            xml.attribute("Id"),
                            type.substring(type.lastIndexOf('/') + 1),
                            (target.startsWith("/") ? target.substring(1) : folder + target)
                                    .replaceAll("[^/]+/\\.\\./|(?<![^/])\\./", "")));
                }
            }
        }
        return links;
    }

    private void readMainPart(String part, List<Relationship> links) throws IOException {
        // Excel lists the formulas that it has calculated, and LibreOffice signs its name.
        if (links.stream().anyMatch(link -> link.type.equals("calcChain"))) {
            calculation = Calculation.DONE;
        }
        try (XmlCursor xml = zip.xml(part)) {
            while (xml.next()) {
                if (xml.is("workbookPr") && xml.flag("date1904")) {
                    dayZero = CellFormat.DAY_ZERO_1904;
                } else if (xml.is("fileVersion") && xml.attribute("appName").equals("Calc")) {
                    calculation = Calculation.DONE;
                } else if (xml.is("calcPr") && xml.flag("fullCalcOnLoad")) {
                    calculation = Calculation.PENDING;
                } else if (xml.is("sheet")) {
                    addSheet(xml, links);
                }
            }
        }
    }

    private void addSheet(XmlCursor xml, List<Relationship> links) throws IOException {
        String id = xml.attribute("id");
        Relationship link = links.stream()
                .filter(each -> each.id.equals(id))
                .findFirst()
                .orElse(new Relationship(id, id.isEmpty() ? "macros" : "worksheet", ""));
        if (link.type.equals("worksheet")) {
            SheetScan scan = new SheetScan();
            zip.scan(link.part, scan);
            boolean hidden = xml.attribute("state").endsWith("idden");
            sheets.add(new Sheet(sheets.size(), xml.attribute("name"), hidden, new SheetSample(), scan.merged));
            sheetParts.add(link.part);
        }
    }

    /** Counts a sheet's rows and finds its merged cells, which are listed after the rows that need them. */
    private final class SheetScan implements Consumer<String> {
        private final List<CellRange> merged = new ArrayList<>();
        private long rows;

        @Override
        public void accept(String tags) {
            for (int at = tags.indexOf("</row>"); at >= 0; at = tags.indexOf("</row>", at + 1)) {
                rows++;
            }
            if (rows > Limits.ROWS + 1L) {
                throw Limits.tooLong(file);
            }
            if (tags.contains("mergeCell")) {
                for (Matcher range = MERGED.matcher(tags); range.find(); ) {
                    merged.add(new CellRange(
                            Integer.parseInt(range.group(2)),
                            Integer.parseInt(range.group(4)),
                            CellRange.columnOf(range.group(1)),
                            CellRange.columnOf(range.group(3))));
                }
                Limits.requireFewMerged(file, merged.size());
            }
        }
    }

    private void readStyles(String part) throws IOException {
        Map<Integer, String> codes = new HashMap<>();
        Map<Integer, CellFormat> formats = new HashMap<>();
        try (XmlCursor xml = zip.xml(part)) {
            xml.next();
            while (xml.nextChild(1)) {
                String list = xml.name();
                while (xml.nextChild(2)) {
                    if (list.equals("numFmts")) {
                        codes.put(xml.count("numFmtId", 0), xml.attribute("formatCode"));
                    } else if (list.equals("cellXfs")) {
                        styles.add(formats.computeIfAbsent(
                                xml.count("numFmtId", 0), id -> CellFormat.of(id, codes.get(id))));
                    }
                }
            }
        }
    }

    private void readSharedTexts(String part) throws IOException {
        try (XmlCursor xml = zip.xml(part)) {
            xml.next();
            while (xml.nextChild(1)) {
                sharedTexts.add(richText(xml));
            }
        }
    }

    /** Joins the runs of a text, without the phonetic guides of Japanese. */
    private String richText(XmlCursor xml) throws IOException {
        buffer.setLength(0);
        int element = xml.depth();
        while (xml.nextInside(element, null)) {
            if (xml.is("t")) {
                xml.appendText(buffer);
            } else if (xml.is("rPh")) {
                xml.skip();
            }
        }
        return unescaped(buffer.toString());
    }

    private static String unescaped(String text) {
        return text.contains("_x")
                ? ESCAPE.matcher(text)
                        .replaceAll(code ->
                                Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 16))))
                : text;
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
        try (XmlCursor xml = zip.xml(sheetParts.get(sheet.index()))) {
            xml.next();
            while (xml.nextChild(1)) {
                if (xml.is("sheetData")) {
                    readRows(xml, cells);
                    return;
                }
            }
        }
    }

    private void readRows(XmlCursor xml, CellHandler cells) throws IOException {
        int row = 0;
        while (!cells.hasEnough() && xml.nextChild(2)) {
            row = xml.count("r", row + 1);
            int column = -1;
            while (xml.nextChild(3)) {
                if (xml.is("c")) {
                    int stated = CellRange.columnOf(xml.attribute("r"));
                    column = stated < 0 ? column + 1 : stated;
                    readCell(xml, row, column, cells);
                }
            }
        }
    }

    private void readCell(XmlCursor xml, int row, int column, CellHandler cells) throws IOException {
        String type = xml.attribute("t");
        int style = xml.count("s", 0);
        boolean hasFormula = false;
        String stored = null;
        while (xml.nextChild(4)) {
            if (xml.is("v")) {
                buffer.setLength(0);
                xml.appendText(buffer);
                stored = buffer.toString();
            } else if (xml.is("is")) {
                stored = richText(xml);
                type = "inlineStr";
            } else if (xml.is("f")) {
                hasFormula = true;
            }
        }
        String text = stored == null || stored.isBlank() ? "" : text(type, stored, style);
        if (hasFormula) {
            boolean isMissing = stored == null || (text.isEmpty() && !type.equals("s") && !type.endsWith("tr"));
            boolean isZero = text.isEmpty() || (!type.equals("s") && ("0".equals(stored) || "0.0".equals(stored)));
            cells.formula(row, column, isMissing ? Result.NONE : isZero ? Result.ZERO : Result.OTHER);
        }
        cells.cell(row, column, text);
    }

    private String text(String type, String stored, int style) throws DamagedWorkbookException {
        try {
            return switch (type) {
                case "", "n" ->
                    (style < styles.size() ? styles.get(style) : CellFormat.NUMBER)
                            .text(Double.parseDouble(stored), dayZero);
                case "s" -> sharedTexts.get(Integer.parseInt(stored.strip()));
                case "b" -> String.valueOf(stored.equals("1") || stored.equalsIgnoreCase("true"));
                case "d" -> CellFormat.isoText(stored.strip());
                case "str" -> unescaped(stored);
                default -> stored;
            };
        } catch (NumberFormatException | DateTimeException | IndexOutOfBoundsException e) {
            if (type.equals("s")) {
                throw new DamagedWorkbookException(e);
            }
            // If the cell is used, its column will name it as not a number or not a date.
            return stored;
        }
    }
}
