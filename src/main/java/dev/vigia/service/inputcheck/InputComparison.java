package dev.vigia.service.inputcheck;

import dev.vigia.InputException;
import dev.vigia.Names;
import dev.vigia.bulletin.profile.InputProfile;
import dev.vigia.bulletin.profile.ProfileComparison;
import dev.vigia.bulletin.profile.SeriesChange;
import dev.vigia.input.Reading;
import dev.vigia.rules.service.InputChange;
import dev.vigia.service.run.RunBuilder;
import dev.vigia.workspace.FileSet;
import dev.vigia.workspace.SettledReading;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Turns two deliveries of a report's inputs into the facts that the table of input checks is asked about. */
final class InputComparison {
    /** The facts about one input file or folder. */
    record Change(Path path, InputChange fact) {}

    /**
     * How the layout of a file has changed.
     *
     * @param readingChanged whether it had to be read in another way than the earlier one
     * @param gone the columns that were read before, and are missing now
     */
    record Layout(boolean readingChanged, List<String> gone, List<String> added) {
        static final Layout SAME = new Layout(false, List.of(), List.of());

        static Layout between(SettledReading before, SettledReading now) {
            return new Layout(
                    before.stated().equals(now.stated()) && before.contradicts(now),
                    missing(before.columns().stream().filter(column -> !UNREAD.contains(column.role())), now),
                    missing(now.columns().stream().filter(column -> column.role() != Reading.Role.EMPTY), before));
        }

        private static List<String> missing(Stream<Reading.ColumnUse> columns, SettledReading from) {
            Set<String> present = from.columns().stream()
                    .map(column -> Names.fold(column.name()))
                    .collect(Collectors.toSet());
            // A folder of files, or records that were archived only as counts, has no columns to compare.
            return columns.map(Reading.ColumnUse::name)
                    .filter(name -> !present.isEmpty() && !present.contains(Names.fold(name)))
                    .toList();
        }
    }

    private static final Set<Reading.Role> UNREAD = Set.of(
            Reading.Role.REPEATS,
            Reading.Role.CONSTANT,
            Reading.Role.EMPTY,
            Reading.Role.REMARKS,
            Reading.Role.IGNORED,
            Reading.Role.UNUSED);

    private static final int MOST_NAMED = 6;

    private InputComparison() {}

    /**
     * Returns a change for each input of the report.
     *
     * @param readings holds the readings of the earlier delivery
     * @throws InputException if the values of the earlier delivery cannot be read
     */
    static List<Change> of(Path root, RunBuilder.ReadRun earlier, FileSet readings, RunBuilder.ReadRun run) {
        List<InputProfile> before = earlier.profiles();
        FileSet delivered = run.delivered();
        List<Change> changes = new ArrayList<>();
        for (InputProfile now : run.profiles()) {
            Layout layout = SettledReading.in(readings, root, now.path())
                    .flatMap(old ->
                            SettledReading.in(delivered, root, now.path()).map(fresh -> Layout.between(old, fresh)))
                    .orElse(Layout.SAME);
            before.stream()
                    .filter(old -> old.key().equals(now.key()))
                    .forEach(old -> changes.add(new Change(
                            now.path(),
                            fact(run.order(), run.kind(), now.key(), new ProfileComparison(old, now), layout))));
        }
        return changes;
    }

    static InputChange fact(RunBuilder.Order order, String kind, String key, ProfileComparison values, Layout layout) {
        LocalDate today = order.today();
        SeriesChange worst = values.worstChange();
        List<String> gone = values.gone();
        return new InputChange(
                today,
                order.report(),
                kind,
                key,
                layout.readingChanged,
                layout.gone.size(),
                layout.added.size(),
                gone.size(),
                values.added().size(),
                values.sharesNothing(),
                worst.periodsBack(),
                worst.periodsLost(),
                values.periodsDropped(),
                values.shorterShare(),
                worst.rewrittenShare(),
                worst.distortedPeriods(),
                worst.levelFactor(),
                values.jumpDays(),
                values.shiftDays(),
                values.daysAhead(today),
                listed(layout.gone),
                listed(layout.added),
                listed(gone),
                values.spanBefore(),
                values.spanNow());
    }

    private static String listed(List<String> names) {
        return names.stream().limit(MOST_NAMED).collect(Collectors.joining(", "))
                + (names.size() > MOST_NAMED ? " (+" + (names.size() - MOST_NAMED) + ")" : "");
    }
}
