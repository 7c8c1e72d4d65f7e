package dev.vigia.input;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import dev.vigia.InputException;
import dev.vigia.Message;
import dev.vigia.Places;
import java.io.IOException;
import java.io.Reader;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The rows of a delimited text file. */
final class CsvRows {
    /** In order of preference: a comma may be a decimal mark, the others hardly appear by chance. */
    private static final String SEPARATORS = "\t;|,";

    private static final Pattern DECLARED = Pattern.compile("\"?sep=(.)\"?[,;]*\\R", Pattern.CASE_INSENSITIVE);
    private static final Pattern QUOTED = Pattern.compile("\"[^\"]*\"");
    private static final Pattern HTML = Pattern.compile("(?i)<(!doctype html|html|head|body|table|meta|div)[\\s>]");
    private static final Pattern XML = Pattern.compile("<\\?xml|<[\\w:]+\\s+xmlns");
    private static final Pattern JSON = Pattern.compile("(\\[\\s*)?\\{\\s*\"[^\"]*\"\\s*:");
    private static final int SAMPLE_CHARACTERS = 1 << 14;
    private static final int SAMPLE_LINES = 60;

    private CsvRows() {}

    static FileFormat read(Source source, @Nullable Charset legacy, Consumer<RawRow> rows) throws IOException {
        int number = 0;
        TextDecoder.Encoding encoding = TextDecoder.encodingOf(source, legacy);
        try (Reader text = TextDecoder.open(source, encoding.charset())) {
            String sample = peek(text);
            refuseOtherText(source.name(), sample);
            Matcher declared = DECLARED.matcher(sample);
            boolean isDeclared = declared.lookingAt() && declared.group(1).charAt(0) != '"';
            char separator = isDeclared ? declared.group(1).charAt(0) : separatorOf(sample);
            CsvReader.CsvReaderBuilder format = CsvReader.builder()
                    .fieldSeparator(separator)
                    .commentCharacter('\0')
                    .skipEmptyLines(false)
                    .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
                    .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
                    .trimWhitespacesAroundQuotes(separator != '\t')
                    .allowUnclosedQuote(false);
            try (CsvReader<CsvRecord> records = format.ofCsvRecord(text)) {
                for (CsvRecord fields : records) {
                    number++;
                    if (number > 1 || !isDeclared) {
                        rows.accept(RawRow.of(source.name(), number, fields.getFields()));
                    }
                }
            }
            return new FileFormat("", 0, encoding.charset().name(), encoding.guessed(), separator == ',', false);
        } catch (CsvParseException e) {
            throw unsplittable(Places.row(source.name(), number + 1), e);
        }
    }

    /** Many systems export a web page or XML under the name of a workbook, and a failed download is often a web page. */
    private static void refuseOtherText(String file, String sample) {
        String start = sample.stripLeading();
        if (start.startsWith("<") || start.startsWith("MIME-Version:")) {
            if (start.contains("urn:schemas-microsoft-com:office:spreadsheet") && start.contains("<Workbook")) {
                throw InputException.of("error.excel-2003-xml").at(file);
            }
            if (HTML.matcher(start).find()) {
                throw InputException.of("error.web-page-for-table").at(file);
            }
            if (XML.matcher(start).lookingAt()) {
                throw InputException.of("error.xml-for-table").at(file);
            }
        }
        if (JSON.matcher(start).lookingAt()) {
            throw InputException.of("error.json-for-table").at(file);
        }
    }

    /** The library tells its causes apart only in the words of its messages. */
    private static InputException unsplittable(Message place, CsvParseException problem) {
        String said = (problem.getMessage() + " " + problem.getCause()).toLowerCase(Locale.ROOT);
        if (said.contains("maximum limit of")) {
            return Limits.tooWide(place);
        }
        if (said.contains("buffer size") || said.contains("field size")) {
            return Limits.longCell(place);
        }
        if (said.contains("record size")) {
            return InputException.of("error.row-too-long").at(place);
        }
        return InputException.of(said.contains("unclosed") ? "error.unclosed-quotation" : "error.unsplittable-row")
                .at(place);
    }

    /** The row's only cell read as a comma-separated line; the row itself if it is not one. */
    static RawRow unpacked(RawRow row) {
        try (CsvReader<CsvRecord> lines =
                CsvReader.builder().allowUnclosedQuote(false).ofCsvRecord(row.cell(0))) {
            List<CsvRecord> found = lines.stream().toList();
            return found.size() == 1 ? RawRow.of("", row.number(), found.get(0).getFields()) : row;
        } catch (IOException | CsvParseException | InputException notALine) {
            return row;
        }
    }

    private static String peek(Reader text) throws IOException {
        char[] sample = new char[SAMPLE_CHARACTERS];
        text.mark(sample.length);
        int length = Math.max(0, text.read(sample));
        text.reset();
        return new String(sample, 0, length);
    }

    /** The separator that splits the most lines into the same number of cells. */
    private static char separatorOf(String sample) {
        // A line that the sample cuts short has too few of the true separator.
        int whole = sample.length() == SAMPLE_CHARACTERS && sample.contains("\n")
                ? sample.lastIndexOf('\n')
                : sample.length();
        String opening = sample.substring(0, whole)
                .lines()
                .filter(line -> !line.startsWith("#"))
                .limit(SAMPLE_LINES)
                .collect(Collectors.joining("\n"));
        List<String> lines = (opening.indexOf('"') < 0
                        ? opening
                        : QUOTED.matcher(opening).replaceAll("q"))
                .lines()
                .toList();
        char best = ',';
        long mostAgreeing = 0;
        for (int i = 0; i < SEPARATORS.length(); i++) {
            char separator = SEPARATORS.charAt(i);
            long agreeing = lines.stream()
                    .filter(line -> line.indexOf(separator) >= 0)
                    .map(line -> line.length()
                            - line.replace(String.valueOf(separator), "").length())
                    .collect(Collectors.groupingBy(count -> count, Collectors.counting()))
                    .values()
                    .stream()
                    .max(Long::compare)
                    .orElse(0L);
            if (agreeing > mostAgreeing) {
                mostAgreeing = agreeing;
                best = separator;
            }
        }
        return best;
    }
}
