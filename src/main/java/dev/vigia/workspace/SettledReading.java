package dev.vigia.workspace;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.vigia.input.ReadOption;
import dev.vigia.input.ReadOptions;
import dev.vigia.input.Reading;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * How a run read one of its inputs, as the archive keeps it.
 *
 * @param stated the options that the report's file gave
 * @param settled the stated options, and those that were found from this file or remembered from an earlier one
 */
public record SettledReading(ReadOptions stated, ReadOptions settled, List<Reading.ColumnUse> columns) {
    private static final String STATED = "stated";
    private static final String SETTLED = "settled";
    private static final String COLUMN = "column";

    /** Returns the reading of {@code file} among the inputs of a run. Earlier releases kept none. */
    public static Optional<SettledReading> in(FileSet inputs, Path root, Path file) {
        return inputs.find(RunFiles.READING + FileSet.key(root, file)).map(SettledReading::parse);
    }

    static SettledReading parse(Content content) {
        List<List<String>> lines = new String(content.bytes(), UTF_8)
                .lines()
                .map(line -> Arrays.stream(line.split(" ", -1))
                        .map(field -> URLDecoder.decode(field, UTF_8))
                        .toList())
                .toList();
        Function<String, ReadOptions> options = kind -> new ReadOptions(lines.stream()
                .filter(line -> line.get(0).equals(kind))
                .map(line -> new ReadOptions.Given(line.get(1), line.get(2)))
                .toList());
        return new SettledReading(
                options.apply(STATED),
                options.apply(SETTLED),
                lines.stream()
                        .filter(line -> line.get(0).equals(COLUMN))
                        .map(line -> new Reading.ColumnUse(line.get(1), Reading.Role.valueOf(line.get(2)), line.get(3)))
                        .toList());
    }

    /** Returns a line for each option and column, whose fields are encoded as in a URL. */
    Content content() {
        return Content.of(Stream.of(
                        stated.given().stream().map(given -> List.of(STATED, given.option(), given.text())),
                        settled.given().stream().map(given -> List.of(SETTLED, given.option(), given.text())),
                        columns.stream()
                                .map(column -> List.of(
                                        COLUMN, column.name(), column.role().name(), column.unit())))
                .flatMap(lines -> lines)
                .map(fields -> fields.stream()
                        .map(field -> URLEncoder.encode(field, UTF_8))
                        .collect(Collectors.joining(" ", "", "\n")))
                .collect(Collectors.joining())
                .getBytes(UTF_8));
    }

    /** Returns the options for the next delivery. Once the report states other options, nothing is carried over. */
    ReadOptions next(ReadOptions nowStated) {
        return nowStated.equals(stated) ? nowStated.orElse(settled) : nowStated;
    }

    /** Returns whether the two readings give one option different values. */
    public boolean contradicts(SettledReading other) {
        return ReadOption.ALL.stream()
                .anyMatch(option -> settled.has(option)
                        && other.settled.has(option)
                        && !settled.texts(option).equals(other.settled.texts(option)));
    }
}
