package dev.vigia.web.rules;

import dev.vigia.Message;
import dev.vigia.editing.Approvals;
import dev.vigia.editing.DraftEditor;
import dev.vigia.editing.Proposal;
import dev.vigia.editing.RuleTrials;
import dev.vigia.editing.SettingsSubject;
import dev.vigia.render.Texts;
import dev.vigia.rules.Problem;
import dev.vigia.rules.review.Cases;
import dev.vigia.rules.review.ObservedValues;
import dev.vigia.service.Service;
import dev.vigia.service.definitions.ConfigurationSnapshot;
import dev.vigia.store.Draft;
import dev.vigia.web.http.Route;
import dev.vigia.web.http.WebRequest;
import dev.vigia.web.page.Pages;
import dev.vigia.web.runs.ReportPages;
import dev.vigia.web.setup.SettingsReviewPage;
import java.time.Duration;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** What a draft changes, what that would have done, and the decision to put it in force. */
public final class ReviewPages {
    /**
     * The review of one draft.
     *
     * @param trials empty while they are being worked out, if {@code waiting}
     * @param years how far back the trials go; 0 for none
     * @param compared whether {@code problems} include those found by comparing the rules with the data
     */
    public record View(
            Proposal proposal,
            List<RuleChange> changes,
            List<Problem> problems,
            boolean compared,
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

    /**
     * The effect on one report.
     *
     * @param days the latest days on which it would have differed, from which cases can be made
     */
    public record Trial(
            ConfigurationSnapshot.Report report, Optional<ImpactView> impact, Message failure, List<LocalDate> days) {}

    private static final Duration PATIENCE = Duration.ofSeconds(3);
    private static final int MOST_YEARS = 5;
    private static final int MOST_DAYS_OFFERED = 4;

    private final Service service;
    private final Pages pages;
    private final RuleTrials trials;
    private final DraftEditor draftEditor;
    private final Approvals approvals;
    private final SettingsReviewPage settingsReview;

    public ReviewPages(Service service, Pages pages, RuleTrials trials) {
        this.service = service;
        this.pages = pages;
        this.trials = trials;
        draftEditor = new DraftEditor(service);
        approvals = new Approvals(service);
        settingsReview = new SettingsReviewPage(service, pages, trials);
    }

    public List<Route> routes() {
        return List.of(
                Route.page("/drafts/{id}/review", Route.Access.EDITOR, this::review),
                Route.page("/drafts/{id}/preview/{report}", Route.Access.EDITOR, this::preview),
                Route.form("/drafts/{id}/settlement", Route.Access.EDITOR, this::settle, this::review),
                Route.form("/drafts/{id}/submission", Route.Access.EDITOR, this::submit, this::review),
                Route.form("/drafts/{id}/discard", Route.Access.EDITOR, this::discard, this::review),
                Route.form("/drafts/{id}/approval", Route.Access.APPROVER, this::approve, this::review),
                Route.form("/drafts/{id}/return", Route.Access.APPROVER, this::sendBack, this::review));
    }

    private Draft draft(WebRequest request) {
        return DraftPages.named(service, request);
    }

    private void review(WebRequest request) throws InterruptedException {
        Draft draft = draft(request);
        if (SettingsSubject.of(draft).isPresent()) {
            settingsReview.show(request, draft);
            return;
        }
        if (!draft.isOpen()) {
            request.done("/rules/" + draft.ruleTable() + "/history", "closed");
            return;
        }
        Proposal proposal = draftEditor.proposal(draft);
        List<RuleChange> changes =
                RuleChange.between(proposal.kind(), proposal.current(), proposal.next(), request.language());
        boolean canTry = proposal.checked().loads() && !changes.isEmpty();
        boolean rulesChange =
                !proposal.current().rules().equals(proposal.checked().grid());
        int years = request.query("years").isEmpty() ? 1 : Math.min(MOST_YEARS, request.offset("years"));
        Optional<List<RuleTrials.Outcome>> outcomes =
                canTry && rulesChange && years > 0 && request.problem().isEmpty()
                        ? trials.impact(proposal, years, PATIENCE)
                        : Optional.of(List.of());
        if (outcomes.isEmpty()) {
            request.http().header("Refresh", "1");
        }
        Optional<ObservedValues> observed = outcomes.flatMap(all -> all.stream().findFirst())
                .map(RuleTrials.Outcome::observed)
                .filter(ObservedValues::isConclusive);
        Texts texts = new Texts(request.language());
        pages.show(
                request,
                "review",
                new View(
                        proposal,
                        changes,
                        observed.map(data -> proposal.checked()
                                        .problemsWith(
                                                proposal.kind(),
                                                data,
                                                proposal.current().rules()))
                                .orElse(proposal.checked().problems()),
                        observed.isPresent(),
                        canTry ? Optional.of(proposal.test(service.system().today())) : Optional.empty(),
                        canTry && rulesChange ? trials.readers(proposal.kind()) : List.of(),
                        outcomes.orElse(List.of()).stream()
                                .map(outcome -> new Trial(
                                        outcome.report(),
                                        outcome.impact().map(impact -> ImpactView.of(impact, texts)),
                                        outcome.failure(),
                                        differingDays(outcome)))
                                .toList(),
                        outcomes.isEmpty(),
                        years,
                        draft.author().equals(request.account().name()),
                        approvals.mayApprove(draft, request.account())));
    }

    private static List<LocalDate> differingDays(RuleTrials.Outcome outcome) {
        return outcome.impact().stream()
                .flatMap(impact -> impact.changes().stream())
                .map(change -> change.period().from())
                .distinct()
                .sorted(Comparator.reverseOrder())
                .limit(MOST_DAYS_OFFERED)
                .toList();
    }

    private void preview(WebRequest request) throws InterruptedException {
        Draft draft = draft(request);
        String report = request.part("report");
        request.send(
                report + "-preview.pdf",
                SettingsSubject.of(draft).isPresent()
                        ? settingsReview.preview(draft, report, request.language())
                        : trials.preview(
                                draftEditor.proposal(draft), ReportPages.named(service, report), request.language()));
    }

    private void settle(WebRequest request) {
        draftEditor.settle(
                DraftPages.ofRules(service, request),
                request.account(),
                request.field("seen"),
                request.field("keep").equals("own"));
        request.done("/drafts/" + request.id() + "/review", "saved");
    }

    private void submit(WebRequest request) {
        approvals.submit(draft(request), request.account(), request.field("seen"), request.remark("reason"));
        if (approvals.mayApprove(draft(request), request.account())) {
            approve(request);
        } else {
            request.done("/", "submitted");
        }
    }

    private void approve(WebRequest request) {
        Draft draft = draft(request);
        approvals.approve(draft, request.account(), request.field("seen"), request.remark("despite"));
        Optional<SettingsSubject> settings = SettingsSubject.of(draft);
        if (settings.isEmpty()) {
            request.done("/rules/" + draft.ruleTable() + "/history", "live");
        } else if (service.activeConfiguration()
                .snapshot()
                .reports()
                .containsKey(settings.get().report())) {
            request.done("/reports/" + WebRequest.encoded(settings.get().report()), "live");
        } else {
            request.done("/setup", "live");
        }
    }

    private void sendBack(WebRequest request) {
        approvals.sendBack(draft(request), request.account(), request.remark("answer"));
        request.done("/", "sent-back");
    }

    private void discard(WebRequest request) {
        approvals.discard(draft(request), request.account());
        request.done(SettingsSubject.of(draft(request)).isPresent() ? "/setup" : "/rules", "discarded");
    }
}
