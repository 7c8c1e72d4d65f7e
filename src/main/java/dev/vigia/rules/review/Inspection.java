package dev.vigia.rules.review;

import dev.vigia.Message;
import dev.vigia.Names;
import dev.vigia.rules.Audiences;
import dev.vigia.rules.Condition;
import dev.vigia.rules.DecisionTable;
import dev.vigia.rules.Field;
import dev.vigia.rules.Problem;
import dev.vigia.rules.RuleNames;
import dev.vigia.rules.RuleRow;
import dev.vigia.rules.Severity;
import dev.vigia.rules.TableKind;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** Finds what is wrong with a table beyond its cells: rows that never fire, hide or contradict each other, and gaps in time. */
public final class Inspection {
    private record Row(RuleRow rule, Region region, Outline outline, Severity severity, List<String> audiences) {
        double firstDay() {
            return Optional.ofNullable(region.byField().get("date"))
                    .map(Region.Values::low)
                    .orElse(Double.NEGATIVE_INFINITY);
        }

        double lastDay() {
            return Optional.ofNullable(region.byField().get("date"))
                    .map(Region.Values::high)
                    .orElse(Double.POSITIVE_INFINITY);
        }
    }

    private final DecisionTable table;
    private final List<Problem> problems;

    private Inspection(DecisionTable table) {
        this.table = table;
        problems = new ArrayList<>(table.problems());
    }

    /**
     * Every problem of the table, by row.
     *
     * @param addressed the folded audiences that have recipients; none if the workspace sends nothing yet
     */
    public static List<Problem> of(DecisionTable table, Set<String> addressed) {
        Inspection inspection = new Inspection(table);
        List<Field> tested = table.rows().stream()
                .flatMap(rule -> rule.conditions().stream())
                .map(Condition::field)
                .distinct()
                .toList();
        List<Row> live = table.rows().stream()
                .map(rule -> inspection.row(rule, tested))
                .filter(inspection::canFire)
                .toList();
        live.forEach(row -> inspection.compare(row, live));
        if (table.problems().isEmpty()) {
            inspection.findGaps(live);
        }
        inspection.problems.addAll(Plausibility.of(table));
        if (!addressed.isEmpty()) {
            inspection.findUnaddressed(live, addressed);
        }
        return inspection.problems.stream()
                .sorted(Comparator.comparingInt(Problem::row))
                .toList();
    }

    private Row row(RuleRow rule, List<Field> tested) {
        Region region = Region.of(rule);
        return new Row(
                rule,
                region,
                new Outline(region, tested),
                table.kind().hits() == TableKind.Hits.ALERTS
                        ? Names.choose(Severity.class, rule.result("severity"), "severity")
                        : Severity.INFO,
                Audiences.in(rule.result("audience")));
    }

    private void add(Row row, String column, Problem.Level level, String key, Object... arguments) {
        problems.add(new Problem(table.file(), row.rule.rowNumber(), column, Message.of(key, arguments), level));
    }

    private boolean canFire(Row row) {
        int before = problems.size();
        for (Condition condition : row.rule.conditions()) {
            List<String> choices = condition.field().choices();
            if (!choices.isEmpty()) {
                condition.alternatives().stream()
                        .sorted()
                        .filter(name -> choices.stream().noneMatch(choice -> Names.same(choice, name)))
                        .forEach(name -> add(
                                row,
                                table.headingOf(condition),
                                Problem.Level.FLAW,
                                "rules.never-occurs",
                                name,
                                Names.choices(name, choices)));
            }
        }
        Optional<Field> impossible = row.region.impossibleField();
        impossible
                .filter(field -> problems.size() == before)
                .ifPresent(field -> add(
                        row,
                        row.rule.conditions().stream()
                                .filter(condition -> condition.field().equals(field))
                                .map(table::headingOf)
                                .reduce((first, last) -> last)
                                .orElse(""),
                        Problem.Level.FLAW,
                        "rules.never-fires",
                        field.label(),
                        field.name()));
        return impossible.isEmpty();
    }

    /** Reports the first row that contradicts or hides {@code row}. */
    private void compare(Row row, List<Row> all) {
        for (Row other : all) {
            if (other.outline.mayContain(row.outline)
                    && other.rule.position() != row.rule.position()
                    && other.region.contains(row.region)) {
                Optional<String> flaw = flaw(row, other, row.region.contains(other.region));
                if (flaw.isPresent()) {
                    add(
                            row,
                            "",
                            Problem.Level.FLAW,
                            "rules." + flaw.get(),
                            String.valueOf(other.rule.rowNumber()),
                            RuleNames.ofRule(other.rule.name()));
                    return;
                }
            }
        }
    }

    /** {@code wider} matches every fact that {@code row} does. Of two rows with the same conditions, the later is blamed. */
    private Optional<String> flaw(Row row, Row wider, boolean sameConditions) {
        boolean isLater = row.rule.position() > wider.rule.position();
        if (sameConditions && !isLater) {
            return Optional.empty();
        }
        boolean sameResults = row.rule.results().equals(wider.rule.results());
        String flaw =
                switch (table.kind().hits()) {
                    case ALL -> sameResults ? "hidden" : "";
                    case FIRST -> !isLater ? "" : sameConditions && !sameResults ? "contradicts" : "hidden";
                    case SIGNALS ->
                        sameResults
                                ? "hidden"
                                : row.rule.result("signal").equals("end")
                                                != wider.rule.result("signal").equals("end")
                                        ? "contradicts"
                                        : "";
                    case ALERTS ->
                        !wider.audiences.containsAll(row.audiences)
                                ? ""
                                : sameConditions && row.severity != wider.severity
                                        ? "contradicts"
                                        : wider.severity.compareTo(row.severity) > 0
                                                        || (wider.severity == row.severity && isLater)
                                                ? "hidden"
                                                : "";
                };
        return Optional.of(flaw).filter(key -> !key.isEmpty());
    }

    /** A gap in the whole table is a flaw. One between the rows of one name may be meant, as for a summer rule. */
    private void findGaps(List<Row> rows) {
        Set<Double> reported = new HashSet<>();
        gapsAmong(rows, Problem.Level.FLAW, "rules.table-gap", reported);
        rows.stream()
                .max(Comparator.comparingDouble(Row::lastDay))
                .filter(last -> Double.isFinite(last.lastDay()))
                .ifPresent(last -> add(
                        last,
                        headingOfDate(last, false),
                        Problem.Level.FLAW,
                        "rules.table-ends",
                        day(last.lastDay() + 1)));
        rows.stream()
                .collect(Collectors.groupingBy(
                        row -> Names.fold(row.rule.name()), LinkedHashMap::new, Collectors.toList()))
                .values()
                .forEach(versions -> gapsAmong(versions, Problem.Level.WARNING, "rules.rule-gap", reported));
    }

    private void gapsAmong(List<Row> rows, Problem.Level level, String key, Set<Double> reported) {
        double covered = Double.NaN;
        for (Row row :
                rows.stream().sorted(Comparator.comparingDouble(Row::firstDay)).toList()) {
            if (row.firstDay() > covered + 1
                    && (level == Problem.Level.FLAW ? reported.add(covered) : !reported.contains(covered))) {
                add(row, headingOfDate(row, true), level, key, day(covered + 1), day(row.firstDay() - 1));
            }
            covered = Double.isNaN(covered) ? row.lastDay() : Math.max(covered, row.lastDay());
        }
    }

    private String headingOfDate(Row row, boolean first) {
        return row.rule.conditions().stream()
                .filter(condition -> condition.field().name().equals("date")
                        && condition.holds(first ? LocalDate.MAX : LocalDate.MIN))
                .map(table::headingOf)
                .findFirst()
                .orElse("");
    }

    private static LocalDate day(double epochDay) {
        return LocalDate.ofEpochDay((long) epochDay);
    }

    private void findUnaddressed(List<Row> rows, Set<String> addressed) {
        Set<String> reported = new HashSet<>(addressed);
        rows.forEach(row -> row.audiences.stream()
                .filter(reported::add)
                .forEach(audience -> add(
                        row,
                        "audience",
                        Problem.Level.WARNING,
                        "rules.no-recipients",
                        RuleNames.ofValue(audience),
                        Names.nearest(audience, new TreeSet<>(addressed))
                                .map(near -> Message.of("rules.near-audience", near))
                                .orElse(Message.NONE))));
    }
}
