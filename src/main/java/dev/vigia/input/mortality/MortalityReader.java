package dev.vigia.input.mortality;

import dev.vigia.input.Column;
import dev.vigia.input.ColumnChoice;
import dev.vigia.input.DateColumn;
import dev.vigia.input.ReadOptions;
import dev.vigia.input.Source;
import dev.vigia.input.Table;
import dev.vigia.input.TableReader;
import dev.vigia.mortality.AgeGroup;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** Reads deaths in any of their four shapes: individual records, counts by report date, dated copies, plain counts. */
public record MortalityReader(ColumnChoice columns, ReadOptions options, List<AgeGroup> ageGroups) {
    public static final List<AgeGroup> USUAL_AGE_GROUPS = AgeGroup.startingAt(List.of(0, 15, 45, 65, 75, 85));
    public static final MortalityReader AUTOMATIC =
            new MortalityReader(ColumnChoice.AUTOMATIC, ReadOptions.AUTOMATIC, USUAL_AGE_GROUPS);

    public MortalityInput read(Path path) {
        return Files.isDirectory(path) ? readFolder(path) : read(Source.of(path));
    }

    public MortalityInput read(Source source) {
        Table table = TableReader.read(source, options).requireRows();
        Findings findings = new Findings(table);
        if (Headings.holdsIndividuals(table)) {
            return findings.of(new IndividualRecords(table, this, findings).datedByColumn());
        }
        Optional<Column> reported = table.find(Headings.REPORT_DATE);
        boolean twoDates = reported.filter(report ->
                        table.columns().stream().anyMatch(other -> !other.equals(report) && other.holdsDates()))
                .isPresent();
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

    private MortalityInput readFolder(Path folder) {
        List<Path> entries = TableReader.list(folder);
        DatedFiles files = new DatedFiles(
                folder, entries.stream().filter(TableReader::isTable).toList());
        Table table =
                TableReader.readAll(folder.toString(), files.inOrder(), options).requireRows();
        Findings findings = new Findings(table);
        entries.stream()
                .filter(entry -> !TableReader.isTable(entry)
                        && !entry.getFileName().toString().matches("[.~].*"))
                .forEach(entry -> findings.warn(entry + " was not read: it is not a CSV or .xlsx file"));
        return findings.of(
                Headings.holdsIndividuals(table)
                        ? new IndividualRecords(table, this, findings).datedByFile(files)
                        : Snapshots.read(table, files, columns, findings));
    }
}
