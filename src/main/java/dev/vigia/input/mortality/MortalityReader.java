package dev.vigia.input.mortality;

import dev.vigia.input.Column;
import dev.vigia.input.ColumnChoice;
import dev.vigia.input.DateColumn;
import dev.vigia.input.FileTree;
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
public record MortalityReader(ColumnChoice columns, ReadOptions options, List<AgeGroup> ageGroups) {
    public static final List<AgeGroup> USUAL_AGE_GROUPS = AgeGroup.startingAt(List.of(0, 15, 45, 65, 75, 85));
    public static final MortalityReader AUTOMATIC =
            new MortalityReader(ColumnChoice.AUTOMATIC, ReadOptions.AUTOMATIC, USUAL_AGE_GROUPS);

    /** What was read, and whether it was records of individuals. */
    private record Reading(MortalityInput input, boolean personal) {}

    public MortalityInput read(Path path) {
        return reading(path, FileTree.DISK).input;
    }

    /** Individual records are withheld from {@code files}, and read back from their counts as a later rebuild will. */
    public MortalityInput read(Path path, FileTree files) {
        return files.countsOf(path).map(CountsFile::read).orElseGet(() -> {
            Reading reading = reading(path, files);
            if (!reading.personal) {
                return reading.input;
            }
            byte[] counts = CountsFile.write(reading.input);
            files.withhold(path, counts);
            return CountsFile.read(Source.ofBytes(path.toString(), counts));
        });
    }

    public MortalityInput read(Source source) {
        return reading(source).input;
    }

    private Reading reading(Path path, FileTree files) {
        return files.isFolder(path) ? readFolder(path, files) : reading(files.open(path));
    }

    private Reading reading(Source source) {
        Table table = TableReader.read(source, options).requireRows();
        Findings findings = new Findings(table);
        return Headings.holdsIndividuals(table)
                ? new Reading(findings.of(new IndividualRecords(table, this, findings).datedByColumn()), true)
                : new Reading(counts(table, findings), false);
    }

    /** Whether the table says when each death became known, or is of individuals. */
    public static boolean holdsReports(Table table) {
        return (Headings.holdsIndividuals(table)
                        && table.find(Headings.EVENT_DATE)
                                .filter(date -> date.key().matches("dat[ae]"))
                                .isEmpty())
                || table.find(Headings.REPORT_DATE)
                        .filter(Column::holdsDates)
                        .filter(report -> hasOtherDates(table, report))
                        .isPresent();
    }

    private static boolean hasOtherDates(Table table, Column dates) {
        return table.columns().stream().anyMatch(other -> !other.equals(dates) && other.holdsDates());
    }

    private MortalityInput counts(Table table, Findings findings) {
        Optional<Column> reported = table.find(Headings.REPORT_DATE);
        boolean twoDates =
                reported.filter(report -> hasOtherDates(table, report)).isPresent();
        // "reported" may also head a column of counts.
        if (reported.isPresent()
                && (twoDates
                        ? !reported.get().holdsNumbers() || reported.get().holdsDates()
                        : table.find(Headings.EVENT_DATE).isPresent())) {
            return findings.of(ReportedCounts.read(table, reported.get(), columns, findings));
        }
        DateColumn date = DateColumn.require(table, columns.date());
        return findings.of(
                new PlainCounts(table, date, CountColumns.of(table, date.parts(), columns, findings), findings)
                        .series(0, table.size()));
    }

    private Reading readFolder(Path folder, FileTree tree) {
        List<Path> entries = tree.list(folder);
        Predicate<Path> isTable = entry -> TableReader.isTable(entry) && !tree.isFolder(entry);
        DatedFiles files =
                new DatedFiles(folder, entries.stream().filter(isTable).toList());
        Table table = TableReader.readAll(
                        folder.toString(),
                        files.inOrder().stream().map(tree::open).toList(),
                        options)
                .requireRows();
        Findings findings = new Findings(table);
        entries.stream()
                .filter(entry ->
                        !isTable.test(entry) && !entry.getFileName().toString().matches("[.~].*"))
                .forEach(entry -> findings.warn(entry + " was not read: it is not a CSV or .xlsx file"));
        boolean personal = Headings.holdsIndividuals(table);
        return new Reading(
                findings.of(
                        personal
                                ? new IndividualRecords(table, this, findings).datedByFile(files)
                                : Snapshots.read(table, files, columns, findings)),
                personal);
    }
}
