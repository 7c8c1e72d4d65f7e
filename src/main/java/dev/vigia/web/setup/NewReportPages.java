package dev.vigia.web.setup;

import dev.vigia.DeclinedException;
import dev.vigia.InputException;
import dev.vigia.Message;
import dev.vigia.bulletin.catalogue.Catalogue;
import dev.vigia.bulletin.catalogue.ReportDraft;
import dev.vigia.editing.NewReports;
import dev.vigia.editing.ReportOffer;
import dev.vigia.editing.SettingsEditor;
import dev.vigia.editing.SettingsProposal;
import dev.vigia.editing.SettingsSubject;
import dev.vigia.input.Note;
import dev.vigia.input.ReadOption;
import dev.vigia.input.Reading;
import dev.vigia.option.Option;
import dev.vigia.option.ValueType;
import dev.vigia.service.Service;
import dev.vigia.web.http.HttpErrorException;
import dev.vigia.web.http.Route;
import dev.vigia.web.http.WebRequest;
import dev.vigia.web.page.Pages;
import java.util.List;
import java.util.Optional;

/** The first steps of a new report: choosing its data, and checking how Vigia reads them. */
public final class NewReportPages {
    /** The answers that can be given for one reading option. */
    public record Question(Option<?> option, List<String> answers) {
        public Message labelOf(String answer) {
            String[] sides = answer.split("=", 2);
            if (option.equals(ReadOption.TOTAL) && sides.length == 2) {
                return Message.of(
                        sides[1].equals(ReadOption.NONE) ? "console.answer.no-total" : "console.answer.is-total",
                        sides[0],
                        sides[1]);
            }
            return option.choices().contains(answer) || answer.equals(ReadOption.NONE)
                    ? option.labelOf(answer)
                    : Message.verbatim(answer);
        }
    }

    /**
     * How the data were read, or why they were not.
     *
     * @param doubt what must be answered before they can be read
     * @param problem empty if there is a suggestion
     * @param others every option that can be answered from a list
     */
    public record View(
            SettingsProposal proposal,
            String name,
            ReportOffer offer,
            Optional<Understood> understood,
            Optional<Question> doubt,
            Message problem,
            List<Question> others) {
        /** Returns the answers that have been given. */
        public List<Question> answered() {
            return offer.answers().entrySet().stream()
                    .map(given -> new Question(NewReports.question(given.getKey()), given.getValue()))
                    .toList();
        }
    }

    /** The data as they were understood, and the kind of report that they suit. */
    public record Understood(Catalogue.Kind kind, List<String> sentences, Reading.Sample sample) {}

    private static final String READING = "/setup/reports/{name}/reading";

    private final Pages pages;
    private final SettingsEditor editor;
    private final NewReports newReports;

    NewReportPages(Service service, Pages pages) {

        this.pages = pages;
        editor = new SettingsEditor(service);
        newReports = new NewReports(service);
    }

    List<Route> routes() {
        return List.of(
                Route.page("/setup/new", Route.Access.EDITOR, this::choose),
                Route.upload("/setup/new", Route.Access.EDITOR, this::start, this::choose),
                Route.form("/setup/new/source", Route.Access.EDITOR, this::fetch, this::choose),
                Route.page(READING, Route.Access.EDITOR, this::read),
                Route.form(READING, Route.Access.EDITOR, this::answer, this::read));
    }

    private void choose(WebRequest request) {
        pages.show(request, "new-report", newReports.sources());
    }

    private void start(WebRequest request) {
        String name = newReports.fromUpload(
                request.file().orElseThrow(() -> new DeclinedException("declined.no-file")), request.account());
        request.goTo(ReportSetupPages.address(name) + "/reading");
    }

    private void fetch(WebRequest request) {
        request.goTo(ReportSetupPages.address(newReports.fromSource(request.remark("source"), request.account()))
                + "/reading");
    }

    private SettingsProposal proposal(WebRequest request) {
        return Optional.of(editor.own(SettingsSubject.ofReport(request.part("name")), request.account()))
                .filter(proposal -> proposal.offer().isPresent())
                .orElseThrow(HttpErrorException::notFound);
    }

    private void read(WebRequest request) {
        SettingsProposal proposal = proposal(request);
        String name = proposal.subject().report();
        ReportOffer offer = proposal.offer().orElseThrow();
        List<Question> others = questions(newReports.columns(proposal));
        View view;
        try {
            ReportDraft draft = newReports.suggest(proposal);
            Reading reading = draft.reading();
            view = new View(
                    proposal,
                    name,
                    offer,
                    Optional.of(new Understood(
                            draft.kind(),
                            reading.sentences(Note.Level.OVERVIEW).stream()
                                    .map(request.language()::say)
                                    .toList(),
                            reading.sample())),
                    Optional.empty(),
                    Message.NONE,
                    others);
        } catch (InputException problem) {
            view = new View(
                    proposal,
                    name,
                    offer,
                    Optional.empty(),
                    problem.doubt().map(doubt -> new Question(NewReports.question(doubt.option()), doubt.answers())),
                    problem.reason(),
                    others);
        }
        pages.show(request, "reading", view);
    }

    private static List<Question> questions(List<String> columns) {
        return NewReports.ANSWERS.stream()
                .map(option ->
                        new Question(option, option.type().equals(ValueType.COLUMN) ? columns : option.choices()))
                .filter(question -> !question.answers.isEmpty())
                .toList();
    }

    /** An answer comes as "option=value", from a list or from the button that takes it back. */
    private void answer(WebRequest request) {
        SettingsProposal proposal = proposal(request);
        String address = ReportSetupPages.address(proposal.subject().report());
        if (request.field("do").equals("accept")) {
            newReports.accept(proposal, request.account());
            request.goTo(address);
            return;
        }
        boolean isGiven = request.field("withdraw").isEmpty();
        String[] answer = request.remark(isGiven ? "answer" : "withdraw").split("=", 2);
        if (answer.length < 2) {
            throw new DeclinedException("declined.no-answer");
        }
        newReports.answer(proposal, request.account(), answer[0], answer[1], isGiven);
        request.goTo(address + "/reading");
    }
}
