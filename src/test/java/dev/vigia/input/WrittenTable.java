package dev.vigia.input;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/**
 * Saves rows as some person or program might.
 *
 * @param repeats how many of the first columns may leave out a cell that repeats the one above
 */
record WrittenTable(List<String> header, List<List<String>> body, int repeats) {
    Source save(Random random) {
        List<List<String>> rows = new ArrayList<>(body);
        int order = random.nextInt(4);
        if (order == 0) {
            Collections.reverse(rows);
        } else if (order == 1) {
            Collections.shuffle(rows, random);
        }
        List<List<String>> titles = random.nextInt(4) > 0
                ? List.of()
                : List.of(
                        List.of("Origin", "Simulated figures"), List.of(), List.of("Revised", "2024-05-02"), List.of());
        return switch (random.nextInt(6)) {
            case 0 -> workbook(titles, rows);
            case 1 -> text(titles, order == 1 ? rows : withoutRepeats(rows), ",");
            case 2 -> text(titles, rows, ";");
            case 3 -> text(titles, rows, "\t");
            default -> text(titles, rows, ",");
        };
    }

    private List<List<String>> withoutRepeats(List<List<String>> rows) {
        List<List<String>> shortened = new ArrayList<>();
        for (int i = 0; i < rows.size(); i++) {
            List<String> row = new ArrayList<>(rows.get(i));
            for (int column = 0;
                    i > 0 && column < repeats && rows.get(i - 1).get(column).equals(row.get(column));
                    column++) {
                row.set(column, "");
            }
            shortened.add(row);
        }
        return shortened;
    }

    private Source text(List<List<String>> titles, List<List<String>> rows, String separator) {
        List<List<String>> all = new ArrayList<>(titles);
        all.add(header);
        all.addAll(rows);
        String text =
                all.stream().map(row -> String.join(separator, row) + "\n").collect(Collectors.joining());
        return Source.ofBytes("table.csv", text.getBytes(UTF_8));
    }

    /** Cells that repeat are merged. */
    private Source workbook(List<List<String>> titles, List<List<String>> rows) {
        List<List<String>> all = new ArrayList<>(titles);
        all.add(header);
        int first = all.size();
        all.addAll(withoutRepeats(rows));
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Workbook workbook = new Workbook(bytes, "test", "1.0")) {
            Worksheet sheet = workbook.newWorksheet("data");
            for (int row = 0; row < all.size(); row++) {
                for (int column = 0; column < all.get(row).size(); column++) {
                    String cell = all.get(row).get(column);
                    if (cell.matches("[1-9]\\d*")) {
                        sheet.value(row, column, Long.parseLong(cell));
                    } else if (!cell.isEmpty()) {
                        sheet.value(row, column, cell);
                    }
                    int last = row;
                    while (row >= first
                            && column < repeats
                            && !cell.isEmpty()
                            && last + 1 < all.size()
                            && all.get(last + 1).get(column).isEmpty()) {
                        last++;
                    }
                    if (last > row) {
                        sheet.range(row, column, last, column).merge();
                    }
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return Source.ofBytes("table.xlsx", bytes.toByteArray());
    }
}
