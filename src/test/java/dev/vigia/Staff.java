package dev.vigia;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vigia.accounts.AccountManager;
import dev.vigia.editing.Approvals;
import dev.vigia.editing.DraftEditor;
import dev.vigia.rules.grid.Grid;
import dev.vigia.rules.review.Rulebook;
import dev.vigia.service.Service;
import dev.vigia.store.Account;
import dev.vigia.store.Draft;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/** Takes changes to the rules through the steps that the console offers. */
public record Staff(Service service) {
    public static Account person(String name) {
        return AccountManager.describe(name, Account.Role.APPROVER, "", "");
    }

    /** The grid with one cell changed. */
    public static Grid with(Grid grid, String rule, String heading, String value) {
        assertThat(grid.rows()).anyMatch(row -> row.get(0).equals(rule));
        return new Grid(
                grid.headings(),
                grid.rows().stream()
                        .map(row -> {
                            List<String> cells = new ArrayList<>(row);
                            if (row.get(0).equals(rule)) {
                                cells.set(grid.headings().indexOf(heading), value);
                            }
                            return List.copyOf(cells);
                        })
                        .toList());
    }

    public DraftEditor draftEditor() {
        return new DraftEditor(service);
    }

    public Draft draft(String author, String table, UnaryOperator<Grid> edit) {
        Draft draft = draftEditor().start(Rulebook.table(table), person(author));
        draftEditor()
                .save(
                        draft,
                        person(author),
                        draftEditor().grid(draft),
                        edit.apply(draftEditor().grid(draft)));
        return current(draft);
    }

    public Draft submit(Draft draft) {
        new Approvals(service)
                .submit(
                        draft,
                        person(draft.author()),
                        draftEditor().proposal(draft).digest(),
                        "A reason");
        return current(draft);
    }

    public void approve(Draft draft) {
        service.activeConfiguration().refresh();
        new Approvals(service)
                .approve(
                        draft, person("chief"), draftEditor().proposal(draft).digest(), "The cases are not under test");
    }

    public Draft current(Draft draft) {
        return service.store()
                .read(transaction -> transaction.drafts().find(draft.id()))
                .orElseThrow();
    }
}
