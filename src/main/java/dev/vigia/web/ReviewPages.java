package dev.vigia.web;

import dev.vigia.InputException;
import dev.vigia.bulletin.review.RuleCheck;
import dev.vigia.editing.Approvals;
import dev.vigia.editing.DraftEditor;
import dev.vigia.editing.Proposal;
import dev.vigia.editing.RuleTrials;
import dev.vigia.render.Texts;
import dev.vigia.rules.Problem;
import dev.vigia.rules.review.Cases;
import dev.vigia.service.Service;
import dev.vigia.service.ConfigurationSnapshot;
import dev.vigia.store.Draft;
import java.time.Duration;
import java.util.List;
import java.util.Optional;

/** What a draft changes, what that would have done, and the decision to put it in force. */
public final class ReviewPages {
    /**
     * The review of one draft.
     *
     * @param trials empty while they are being worked out, if {@code waiting}
     * @param years how far back the trials go; 0 for none
     */
    public record View(
            Proposal proposal,
            List<RuleChange> changes,
            List<Problem> problems,
            Optional<Cases> cases,
            List<ConfigurationSnapshot.Report> reports,
            List<Trial> trials,
            boolean waiting,
            int years,
            boolean own,
            boolean mayApprove) {
        public boolean isReady() {
            return proposal.checked().loads() && proposal.conflicts().isEmpty() && !changes.isEmpty();
        }
    }

    /** The effect on one report. */
    public record Trial(ConfigurationSnapshot.Report report, Optional<ImpactView> impact, String failure) {}

    private static final Duration PATIENCE = Duration.ofSeconds(3);
    private static final int MOST_YEARS = 5;

    private final Service service;
    private final Pages pages;
    private final RuleTrials trials;
    private final DraftEditor desk;
    private final Approvals approvals;

    ReviewPages(Service service, Pages pages, RuleTrials trials) {
        this.service = service;
        this.pages = pages;
        this.trials = trials;
        desk = new DraftEditor(service);
        approvals = new Approvals(service);
    }

    List<Route> routes() {
        return List.of(
                Route.page("/drafts/{id}/review", Route.Access.EDITOR, this::review),
                Route.page("/drafts/{id}/preview/{report}", Route.Access.EDITOR, this::preview),
                Route.form("/drafts/{id}/settlement", Route.Access.EDITOR, this::settle, this::review),
                Route.form("/drafts/{id}/submission", Route.Access.EDITOR, this::submit, this::review),
                Route.form("/drafts/{id}/discard", Route.Access.EDITOR, this::discard, this::review),
                Route.form("/drafts/{id}/approval", Route.Access.APPROVER, this::approve, this::review),
                Route.form("/drafts/{id}/return", Route.Access.APPROVER, this::sendBack, this::review));
    }

    private Draft draft(WebRequest visit) {
        return DraftPages.named(service, visit);
    }

    private void review(WebRequest visit) throws InterruptedException {
        Draft draft = draft(visit);
        if (!draft.isOpen()) {
            visit.done("/rules/" + draft.ruleTable() + "/history", "closed");
            return;
        }
        Proposal proposal = desk.proposal(draft);
        List<RuleChange> changes = RuleChange.of(proposal);
        boolean canTry = proposal.checked().loads() && !changes.isEmpty();
        int years = visit.query("years").isEmpty() ? 1 : Math.min(MOST_YEARS, visit.offset("years"));
        Optional<List<RuleTrials.Outcome>> outcomes =
                canTry && years > 0 && visit.problem().isEmpty()
                        ? trials.impact(proposal, years, PATIENCE)
                        : Optional.of(List.of());
        if (outcomes.isEmpty()) {
            visit.http().header("Refresh", "1");
        }
        Texts texts = service.inForce().lastKnown().office().texts(visit.language());
        pages.show(
                visit,
                "review",
                new View(
                        proposal,
                        changes,
                        proposal.checked().problems(),
                        canTry ? Optional.of(cases(proposal)) : Optional.empty(),
                        canTry ? trials.readers(proposal.kind()) : List.of(),
                        outcomes.orElse(List.of()).stream()
                                .map(outcome -> new Trial(
                                        outcome.report(),
                                        outcome.impact().map(impact -> ImpactView.of(impact, texts)),
                                        outcome.failure()))
                                .toList(),
                        outcomes.isEmpty(),
                        years,
                        draft.author().equals(visit.account().name()),
                        approvals.mayApprove(draft, visit.account())));
    }

    private Cases cases(Proposal proposal) {
        try {
            return RuleCheck.cases(
                    proposal.kind(), proposal.proposed(), service.machine().today());
        } catch (InputException unreadable) {
            return new Cases(proposal.kind(), 0, List.of(Problem.of(unreadable)), List.of());
        }
    }

    private void preview(WebRequest visit) throws InterruptedException {
        ConfigurationSnapshot.Report report = ReportPages.named(service, visit.part("report"));
        visit.send(
                report.name() + "-preview.pdf", trials.preview(desk.proposal(draft(visit)), report, visit.language()));
    }

    private void settle(WebRequest visit) {
        desk.settle(
                draft(visit),
                visit.account(),
                visit.field("seen"),
                visit.field("keep").equals("own"));
        visit.done("/drafts/" + visit.id() + "/review", "saved");
    }

    private void submit(WebRequest visit) {
        approvals.submit(draft(visit), visit.account(), visit.field("seen"), visit.remark("reason"));
        if (approvals.mayApprove(draft(visit), visit.account())) {
            approve(visit);
        } else {
            visit.done("/", "submitted");
        }
    }

    private void approve(WebRequest visit) {
        Draft draft = draft(visit);
        approvals.approve(draft, visit.account(), visit.field("seen"));
        visit.done("/rules/" + draft.ruleTable() + "/history", "live");
    }

    private void sendBack(WebRequest visit) {
        approvals.sendBack(draft(visit), visit.account(), visit.remark("answer"));
        visit.done("/", "sent-back");
    }

    private void discard(WebRequest visit) {
        approvals.discard(draft(visit), visit.account());
        visit.done("/rules", "discarded");
    }
}
