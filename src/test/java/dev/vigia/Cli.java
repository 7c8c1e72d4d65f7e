package dev.vigia;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.vigia.cli.Main;
import dev.vigia.input.Source;
import dev.vigia.input.Table;
import dev.vigia.input.TableReader;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;

/** One run of the command line, in this process. */
public record Cli(int code, String out, String err) {
    public static Cli run(Object... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int code = Main.run(
                new PrintWriter(out),
                new PrintWriter(err),
                Arrays.stream(arguments).map(String::valueOf).toArray(String[]::new));
        return new Cli(code, out.toString(), err.toString());
    }

    public Cli succeeded() {
        assertThat(code).as(err).isZero();
        return this;
    }

    /** The message of a run that was refused as bad input. */
    public String refusal() {
        assertThat(code).as(err).isEqualTo(2);
        assertThat(err).doesNotContain("Exception", "\tat ");
        return err;
    }

    /** Returns the rows of the whole population. */
    public List<Row> totals() {
        return rows().stream()
                .filter(row -> row.text("stratum").equals("total"))
                .toList();
    }

    public List<Row> rows() {
        return Row.parse(succeeded().out);
    }

    /** One row of CSV output. */
    public record Row(Table table, int index) {
        public static List<Row> parse(String csv) {
            Table table = TableReader.readWhole(Source.ofBytes("output", csv.getBytes(UTF_8)));
            return IntStream.range(0, table.size())
                    .mapToObj(index -> new Row(table, index))
                    .toList();
        }

        public String text(String column) {
            return table.column(column).text(index);
        }

        public double number(String column) {
            return text(column).isEmpty() ? Double.NaN : Double.parseDouble(text(column));
        }

        public LocalDate date(String column) {
            return LocalDate.parse(text(column));
        }
    }

    /** The text of a PDF, with every run of white space as one space. */
    public static String pdfText(Path file) throws IOException {
        try (PDDocument pdf = Loader.loadPDF(file.toFile())) {
            return new PDFTextStripper().getText(pdf).replaceAll("[\\s\\u00A0]+", " ");
        }
    }
}
