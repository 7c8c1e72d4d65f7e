package dev.vigia.editing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.vigia.Cli;
import dev.vigia.Daemon;
import dev.vigia.DeclinedException;
import dev.vigia.Languages;
import dev.vigia.Sandbox;
import dev.vigia.SimulatedClock;
import dev.vigia.Staff;
import dev.vigia.rules.TableKind;
import dev.vigia.rules.grid.Merge;
import dev.vigia.rules.review.Rulebook;
import dev.vigia.service.Service;
import dev.vigia.store.Draft;
import dev.vigia.store.Editions;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DraftsTest {
    private static final String TABLE = "forecast-alerts";
    private static final String FILE = "rules/forecast-alerts.csv";

    @TempDir
    Path folder;

    private Sandbox sandbox;
    private Service service;
    private Staff staff;

    @BeforeEach
    void open() {
        sandbox = Sandbox.small(folder, "");
        sandbox.alerts("Busy,150,medium,Busy wards", "Full,250,high,Full wards");
        service = sandbox.open(new SimulatedClock("2025-01-01T09:00:00Z").system());
        staff = new Staff(service);
    }

    @AfterEach
    void close() {
        service.close();
    }

    private Draft changing(String author, String rule, String heading, String value) {
        return staff.draft(author, TABLE, grid -> Staff.with(grid, rule, heading, value));
    }

    @Test
    void twoPeopleAndSomeoneAtTheDiskAllKeepTheirChanges() {
        Draft one = staff.submit(changing("analyst", "Busy", "level", "160"));
        Draft other = staff.submit(changing("colleague", "Busy", "message_en", "Crowded wards"));
        sandbox.replace(FILE, "250", "275");
        staff.approve(one);
        staff.approve(other);
        assertThat(sandbox.read(FILE)).contains("Busy,160,medium,Crowded wards", "Full,275,high");
    }

    @Test
    void theSameCellChangedTwiceIsPutToItsAuthor() {
        Draft one = staff.submit(changing("analyst", "Busy", "level", "160"));
        Draft other = staff.submit(changing("colleague", "Busy", "level", "170"));
        staff.approve(one);
        assertThatThrownBy(() -> staff.approve(other)).isInstanceOf(DeclinedException.class);
        Proposal proposal = staff.draftEditor().proposal(other);
        assertThat(proposal.conflicts()).containsExactly(new Merge.Conflict("Busy", "level", "170", "160"));

        staff.draftEditor().settle(other, Staff.person("colleague"), proposal.digest(), true);
        staff.approve(staff.submit(staff.current(other)));
        assertThat(sandbox.read(FILE)).contains("Busy,170");
    }

    @Test
    void nobodyApprovesTheirOwnChangeOrOneThatTheyHaveNotSeen() throws Exception {
        Approvals approvals = new Approvals(service);
        Draft first = staff.submit(changing("analyst", "Busy", "level", "160"));
        String seen = staff.draftEditor().proposal(first).digest();
        Draft second = staff.submit(changing("analyst", "Busy", "level", "999"));
        String current = staff.draftEditor().proposal(second).digest();
        assertThatThrownBy(() -> approvals.approve(second, Staff.person("colleague"), seen, "Old cases"))
                .isInstanceOf(DeclinedException.class);
        assertThatThrownBy(() -> approvals.approve(second, Staff.person("analyst"), current, "Old cases"))
                .isInstanceOf(DeclinedException.class);
        assertThat(sandbox.read(FILE)).contains("Busy,150");

        sandbox.write("config/service.yaml", "console: {second-approver: no}\n");
        service.catchUp();
        approvals.approve(second, Staff.person("analyst"), current, "Old cases");
        assertThat(sandbox.read(FILE)).contains("Busy,999");
    }

    @Test
    void aDraftWithAnErrorIsKeptAndCannotBeSubmitted() {
        Draft draft = changing("analyst", "Busy", "level", "many");
        assertThat(staff.draftEditor().proposal(draft).checked().problems())
                .anyMatch(problem -> problem.row() == 2 && problem.column().equals("level"));
        assertThatThrownBy(() -> staff.submit(draft)).isInstanceOf(DeclinedException.class);
        assertThat(staff.draftEditor().grid(draft).rows().get(0)).contains("many");
    }

    @Test
    void historySaysWhoAndWhyAndAChangeRollsBackInOneStep() {
        String before = sandbox.read(FILE);
        Draft draft = staff.submit(changing("analyst", "Busy", "level", "160"));
        new Approvals(service)
                .approve(
                        draft,
                        Staff.person("chief"),
                        staff.draftEditor().proposal(draft).digest(),
                        "The cases are not under test");
        TableKind kind = Rulebook.table(TABLE);
        Editions.Edition change = new Tables(service).history(kind, 1, 0).get(0).edition();
        assertThat(List.of(change.author(), change.approver(), change.reason()))
                .containsExactly(
                        "analyst", "chief", "A reason" + Approvals.DESPITE_CASES + "The cases are not under test");

        new Approvals(service).rollBack(kind, change.id() - 1, change.id(), Staff.person("chief"), "Too quiet");
        assertThat(sandbox.read(FILE)).isEqualTo(before);
    }

    @Test
    void thePreviewHasTheDraftsRulesAndIsNotArchived() throws Exception {
        try (RuleTrials trials = new RuleTrials(service)) {
            byte[] preview = trials.preview(
                    staff.draftEditor().proposal(changing("analyst", "Busy", "level", "50")),
                    service.activeConfiguration().snapshot().reports().get("beds"),
                    Languages.bundled().english());
            assertThat(Cli.pdfText(Files.write(folder.resolve("preview.pdf"), preview)))
                    .contains("Busy wards", Languages.bundled().english().say("draft-rules"));
        }
        assertThat(Sandbox.dueRuns(service.store())).isEmpty();
    }

    @Test
    void aTrialIsRepeatedWhenTheContentOfItsInputChangesAndOnlyThen() throws Exception {
        Proposal proposal = staff.draftEditor().proposal(changing("analyst", "Busy", "level", "50"));
        Path input = sandbox.file("data/beds.csv");
        FileTime saved = Files.getLastModifiedTime(input);
        try (RuleTrials trials = new RuleTrials(service)) {
            List<RuleTrials.Outcome> first =
                    trials.impact(proposal, 1, Daemon.PATIENCE).orElseThrow();
            assertThat(first.get(0).impact()).isPresent();

            Files.setLastModifiedTime(input, FileTime.fromMillis(0));
            assertThat(trials.impact(proposal, 1, Daemon.PATIENCE)).containsSame(first);

            sandbox.write("data/beds.csv", "date,beds\n");
            Files.setLastModifiedTime(input, saved);
            assertThat(trials.impact(proposal, 1, Daemon.PATIENCE)
                            .orElseThrow()
                            .get(0)
                            .failure()
                            .toString())
                    .contains("beds.csv");
        }
    }
}
