package dev.vigia.rules.service;

import dev.vigia.Names;
import dev.vigia.rules.Audiences;
import dev.vigia.rules.Decision;
import dev.vigia.rules.RuleFiles;
import dev.vigia.rules.RuleSet;
import dev.vigia.rules.TableKind;
import java.util.Comparator;
import java.util.List;

/** Asks the tables of audiences and of late inputs. */
public final class ServiceRules {
    public static final TableKind AUDIENCES =
            new TableKind("audiences", Publication.class, List.of(TableKind.Result.text("audience", true)));
    public static final TableKind LATE_INPUT = new TableKind(
            "late-input",
            LateInput.class,
            List.of(TableKind.Result.oneOf("action", "wait", "tell", "send")),
            TableKind.Hits.FIRST);

    /** What to do about a late input. */
    public enum Action {
        WAIT,
        /** Tell the operator, once, and go on waiting. */
        TELL,
        /** Send the report on the older input, with a warning. */
        SEND
    }

    private static final Comparator<Decision> IN_TABLE_ORDER =
            Comparator.comparingInt(decision -> decision.row().position());

    private final RuleSet rules;

    public ServiceRules(RuleFiles files) {
        rules = RuleSet.read(files, List.of(AUDIENCES, LATE_INPUT), List.of());
    }

    /** Folded, in the order of the table. */
    public List<String> audiences(Publication publication) {
        return rules.fire(List.of(publication)).all(Decision.class, IN_TABLE_ORDER).stream()
                .flatMap(decision -> Audiences.in(decision.result("audience")).stream())
                .distinct()
                .toList();
    }

    /** The first row that matches decides; with none, the run waits. */
    public Action action(LateInput late) {
        return rules.fire(List.of(late)).all(Decision.class, IN_TABLE_ORDER).stream()
                .findFirst()
                .map(decision -> Names.choose(Action.class, decision.result("action"), "action"))
                .orElse(Action.WAIT);
    }
}
