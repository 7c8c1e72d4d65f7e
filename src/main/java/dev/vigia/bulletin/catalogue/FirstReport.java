package dev.vigia.bulletin.catalogue;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.vigia.InputException;
import dev.vigia.Names;
import dev.vigia.bulletin.Bulletin;
import dev.vigia.bulletin.InputSettings;
import dev.vigia.bulletin.WorkspaceSettings;
import dev.vigia.input.Column;
import dev.vigia.input.DateColumn;
import dev.vigia.input.Dates;
import dev.vigia.input.FileTree;
import dev.vigia.input.Source;
import dev.vigia.input.Table;
import dev.vigia.input.TableReader;
import dev.vigia.input.mortality.MortalityReader;
import dev.vigia.input.prices.ShipmentFile;
import dev.vigia.series.Frequency;
import dev.vigia.workspace.Content;
import dev.vigia.workspace.Defaults;
import dev.vigia.workspace.FileSet;
import dev.vigia.workspace.Workspace;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The report that suits a file, with the rest of a new workspace. It has been run once, and nothing has been written.
 *
 * @param file the path of its configuration among {@code files}
 */
public record FirstReport(Catalogue.Kind kind, String file, FileSet files, List<String> warnings) {
    private static final List<String> STRUCTURES = List.of("STP", "NZ");
    private static final Pattern DEATHS =
            Pattern.compile("(.*_)?(deaths?|mortality|obitos|mortes|mortalidade)(_.*)?|geral_pais");
    private static final int DAYS_UNTIL_STALE = 30;
    private static final int DAYS_FOR_A_BASELINE = 430;

    /** What a file cannot say itself: where earlier deaths are, and which columns hold the real and the selling price. */
    public record Hints(Optional<Path> history, Optional<String> real, Optional<String> selling) {}

    /** {@code lines} are the configuration that is particular to the kind. */
    private record Recognised(Catalogue.Kind kind, String inputKey, List<String> lines) {}

    public static FirstReport of(Path root, InputSettings input, Hints hints, LocalDate today) {
        if (Files.exists(input.path()) && !Files.isRegularFile(input.path()) && !Files.isDirectory(input.path())) {
            throw new InputException(input.path().toString(), "a report cannot read this again", "Save it as a file");
        }
        Recognised found = recognise(input, hints, today);
        String name = Names.fold(
                        String.valueOf(input.path().toAbsolutePath().normalize().getFileName())
                                .replaceFirst("\\..*", ""))
                .replaceAll("[^a-z0-9]+", "-")
                .replaceAll("^-|-$", "");
        String report = name.isEmpty() ? Names.of(found.kind) : name;

        List<String> lines = new ArrayList<>(List.of(
                "# docs/configuration.md describes every key.", "kind: " + Names.of(found.kind), found.inputKey + ":"));
        lines.addAll(block(input, root));
        hints.history.ifPresent(path -> lines.add("history: " + located(path, root)));
        hints.real.ifPresent(column -> lines.add("real: " + quoted(column)));
        hints.selling.ifPresent(column -> lines.add("selling: " + quoted(column)));
        lines.addAll(found.lines);
        lines.add("schedule: on arrival   # or, for example: working days at 09:30");

        String file = Catalogue.FOLDER + report + ".yaml";
        FileSet files = Defaults.all()
                .only(path -> !path.startsWith(Catalogue.FOLDER))
                .with(file, Optional.of(Content.of((String.join("\n", lines) + "\n").getBytes(UTF_8))));
        Bulletin trial = new Catalogue(WorkspaceSettings.of(Workspace.of(root, files, FileTree.DISK))).open(report);
        return new FirstReport(found.kind, file, files, trial.run(null, today).warnings());
    }

    private static Recognised recognise(InputSettings input, Hints hints, LocalDate today) {
        if (hints.history.isPresent() || Files.isDirectory(input.path())) {
            return mortality(input, today);
        }
        Table table = TableReader.read(Source.of(input.path()), input.options()).requireRows();
        if (MortalityReader.holdsReports(table)) {
            return mortality(input, today);
        }
        if (input.columns().values().isEmpty()) {
            if (hints.real.isPresent() || ShipmentFile.holdsPrices(table)) {
                return new Recognised(Catalogue.Kind.PRICES, "data", List.of());
            }
            for (String code : STRUCTURES) {
                if (Workspace.DEFAULTS.priceStructure(code).inputs().stream()
                        .allMatch(column -> table.find(List.of(column)).isPresent())) {
                    return new Recognised(
                            Catalogue.Kind.PRICES,
                            "data",
                            List.of("structure: " + code + "   # check its rates, in config/price-structures"));
                }
            }
        }
        Optional<Dates> dates = DateColumn.find(table, input.columns().date())
                .map(DateColumn::column)
                .filter(Column::holdsDates)
                .map(Column::dates);
        Optional<Frequency> frequency = dates.map(Dates::frequency);
        if (frequency.equals(Optional.of(Frequency.DAILY))
                && isAboutDeaths(table, input)
                && IntStream.range(0, table.size())
                                .mapToObj(dates.orElseThrow()::find)
                                .distinct()
                                .count()
                        >= DAYS_FOR_A_BASELINE) {
            return mortality(input, today);
        }
        return new Recognised(
                Catalogue.Kind.FORECAST,
                "data",
                List.of("horizon: " + frequency.map(FirstReport::horizon).orElse(6)));
    }

    /** Deaths among other indicators do not make a table one of deaths, so it is the first column of figures that tells. */
    private static boolean isAboutDeaths(Table table, InputSettings input) {
        Stream<String> counted = Stream.concat(
                input.columns().values().stream(),
                table.columns().stream()
                        .filter(column -> column.holdsNumbers()
                                && !column.holdsDates()
                                && !column.key().matches("year|ano|month|mes|day|dia|age|idade"))
                        .map(Column::name));
        return Stream.concat(Stream.of(String.valueOf(input.path().getFileName())), counted.limit(1))
                .map(Names::fold)
                .anyMatch(DEATHS.asMatchPredicate());
    }

    private static Recognised mortality(InputSettings input, LocalDate today) {
        LocalDate last = new MortalityReader(input.columns(), input.options(), MortalityReader.USUAL_AGE_GROUPS)
                .read(input.path())
                .feed()
                .lastDelivery();
        return new Recognised(
                Catalogue.Kind.MORTALITY,
                "feed",
                last.isBefore(today.minusDays(DAYS_UNTIL_STALE))
                        ? List.of("as-of: last-delivery   # the data end on " + last
                                + "; delete this line once they are current")
                        : List.of());
    }

    private static int horizon(Frequency frequency) {
        return switch (frequency) {
            case DAILY -> 14;
            case WEEKLY -> 8;
            case MONTHLY -> 12;
            case QUARTERLY, YEARLY -> 4;
        };
    }

    private static List<String> block(InputSettings input, Path root) {
        List<String> lines = new ArrayList<>(List.of("  path: " + located(input.path(), root)));
        BiConsumer<String, Optional<String>> add =
                (key, value) -> value.ifPresent(text -> lines.add("  " + key + ": " + text));
        add.accept("date", Optional.ofNullable(input.columns().date()).map(FirstReport::quoted));
        add.accept("value", listed(input.columns().values()));
        add.accept("by", listed(input.columns().by()));
        add.accept("sheet", Optional.ofNullable(input.options().sheet()).map(FirstReport::quoted));
        add.accept(
                "date-order", Optional.ofNullable(input.options().dateOrder()).map(Names::of));
        add.accept("decimal", Optional.ofNullable(input.options().decimalMark()).map(Names::of));
        return lines;
    }

    private static Optional<String> listed(List<String> names) {
        return Optional.of(names)
                .filter(all -> !all.isEmpty())
                .map(all -> all.stream().map(FirstReport::quoted).collect(Collectors.joining(", ", "[", "]")));
    }

    /** The file is read where it is, so that its next version is too. */
    private static String located(Path path, Path root) {
        Path whole = path.toAbsolutePath().normalize();
        Path home = root.toAbsolutePath().normalize();
        return quoted((whole.startsWith(home) ? home.relativize(whole) : whole).toString());
    }

    private static String quoted(String text) {
        return "'" + text.replace("'", "''") + "'";
    }
}
