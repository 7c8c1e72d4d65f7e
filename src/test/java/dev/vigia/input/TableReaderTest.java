package dev.vigia.input;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.vigia.InputException;
import dev.vigia.series.Frequency;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.LongRange;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TableReaderTest {
    private static final String CLEAN = "date,região,value\n2021-01-30,Évora,1234.5\n2021-01-31,Beja,-2\n";
    private static final List<String> EXPECTED = List.of("2021-01-30 Évora 1234.5", "2021-01-31 Beja -2.0");

    private static Table table(byte[] content) {
        return TableReader.read(Source.ofBytes("file.csv", content), ReadOptions.AUTOMATIC);
    }

    private static Table table(String content) {
        return table(content.getBytes(UTF_8));
    }

    private static List<String> values(Table table) {
        Dates dates = table.column("date").dates();
        Numbers numbers = table.column("value").numbers();
        return IntStream.range(0, table.size())
                .mapToObj(row -> dates.get(row) + " " + table.column("regiao").text(row) + " " + numbers.value(row))
                .toList();
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "x-UTF-16LE-BOM", "windows-1252"})
    void readsEveryUsualEncoding(String charset) {
        assertThat(values(table(CLEAN.getBytes(Charset.forName(charset))))).isEqualTo(EXPECTED);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "\uFEFFdate,região,value\r\n2021-01-30,Évora,1234.5\r\n2021-01-31,Beja,-2",
                "sep=;\nDATE;Regiao;Value\n30/01/2021;Évora;1.234,5\n31/01/2021;Beja;(2)\n",
                "date\tregião\tvalue\r30 jan 2021\t Évora \t1 234,5\r31 de janeiro de 2021\tBeja\t−2\r",
                "Deaths, by day\n\ndate,região,value,\n\n1/30/21,Évora,\"€1,234.5\",\n1/31/21 09:30,Beja,-2 (p),\nTotal,,1232.5\nSource: a register\n"
            })
    void readsFilesAsPeopleSaveThem(String content) {
        assertThat(values(table(content))).isEqualTo(EXPECTED);
    }

    @Test
    void aDamagedUtf8FileIsNotReadAsAnotherEncoding() {
        byte[] bytes = (CLEAN + "2021-02-01,?,1").getBytes(UTF_8);
        bytes[bytes.length - 3] = (byte) 0xe9;
        assertThatThrownBy(() -> table(bytes)).hasMessageContaining("damaged");
    }

    @Test
    void readsGzip() throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(packed)) {
            out.write(CLEAN.getBytes(UTF_8));
        }
        assertThat(values(table(packed.toByteArray()))).isEqualTo(EXPECTED);
    }

    @Test
    void readsExcelsStoredValuesNotTheirFormat() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Workbook workbook = new Workbook(bytes, "test", "1.0")) {
            workbook.newWorksheet("Notes").value(0, 0, "Read me");
            Worksheet sheet = workbook.newWorksheet("Data");
            sheet.value(0, 0, "date");
            sheet.value(0, 1, "região");
            sheet.value(0, 2, "value");
            sheet.value(1, 0, LocalDate.of(2021, 2, 1));
            sheet.style(1, 0).format("mm/dd/yy").set();
            sheet.value(1, 1, "Beja");
            sheet.value(1, 2, 1.234);
            sheet.style(1, 2).format("0").set();
        }
        assertThat(values(table(bytes.toByteArray()))).containsExactly("2021-02-01 Beja 1.234");
    }

    @ParameterizedTest
    @CsvSource({
        "2020-W53,2020-12-28,WEEKLY",
        "2021W01,2021-01-04,WEEKLY",
        "2020Q3,2020-07-01,QUARTERLY",
        "2020M02,2020-02-01,MONTHLY",
        "fev 2020,2020-02-01,MONTHLY",
        "20200229,2020-02-29,DAILY"
    })
    void readsNamedPeriods(String cell, LocalDate first, Frequency frequency) {
        Dates dates = table("date,value\n" + cell + ",1\n").column("date").dates();
        assertThat(dates.get(0)).isEqualTo(first);
        assertThat(dates.frequency()).isEqualTo(frequency);
    }

    @Test
    void evenSpacingSettlesTheOrderOfDayAndMonth() {
        assertThat(table("date,value\n01/11/2020,1\n01/12/2020,1\n01/01/2021,1\n")
                        .column("date")
                        .dates()
                        .get(0))
                .isEqualTo("2020-11-01");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            value = {
                "date,regiao,value|01/02/2021,a,1|03/04/2021,a,1#row 2, column \"date\": the dates could have the day or the month first",
                "date;regiao;value|2021-01-01;a;1.234#row 2, column \"value\": \"1.234\" could have a decimal mark or a thousands separator",
                "date,regiao,value|2021-01-01,a,1|2021-02-30,a,1#row 3, column \"date\": \"2021-02-30\" is not a date",
                "date,regiao,value|2021-W53,a,1#\"2021-W53\" is not a date",
                "date,regiao,value|2021-01-01,a,1|0221-01-02,a,1#\"0221-01-02\" is not a date",
                "date,regiao,value|2021-01-01,a,1|2021-01-02,a,1O#row 3, column \"value\": \"1O\" is not a number",
                "date,regiao,value|2021-01-01,a,1|2021-01-02,a,1,5#row 3: it has 4 cells and the header has 3",
                "date,regiao,value|2021-01-01,\"a,1|2021-01-02,a,1#quotation mark",
                "date,value,Value|2021-01-01,1,1#two columns have the same name"
            })
    void refusesWhatIsWrongOrAmbiguous(String lines, String message) {
        assertThatThrownBy(() -> values(table(lines.replace('|', '\n'))))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith("file.csv")
                .hasMessageContaining(message);
    }

    @Test
    void aPointInACountSeparatesThousands() {
        assertThat(table("date;deaths\n2021-01-01;1.234\n2021-01-02;987\n")
                        .column("deaths")
                        .counts()
                        .value(0))
                .isEqualTo(1234);
    }

    @Property(tries = 300, seed = "2")
    void aNumberSurvivesEitherNotation(
            @ForAll @LongRange(min = -99_999_999_999L, max = 99_999_999_999L) long cents, @ForAll boolean portuguese) {
        BigDecimal amount = BigDecimal.valueOf(cents, 2);
        String written = String.format(portuguese ? Locale.GERMANY : Locale.UK, "%,.2f", amount);
        assertThat(table("name;value\na;" + written + "\n")
                        .column("value")
                        .numbers()
                        .exact(0)
                        .orElseThrow())
                .isEqualByComparingTo(amount);
    }

    @Property(tries = 1000, seed = "3")
    void anyCellGivesAValueOrAClearError(@ForAll("scribbles") String cell) {
        for (Consumer<Column> read : List.<Consumer<Column>>of(
                column -> column.dates().get(0), column -> column.numbers().value(0))) {
            Throwable thrown = catchThrowable(
                    () -> read.accept(table("id;cell\n1;" + cell + "\n").column("cell")));
            assertThat(thrown == null || thrown instanceof InputException)
                    .as("%s gave %s", cell, thrown)
                    .isTrue();
        }
    }

    @Provide
    Arbitrary<String> scribbles() {
        return Arbitraries.of(
                        "2020", "13", "1", "00", "999", "-", "/", ".", ",", " ", "W", "Q", "M", "e", "jan", "(", ")",
                        "%", "€", "\"", ":", "T")
                .list()
                .ofMaxSize(7)
                .map(parts -> String.join("", parts));
    }
}
