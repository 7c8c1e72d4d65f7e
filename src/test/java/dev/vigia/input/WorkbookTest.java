package dev.vigia.input;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.vigia.InputException;
import dev.vigia.SharedData;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Consumer;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.poi.hssf.record.crypto.Biff8EncryptionKey;
import org.apache.poi.hssf.usermodel.HSSFRow;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.dhatim.fastexcel.VisibilityState;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Workbooks that LibreOffice, openpyxl, XlsxWriter, fastexcel and POI wrote. */
class WorkbookTest {
    private static byte[] resource(String name) throws IOException {
        try (InputStream bytes = WorkbookTest.class.getResourceAsStream(name)) {
            return bytes.readAllBytes();
        }
    }

    private static byte[] example(String name) throws IOException {
        return resource("/dev/vigia/cases/reading/" + name + ".xlsx");
    }

    private static List<RawRow> rows(byte[] file, String sheet) {
        List<RawRow> rows = new ArrayList<>();
        FileRows.read(Source.ofBytes("file", file), sheet, null, rows::add);
        return rows;
    }

    private static List<String> lines(byte[] file) {
        return rows(file, null).stream()
                .map(row -> String.join("|", row.cells()))
                .toList();
    }

    private static void assertRefused(byte[] file, String... words) {
        assertThatThrownBy(() -> lines(file)).isInstanceOf(InputException.class).hasMessageContainingAll(words);
    }

    static byte[] zip(Map<String, String> parts) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream out = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, String> part : parts.entrySet()) {
                out.putNextEntry(new ZipEntry(part.getKey()));
                out.write(part.getValue().getBytes(UTF_8));
            }
        }
        return bytes.toByteArray();
    }

    static Map<String, String> xlsxParts(String settings, String rows) {
        return Map.of(
                "xl/workbook.xml",
                "<workbook xmlns:r='r'><sheets><sheet name='S' r:id='a'/></sheets>" + settings + "</workbook>",
                "xl/_rels/workbook.xml.rels",
                "<Relationships><Relationship Id='a' Type='x/worksheet' Target='/xl/s.xml'/></Relationships>",
                "xl/s.xml",
                "<worksheet><sheetData>" + rows + "</sheetData></worksheet>");
    }

    static byte[] ods(String rows) throws IOException {
        return zip(Map.of(
                "content.xml",
                "<document-content><body><spreadsheet><table name='S'>" + rows
                        + "</table></spreadsheet></body></document-content>"));
    }

    private static byte[] xlsx(Consumer<Workbook> fill) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Workbook workbook = new Workbook(bytes, "test", "1.0")) {
            fill.accept(workbook);
        }
        return bytes.toByteArray();
    }

    private static byte[] xls(Consumer<HSSFWorkbook> fill) throws IOException {
        try (HSSFWorkbook workbook = new HSSFWorkbook()) {
            fill.accept(workbook);
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            workbook.write(bytes);
            return bytes.toByteArray();
        }
    }

    private static Worksheet addDays(Workbook workbook, String name, int days) {
        Worksheet sheet = workbook.newWorksheet(name);
        sheet.value(0, 0, "date");
        sheet.value(0, 1, "value");
        for (int day = 1; day <= days; day++) {
            sheet.value(day, 0, LocalDate.of(2024, 1, day).toString());
            sheet.value(day, 1, day);
        }
        return sheet;
    }

    @ParameterizedTest
    @ValueSource(strings = {"ods", "xls", "xlsx"})
    void everyFormatGivesTheSameRows(String format) throws IOException {
        byte[] file = resource("features." + format);
        assertThat(lines(file))
                .containsExactly(
                        "A title", "2024-02-01|São Tomé|1.2340|0||09:05", "2024-02-02 13:30|São Tomé|0.3|0|ab|#DIV/0!");
        assertThat(rows(file, null))
                .extracting(row -> row.number() + " " + row.merged())
                .containsExactly("1 {}", "3 {}", "4 {1}");
        assertThat(FileRows.read(Source.ofBytes("file", file), null, null, row -> {}))
                .isEqualTo(new FileFormat("Sales", 2, "", false, false, true));
        assertThat(rows(file, "old")).hasSize(9).allMatch(row -> row.cells().equals(List.of("7", "7")));
    }

    @ParameterizedTest
    @ValueSource(strings = {"accounting-format", "strict", "iso-date-cells"})
    void readsEachWayToStoreTheSameSeries(String name) throws IOException {
        assertThat(lines(example(name))).hasSize(61).contains("2024-01-01|100", "2024-02-29|165");
    }

    @Test
    void aMergedLabelBelongsToEveryRowThatItCovers() throws IOException {
        assertThat(lines(example("stp-merged-customer"))).isEqualTo(lines(example("stp-plain")));
    }

    @Test
    void mergedCellsAreFoundAnywhereInALargeSheet() throws IOException {
        List<RawRow> rows = rows(
                xlsx(workbook -> {
                    Worksheet sheet = workbook.newWorksheet("S");
                    for (int row = 0; row < 8_000; row += 2) {
                        sheet.value(row, 0, "pair " + row / 2);
                        sheet.value(row, 1, row);
                        sheet.value(row + 1, 1, row + 1);
                        sheet.range(row, 0, row + 1, 0).merge();
                    }
                }),
                null);
        assertThat(rows).hasSize(8_000).allMatch(row -> row.cell(0).equals("pair " + (row.number() - 1) / 2));
    }

    @Test
    void formulasThatWereNeverCalculatedAreRefused() throws IOException {
        assertRefused(example("formula-no-value"), "sheet \"Sheet\", cell B", "never calculated", "save it");
        assertRefused(example("formula-zero"), "cell B2", "never calculated", "save it");
        assertRefused(ods("<table-row><table-cell/><table-cell formula='of:=1+1'/></table-row>"), "B1", "never calc");
        assertRefused(
                xls(book -> book.createSheet().createRow(2).createCell(27).setCellFormula("1+1")), "AB3", "never calc");
    }

    @Test
    void aZeroAmongOtherResultsIsATrueResult() throws IOException {
        String pending = "<calcPr fullCalcOnLoad='1'/>";
        String zero = "<c><f>1-1</f><v>0</v></c>";
        String two = "<c><f>1+1</f><v>2</v></c>";
        assertThat(lines(zip(xlsxParts(pending, "<row>" + zero + "</row><row>" + two + "</row>"))))
                .containsExactly("0", "2");
        assertThat(lines(zip(xlsxParts("", "<row>" + two + zero + "</row>")))).containsExactly("2|0");
        assertRefused(zip(xlsxParts(pending, "<row>" + two + zero + "</row>")), "cell B1", "never calculated");
        assertThat(lines(xls(book -> {
                    HSSFRow row = book.createSheet().createRow(0);
                    row.createCell(0).setCellFormula("1+1");
                    row.createCell(1).setCellFormula("1-1");
                    book.getCreationHelper().createFormulaEvaluator().evaluateAll();
                })))
                .containsExactly("2|0");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            _-* #,##0.00\\ _D_b_-;\\-* #,##0.00\\ _D_b_- | 45292.5
            '#,##0 Db'                      | 45292.5
            0 "days";[Red]-0 "days"         | 45292.5
            [$Db-816] General               | 45292.5
            0.00E+00                        | 45292.5
            [h]:mm:ss                       | 45292.5
            mm:ss                           | 45292.5
            [$-816]d "de" mmmm "de" yyyy;@  | 2024-01-01 12:00
            yyyy-mm-dd hh:mm:ss.000         | 2024-01-01 12:00
            mmm                             | 2024-01-01 12:00
            h:mm AM/PM                      | 2024-01-01 12:00
            """)
    void onlyAFormatOfDatesMakesANumberADate(String code, String text) {
        assertThat(CellFormat.of(164, code).text(45292.5, CellFormat.DAY_ZERO)).isEqualTo(text);
    }

    @Test
    void aMomentBeforeMidnightThatIsBinaryNoiseIsMidnight() {
        assertThat(CellFormat.DATE.text(45292.999999999, CellFormat.DAY_ZERO)).isEqualTo("2024-01-02");
    }

    @Test
    void textLosesItsPhoneticGuideAndItsEscapes() throws IOException {
        String cell = "<c t='inlineStr'><is><r><t>東</t></r><r><t>京_x0041_</t></r><rPh><t>とう</t></rPh></is></c>";
        assertThat(lines(zip(xlsxParts("", "<row>" + cell + "</row>")))).containsExactly("東京A");
    }

    @Test
    void aSecondSheetOfDataIsNeverPassedOver() throws IOException {
        assertRefused(
                xlsx(workbook -> {
                    addDays(workbook, "2023", 31);
                    addDays(workbook, "2024", 1);
                }),
                "several sheets hold tables: 2023, 2024",
                "--sheet");
    }

    @Test
    void aHiddenSheetIsReadOnlyByName() throws IOException {
        byte[] file = xlsx(workbook -> {
            workbook.newWorksheet("Cover").value(0, 0, "Read me");
            addDays(workbook, "Workings", 3).setVisibilityState(VisibilityState.HIDDEN);
        });
        assertRefused(file, "only hidden sheets hold data: Workings");
        assertThat(rows(file, "workings")).hasSize(4);
    }

    @ParameterizedTest
    @CsvSource({"eia-brent-monthly.xls, Data 1", "ons-weekly-2019.xlsx, Weekly figures 2019"})
    void findsTheDataAmongContentsAndNotes(String file, String sheet) {
        assertThat(FileRows.read(Source.of(SharedData.file("as-downloaded/" + file)), null, null, row -> {})
                        .sheet())
                .isEqualTo(sheet);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            <!DOCTYPE html><html><body><table><tr><td>1</td></tr></table> | a web page
            <table border=1><tr><td>1</td></tr></table>                   | a web page
            <?xml version="1.0"?><Workbook xmlns="urn:schemas-microsoft-com:office:spreadsheet"/> | XML spreadsheet
            <?xml version="1.0"?><data/>                                  | an XML document
            [{"date": "2024-01-01", "value": 1}]                          | a JSON document
            %PDF-1.7                                                      | a PDF document
            """)
    void anotherKindOfFileIsNamedForWhatItIs(String content, String kind) {
        assertRefused(content.getBytes(UTF_8), kind);
    }

    @Test
    void anotherKindOfArchiveIsNamedForWhatItIs() throws IOException {
        assertRefused(zip(Map.of("data.csv", "a,b")), "a ZIP archive");
        String link = "<Relationships><Relationship Type='x/officeDocument' Target='PART'/></Relationships>";
        assertRefused(zip(Map.of("_rels/.rels", link.replace("PART", "xl/workbook.bin"))), ".xlsb");
        assertRefused(zip(Map.of("_rels/.rels", link.replace("PART", "word/document.xml"))), "not a workbook");
        assertRefused(zip(Map.of("META-INF/manifest.xml", "<manifest><encryption-data/></manifest>")), "password");
    }

    @Test
    void aPasswordIsNamedAsTheCause() throws IOException {
        byte[] file;
        Biff8EncryptionKey.setCurrentUserPassword("secret");
        try {
            file = xls(book -> book.createSheet().createRow(0).createCell(0).setCellValue(1));
        } finally {
            Biff8EncryptionKey.setCurrentUserPassword(null);
        }
        assertRefused(file, "password");
    }

    @ParameterizedTest
    @ValueSource(strings = {"ods", "xls", "xlsx"})
    void aWorkbookThatIsCutShortIsRefused(String format) throws IOException {
        byte[] file = resource("features." + format);
        assertRefused(Arrays.copyOf(file, file.length * 2 / 3), "damaged or cut short");
    }

    @ParameterizedTest
    @ValueSource(strings = {"ods", "xlsx"})
    void aDamagedByteNeverChangesAFigure(String format) throws IOException {
        byte[] whole = resource("features." + format);
        List<String> expected = lines(whole);
        Random random = new Random(1);
        for (int i = 0; i < 100; i++) {
            byte[] file = whole.clone();
            file[4 + random.nextInt(file.length - 4)] ^= (byte) (1 << random.nextInt(8));
            try {
                assertThat(lines(file)).isEqualTo(expected);
            } catch (InputException refused) {
                assertThat(refused).hasMessageStartingWith("file: ");
            }
        }
    }
}
