package dev.vigia.input.mortality;

import dev.vigia.Message;
import dev.vigia.input.Column;
import dev.vigia.input.FileTree;
import dev.vigia.input.ReadOption;
import dev.vigia.input.ReadOptions;
import dev.vigia.input.Source;
import dev.vigia.input.Table;
import dev.vigia.input.TableReader;
import dev.vigia.mortality.AgeGroup;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** Reads deaths in any of their four shapes: individual records, counts by report date, dated copies, plain counts. */
public record MortalityReader(ReadOptions options, List<AgeGroup> ageGroups) {
    /** The reading options that this reader takes. */
    public static final List<ReadOption<?>> OPTIONS = ReadOption.commonAnd(
            ReadOption.REPORT_DATE,
            ReadOption.WEEK_DATE,
            ReadOption.COLUMN,
            ReadOption.TOTAL,
            ReadOption.CUMULATIVE,
            ReadOption.ABSENT,
            ReadOption.MISSING,
            ReadOption.PER,
            ReadOption.ROWS,
            ReadOption.ACROSS);

    public static final List<AgeGroup> USUAL_AGE_GROUPS = AgeGroup.startingAt(List.of(0, 15, 45, 65, 75, 85));
    public static final MortalityReader AUTOMATIC = new MortalityReader(ReadOptions.AUTOMATIC, USUAL_AGE_GROUPS);

    /** What was read, and whether it was records of individuals. */
    private record Result(MortalityInput input, boolean personal) {}

    public MortalityInput read(Path path) {
        return result(path, FileTree.DISK, options).input;
    }

    /** Individual records are withheld from {@code files}, and read back from their counts as a later rebuild will. */
    public MortalityInput read(Path path, FileTree files) {
        ReadOptions remembered = files.remembered(path, options);
        MortalityInput input = files.countsOf(path).map(CountsFile::read).orElseGet(() -> {
            Result result = result(path, files, remembered);
            if (!result.personal) {
                return result.input;
            }
            byte[] counts = CountsFile.write(result.input);
            files.withhold(path, counts);
            return CountsFile.read(Source.ofBytes(path.toString(), counts));
        });
        files.note(path, input.reading());
        return input;
    }

    public MortalityInput read(Source source) {
        return result(TableReader.read(source, options)).input;
    }

    private Result result(Path path, FileTree files, ReadOptions used) {
        return files.isFolder(path) ? readFolder(path, files, used) : result(TableReader.read(files.open(path), used));
    }

    private Result result(Table file) {
        Table table = WideTriangle.unfold(checked(file));
        Optional<Column> reports = DeathDates.findReports(table);
        if (IndividualRecords.areIn(table)) {
            return new Result(new IndividualRecords(table, ageGroups).datedBy(reports), true);
        }
        return new Result(
                reports.map(column -> ReportedCounts.read(table, column)).orElseGet(() -> PlainCounts.read(table)),
                false);
    }

    private static Table checked(Table table) {
        table.options().requireAmong(OPTIONS, Message.of("data.mortality"));
        table.requireRoles(List.of("id", "birth-date", "age", "delay"));
        return table.requireRows();
    }

    private Result readFolder(Path folder, FileTree tree, ReadOptions used) {
        used.refuse(Message.of("data.folder"), ReadOption.REPORT_DATE, ReadOption.ACROSS);
        List<Path> entries = tree.list(folder);
        Predicate<Path> isTable = entry -> TableReader.isTable(entry) && !tree.isFolder(entry);
        DatedFiles files =
                new DatedFiles(folder, entries.stream().filter(isTable).toList());
        Table table = checked(TableReader.readAll(
                folder.toString(), files.inOrder().stream().map(tree::open).toList(), used));
        entries.stream()
                .filter(entry ->
                        !isTable.test(entry) && !entry.getFileName().toString().matches("[.~].*"))
                .forEach(entry -> table.log().warn("reading.not-read", entry.getFileName()));
        DeathDates.setAsideOtherDates(table);
        return IndividualRecords.areIn(table)
                ? new Result(new IndividualRecords(table, ageGroups).datedBy(files), true)
                : new Result(Snapshots.read(table, files), false);
    }
}
