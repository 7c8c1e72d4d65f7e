package dev.vigia.editing;

import dev.vigia.DeclinedException;
import dev.vigia.Digests;
import dev.vigia.InputException;
import dev.vigia.bulletin.review.RuleCheck;
import dev.vigia.rules.Problem;
import dev.vigia.rules.TableKind;
import dev.vigia.rules.grid.Grid;
import dev.vigia.rules.grid.Merge;
import dev.vigia.rules.review.Cases;
import dev.vigia.store.Draft;
import dev.vigia.store.Editions;
import dev.vigia.workspace.Workspace;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;

/**
 * What approving a draft of rules would put in force: its changes, on top of any made since it began.
 *
 * @param current the table as it is in force
 * @param overtaken whether the table in force has changed since the draft began
 */
public record Proposal(
        Draft draft,
        TableKind kind,
        Editions.Edition edition,
        Workspace live,
        TableVersion current,
        boolean overtaken,
        CheckedGrid checked,
        Grid cases,
        List<Merge.Conflict> conflicts)
        implements Reviewable {
    public TableVersion next() {
        return new TableVersion(checked.grid(), cases);
    }

    @Override
    public String digest() {
        return Digests.ofParts(current.pack().digest(), next().pack().digest());
    }

    @Override
    public Workspace proposed() {
        return live.with(next().savedIn(live.definitions(), kind, current));
    }

    /** Runs the proposed cases on the proposed rules, which must load. A case with no date is dated {@code today}. */
    public Cases test(LocalDate today) {
        try {
            Cases result = RuleCheck.cases(kind, proposed(), today);
            List<Problem> doubtful = CheckedGrid.doubtfulCells(kind, cases);
            return doubtful.isEmpty() ? result : new Cases(kind, result.count(), doubtful, List.of());
        } catch (InputException unreadable) {
            return new Cases(kind, 0, List.of(Problem.of(unreadable)), List.of());
        }
    }

    /** Runs other cases on the proposed rules. Returns empty if those have errors. */
    public Optional<Cases> test(Grid otherCases, LocalDate today) {
        return Optional.of(new Proposal(draft, kind, edition, live, current, overtaken, checked, otherCases, conflicts))
                .filter(unused -> checked.loads())
                .map(other -> other.test(today));
    }

    @Override
    public void requireReady() {
        if (!conflicts.isEmpty()) {
            throw new DeclinedException("declined.has-conflicts");
        }
        if (!checked.loads()) {
            throw new DeclinedException("declined.has-errors");
        }
        if (current.equals(next())) {
            throw new DeclinedException("declined.no-change");
        }
    }
}
