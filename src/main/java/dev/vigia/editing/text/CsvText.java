package dev.vigia.editing.text;

import de.siegmar.fastcsv.reader.CommentStrategy;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import de.siegmar.fastcsv.writer.CsvWriter;
import dev.vigia.DeclinedException;
import dev.vigia.Names;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The text of a CSV file, whose rows can be changed one at a time. Comments and other rows stay as they were written. */
public final class CsvText {
    /** A row, and its lines in the text, from 0 and up to {@code end}. */
    private record Row(int start, int end, List<String> cells) {}

    private static final Pattern FORMULA_OR_COMMENT = Pattern.compile("(?s)[=@#].*|[+-](?![\\d.,% ]*$).*");

    private final List<String> lines;
    private final char separator;
    private final List<Row> records;

    /** @throws DeclinedException if {@code text} has no headings, or cannot be split into cells */
    public CsvText(String text) {
        lines = text.lines().toList();
        String first = lines.stream()
                .filter(line -> !line.isBlank() && !line.startsWith("#"))
                .findFirst()
                .orElse("");
        separator = Collections.max(
                List.of(',', ';', '\t'),
                Comparator.comparingLong(
                        mark -> first.chars().filter(c -> c == mark).count()));
        try (CsvReader<CsvRecord> reader = CsvReader.builder()
                .fieldSeparator(separator)
                .commentStrategy(CommentStrategy.SKIP)
                .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
                .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
                .trimWhitespacesAroundQuotes(separator != '\t')
                .allowUnclosedQuote(false)
                .ofCsvRecord(String.join("\n", lines))) {
            records = reader.stream()
                    .map(CsvText::row)
                    .filter(row -> !row.cells.stream().allMatch(String::isEmpty))
                    .toList();
        } catch (IOException | CsvParseException unsplittable) {
            throw new DeclinedException("declined.cannot-edit");
        }
        if (records.isEmpty()
                || records.stream()
                        .anyMatch(row ->
                                row.cells.stream().skip(headings().size()).anyMatch(cell -> !cell.isEmpty()))) {
            throw new DeclinedException("declined.cannot-edit");
        }
    }

    private static Row row(CsvRecord fields) {
        int start = (int) fields.getStartingLineNumber() - 1;
        int breaks = (int) String.join("", fields.getFields())
                .chars()
                .filter(c -> c == '\n')
                .count();
        return new Row(
                start,
                start + 1 + breaks,
                fields.getFields().stream().map(String::strip).toList());
    }

    public String text() {
        return lines.stream().map(line -> line + "\n").collect(Collectors.joining());
    }

    public List<String> headings() {
        return records.get(0).cells;
    }

    /** Returns the rows under the headings, each with a cell for every heading. */
    public List<List<String>> rows() {
        return records.stream()
                .skip(1)
                .map(row -> padded(row.cells, headings().size()))
                .toList();
    }

    private static List<String> padded(List<String> cells, int width) {
        return IntStream.range(0, width)
                .mapToObj(i -> i < cells.size() ? cells.get(i) : "")
                .toList();
    }

    /** Returns the place of the first column whose heading folds to one of {@code spellings}. */
    public OptionalInt column(List<String> spellings) {
        return IntStream.range(0, headings().size())
                .filter(i -> spellings.contains(Names.fold(headings().get(i))))
                .findFirst();
    }

    /**
     * Replaces some rows, by their place, and removes those whose cells are all empty. A place past the end adds a row.
     *
     * @throws DeclinedException if a new cell would be taken for a formula or a comment
     */
    public CsvText withRows(Map<Integer, List<String>> changed) {
        List<String> next = new ArrayList<>(lines);
        List<List<String>> old = rows();
        new TreeMap<>(changed).descendingMap().forEach((index, cells) -> {
            boolean isNew = index >= old.size();
            cells.stream()
                    .filter(cell -> (isNew || !old.get(index).contains(cell))
                            && FORMULA_OR_COMMENT.matcher(cell).matches())
                    .findFirst()
                    .ifPresent(cell -> {
                        throw new DeclinedException("declined.formula-cell", cell);
                    });
            Row place = records.get(isNew ? old.size() : index + 1);
            replace(next, isNew ? place.end : place.start, place.end, cells);
        });
        return new CsvText(String.join("\n", next));
    }

    public CsvText withColumn(String heading) {
        List<String> next = new ArrayList<>(lines);
        for (int i = records.size() - 1; i >= 0; i--) {
            Row row = records.get(i);
            List<String> cells = new ArrayList<>(padded(row.cells, headings().size()));
            cells.add(i == 0 ? heading : "");
            replace(next, row.start, row.end, cells);
        }
        return new CsvText(String.join("\n", next));
    }

    private void replace(List<String> text, int start, int end, List<String> cells) {
        text.subList(start, end).clear();
        if (!cells.stream().allMatch(String::isEmpty)) {
            StringWriter line = new StringWriter();
            try (CsvWriter out = CsvWriter.builder().fieldSeparator(separator).build(line)) {
                out.writeRecord(cells);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
            text.addAll(start, line.toString().lines().toList());
        }
    }
}
