package dev.vigia.rules.service;

import dev.vigia.Names;
import dev.vigia.rules.Audiences;
import dev.vigia.rules.Decision;
import dev.vigia.rules.RuleFiles;
import dev.vigia.rules.RuleSet;
import dev.vigia.rules.TableKind;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** Asks the tables that decide when a report runs, whether its input is accepted, and who receives it when. */
public final class ServiceRules {
    public static final TableKind AUDIENCES =
            new TableKind("audiences", Publication.class, List.of(TableKind.Result.text("audience", true)));
    public static final TableKind LATE_INPUT = new TableKind(
            "late-input",
            LateInput.class,
            List.of(TableKind.Result.oneOf("action", "wait", "tell", "send")),
            TableKind.Hits.FIRST);

    public static final TableKind INPUT_CHECKS = new TableKind(
            "input-checks",
            InputChange.class,
            TableKind.withTranslated(
                    List.of(TableKind.Result.oneOf("action", "accept", "warn", "stop")), false, "message"),
            TableKind.Hits.FIRST);
    public static final TableKind RELEASE = new TableKind(
            "release",
            Outgoing.class,
            List.of(
                    TableKind.Result.oneOf("action", "release", "hold"),
                    TableKind.Result.text("signers", false),
                    TableKind.Result.number("wait_minutes", 0, 525_600),
                    new TableKind.Result("if_unsigned", false, List.of("wait", "release", "discard"))),
            TableKind.Hits.FIRST);

    /** Every table that the service reads. */
    public static final List<TableKind> TABLES = List.of(AUDIENCES, LATE_INPUT, INPUT_CHECKS, RELEASE);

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
        rules = RuleSet.read(files, TABLES, List.of());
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

    /**
     * Returns the rows that decide about a changed input: the first that matches, and then the other matching rows with
     * the same action, which give further reasons. If there is none, the input is accepted.
     */
    public List<Decision> inputCheck(InputChange change) {
        List<Decision> matching = rules.fire(List.of(change)).all(Decision.class, IN_TABLE_ORDER);
        return matching.stream()
                .filter(decision ->
                        decision.result("action").equals(matching.get(0).result("action")))
                .toList();
    }

    /** Returns the terms on which the bulletin waits, or nothing if it goes out at once. The first row that matches decides. */
    public Optional<SignOff> signOff(Outgoing bulletin) {
        return rules.fire(List.of(bulletin)).all(Decision.class, IN_TABLE_ORDER).stream()
                .findFirst()
                .filter(decision -> decision.result("action").equals("hold"))
                .map(decision -> new SignOff(
                        decision.row().name(),
                        decision.result("signers"),
                        decision.number("wait_minutes").map(minutes -> Duration.ofSeconds(Math.round(60 * minutes))),
                        decision.result("if_unsigned").isEmpty()
                                ? SignOff.IfUnsigned.WAIT
                                : Names.choose(SignOff.IfUnsigned.class, decision.result("if_unsigned"), "action")));
    }
}
