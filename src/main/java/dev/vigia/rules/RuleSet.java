package dev.vigia.rules;

import dev.vigia.InputException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.kie.api.KieBase;
import org.kie.api.runtime.KieSession;

/** Tables and .drl files that decide together. It is immutable, and may fire on many threads at once. */
public final class RuleSet {
    /** Stops a .drl file that loops; far above what any honest run fires. */
    private static final int MOST_FIRINGS = 20_000_000;

    private final List<RuleRow> rows;
    private final KieBase compiled;

    private RuleSet(List<RuleRow> rows, KieBase compiled) {
        this.rows = rows;
        this.compiled = compiled;
    }

    public static RuleSet load(RuleFiles files, List<TableKind> tables, List<String> logic) {
        List<RuleRow> rows = new ArrayList<>();
        List<DrlCompiler.Drl> sources = new ArrayList<>();
        List<InputException> problems = new ArrayList<>();
        for (TableKind kind : tables) {
            try {
                List<RuleRow> own = DecisionTable.read(kind, files.table(kind.name()));
                rows.addAll(own);
                sources.add(new DrlCompiler.Drl(kind.name(), drl(kind, own)));
            } catch (InputException problem) {
                problems.add(problem);
            }
        }
        if (!problems.isEmpty()) {
            throw InputException.all(problems);
        }
        logic.stream().map(files::logic).forEach(file -> sources.add(new DrlCompiler.Drl(file.name(), file.text())));
        return new RuleSet(List.copyOf(rows), DrlCompiler.compile(sources));
    }

    /** One rule for each row. Only the names of Java's own fields enter the source; every cell stays in its row. */
    private static String drl(TableKind kind, List<RuleRow> rows) {
        StringBuilder drl = new StringBuilder("package dev.vigia.rules\ndialect \"mvel\"\n");
        for (RuleRow row : rows) {
            String tests = IntStream.range(0, row.conditions().size())
                    .mapToObj(i -> "$row.holds(" + i + ", this."
                            + row.conditions().get(i).field().component().getName() + "())")
                    .collect(Collectors.joining(", "));
            drl.append("""
                    rule "%1$s %2$s" salience 1000
                    when
                        $row : RuleRow(table == "%1$s", position == %2$s)
                        $fact : %3$s(%4$s)
                    then
                        insert(new Decision($row, $fact));
                    end
                    """.formatted(kind.name(), row.position(), kind.fact().getName(), tests));
        }
        return drl.toString();
    }

    /** Fires the rules on {@code facts}. */
    public Conclusions fire(Collection<?> facts) {
        KieSession session = compiled.newKieSession();
        try {
            rows.forEach(session::insert);
            facts.forEach(session::insert);
            if (session.fireAllRules(MOST_FIRINGS) == MOST_FIRINGS) {
                throw new InputException(
                        "the rules keep firing without end", "Check the .drl files for a rule that triggers itself");
            }
            return new Conclusions(List.copyOf(session.getObjects()));
        } finally {
            session.dispose();
        }
    }

    public List<RuleRow> rows() {
        return rows;
    }

    /** What the rules left in working memory. */
    public static final class Conclusions {
        private final List<Object> objects;

        private Conclusions(List<Object> objects) {
            this.objects = objects;
        }

        /** Drools keeps no order, so the caller must give one. */
        public <T> List<T> all(Class<T> type, Comparator<T> order) {
            return objects.stream()
                    .filter(type::isInstance)
                    .map(type::cast)
                    .sorted(order)
                    .toList();
        }
    }
}
