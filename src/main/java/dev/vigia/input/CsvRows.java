package dev.vigia.input;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import dev.vigia.InputException;
import java.io.IOException;
import java.io.Reader;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The rows of a delimited text file. */
final class CsvRows {
    /** In order of preference: a comma may be a decimal mark, the others hardly appear by chance. */
    private static final String SEPARATORS = "\t;|,";

    private static final Pattern DECLARED = Pattern.compile("\"?sep=(.)\"?[,;]*\\R", Pattern.CASE_INSENSITIVE);
    private static final Pattern QUOTED = Pattern.compile("\"[^\"]*\"");
    private static final int SAMPLE_CHARACTERS = 1 << 14;
    private static final int SAMPLE_LINES = 60;

    private CsvRows() {}

    /** Hands over each row, and returns the separator. */
    static char read(Source source, Consumer<RawRow> rows) throws IOException {
        int number = 0;
        try (Reader text = TextDecoder.open(source)) {
            String sample = peek(text);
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
            return separator;
        } catch (CsvParseException e) {
            throw new InputException(
                    source.name() + ", row " + (number + 1),
                    "the row cannot be split into at most " + Limits.COLUMNS + " columns of at most "
                            + Limits.CELL_CHARACTERS + " characters",
                    "Check for a stray or unclosed quotation mark");
        }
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
        String opening = sample.lines()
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
