package dev.vigia.rules;

import dev.vigia.Digests;
import dev.vigia.InputException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.kie.api.KieBase;
import org.kie.api.runtime.KieSession;

/**
 * Tables and .drl files that decide together. It is immutable, and may fire on many threads at once.
 *
 * <p>Each table is one Drools rule that joins its rows, as facts, with the facts they test. No cell enters the rule's
 * source, so no cell can run as code, and an edit to a table compiles nothing.
 */
public final class RuleSet {
    /** This stops a .drl file that loops. It is far above the firings of any real run. */
    private static final int MOST_FIRINGS = 20_000_000;

    private final RuleFiles files;
    private final List<DecisionTable> tables;
    private final List<DrlCompiler.Drl> sources;

    private RuleSet(RuleFiles files, List<DecisionTable> tables, List<DrlCompiler.Drl> sources) {
        this.files = files;
        this.tables = tables;
        this.sources = sources;
    }

    /**
     * Reads and compiles the tables of {@code kinds} and the .drl files named in {@code logic}.
     *
     * @throws InputException if a table or a .drl file has an error
     */
    public static RuleSet load(RuleFiles files, List<TableKind> kinds, List<String> logic) {
        RuleSet rules = read(files, kinds, logic);
        DrlCompiler.compile(rules.sources);
        return rules;
    }

    /** Reads the rules like {@link #load}, but compiles them only when they first fire. */
    public static RuleSet read(RuleFiles files, List<TableKind> kinds, List<String> logic) {
        List<DecisionTable> tables = kinds.stream()
                .map(kind -> DecisionTable.read(kind, files.table(kind.name()), files.languages()))
                .toList();
        Problem.refuseAny(
                tables.stream().flatMap(table -> table.problems().stream()).toList());
        return new RuleSet(
                files,
                tables,
                Stream.concat(
                                kinds.stream().map(RuleSet::drl),
                                logic.stream()
                                        .map(files::logic)
                                        .map(file -> new DrlCompiler.Drl(file.name(), file.text())))
                        .toList());
    }

    private static DrlCompiler.Drl drl(TableKind kind) {
        return new DrlCompiler.Drl(
                kind.name(), """
                package dev.vigia.rules
                dialect "mvel"
                rule "%1$s" salience 1000
                when
                    $row : RuleRow(table == "%1$s")
                    $fact : %2$s($row.matches(this))
                then
                    insert(new Decision($row, $fact));
                end
                """.formatted(kind.name(), kind.fact().getName()));
    }

    /** Fires the rules on {@code facts}. */
    public Conclusions fire(Collection<?> facts) {
        KieBase compiled = DrlCompiler.compile(sources);
        // Few rows of a large table match anything. Inserting only those spares the engine most of the join.
        List<RuleRow> relevant = match(facts).stream()
                .map(Decision::row)
                .filter(Collections.newSetFromMap(new IdentityHashMap<RuleRow, Boolean>())::add)
                .toList();
        KieSession session = compiled.newKieSession();
        try {
            relevant.forEach(session::insert);
            facts.forEach(session::insert);
            if (session.fireAllRules(match -> !Thread.currentThread().isInterrupted(), MOST_FIRINGS) == MOST_FIRINGS) {
                throw InputException.of("rules.endless");
            }
            if (Thread.currentThread().isInterrupted()) {
                throw new CancellationException();
            }
            return new Conclusions(List.copyOf(session.getObjects()));
        } finally {
            session.dispose();
        }
    }

    /** Returns each row with each fact that meets its conditions, in the order of the rows and then of the facts. */
    private List<Decision> match(Collection<?> facts) {
        List<Decision> decisions = new ArrayList<>();
        for (DecisionTable table : tables) {
            List<Fact> own = new ArrayList<>(facts.size());
            for (Object fact : facts) {
                if (table.kind().fact().isInstance(fact)) {
                    own.add((Fact) fact);
                }
            }
            files.witness(table.kind(), own);
            for (RuleRow row : table.rows()) {
                for (Fact fact : own) {
                    if (row.matches(fact)) {
                        decisions.add(new Decision(row, fact));
                    }
                }
            }
        }
        return decisions;
    }

    public List<RuleRow> rows() {
        return tables.stream().flatMap(table -> table.rows().stream()).toList();
    }

    /** Returns a digest of the rules' source that ignores comments and spacing. */
    public String logicDigest() {
        return Digests.ofParts(sources.stream()
                .map(source ->
                        source.text().replaceAll("(?m)^\\s*//.*$", "").strip().replaceAll("\\s+", " "))
                .toArray());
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
