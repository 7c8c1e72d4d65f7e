package dev.vigia.web.page;

import dev.vigia.Language;
import dev.vigia.Message;
import dev.vigia.MessageFile;
import dev.vigia.Names;
import dev.vigia.bulletin.WorkspaceSettings;
import dev.vigia.bulletin.review.RuleCheck;
import dev.vigia.render.Texts;
import dev.vigia.rules.Problem;
import dev.vigia.rules.RuleNames;
import dev.vigia.rules.TableKind;
import dev.vigia.service.definitions.ConfigurationSnapshot;
import dev.vigia.service.release.Person;
import dev.vigia.store.Account;
import dev.vigia.web.chart.RunFigures;
import dev.vigia.web.grid.GridColumn;
import dev.vigia.web.http.VisibleArchive;
import dev.vigia.web.http.WebRequest;
import dev.vigia.workspace.Workspace;
import io.javalin.http.HandlerType;
import java.io.File;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What every page needs besides its own content. Templates know it as {@code page}. */
public final class PageContext {
    private static final Pattern ROW_OR_CELL = Pattern.compile("<t([rdh])(?=[ >])");

    private static final String POLICY = "Content-Security-Policy";

    private final WebRequest request;
    private final WorkspaceSettings workspaceSettings;
    private final Texts texts;
    private final Language language;
    private final ZoneId zone;
    private final RunFigures runFigures;

    PageContext(WebRequest request, WorkspaceSettings workspaceSettings, ZoneId systemZone, RunFigures runFigures) {
        this.runFigures = runFigures;
        this.request = request;
        this.workspaceSettings = workspaceSettings;
        language = request.language();
        texts = new Texts(language);
        zone = workspaceSettings.zone().orElse(systemZone);
    }

    /** Returns the message "console.{@code key}". */
    public String say(String key, Object... arguments) {
        return language.say("console." + key, arguments);
    }

    /** The words "GROUP.NAME", or the name itself if there are none. */
    public String term(String group, String name) {
        return language.find("console." + group + "." + name).orElse(name);
    }

    /** Returns what the console calls a column of a table of settings. */
    public String heading(String name) {
        return MessageFile.languageOfColumn("label", name)
                .map(code -> language.say("console.heading.label-in", code))
                .orElseGet(() -> term("heading", name));
    }

    public String name(Enum<?> constant) {
        return Names.of(constant);
    }

    public String text(Message message) {
        return language.say(message);
    }

    /** Returns who did something: an account, or the command line. */
    public String actor(String name) {
        return name.equals(Person.AT_COMMAND_LINE.name()) ? say("command-line") : name;
    }

    /** Returns the name of a rule in the reader's language. */
    public String rule(String name) {
        return text(RuleNames.ofRule(name));
    }

    /** Returns a value such as an audience in the reader's language. */
    public String value(String name) {
        return text(RuleNames.ofValue(name));
    }

    /** Returns the label of the column that a table's file heads with {@code heading}. */
    public String column(TableKind kind, String heading) {
        return text(GridColumn.labelOf(kind, heading));
    }

    /** Returns a warning for each file in the folder of rules that nothing loads. */
    public List<Problem> unusedRuleFiles() {
        return RuleCheck.unusedFiles(
                Workspace.onDisk(workspaceSettings.workspace().root()));
    }

    /** Gives each cell of {@code rows} its heading, which a narrow screen shows beside it. All texts are escaped HTML. */
    public String labelCells(String rows, List<String> headings) {
        int[] column = {0};
        return ROW_OR_CELL.matcher(rows).replaceAll(tag -> {
            column[0] = tag.group(1).equals("r") ? 0 : column[0] + 1;
            return tag.group(1).equals("d") && column[0] <= headings.size()
                    ? Matcher.quoteReplacement("<td data-label=\"" + headings.get(column[0] - 1) + "\"")
                    : "$0";
        });
    }

    /** The reports' own words, numbers and dates. */
    public Texts texts() {
        return texts;
    }

    public String time(Instant instant) {
        ZonedDateTime local = instant.atZone(zone);
        return texts.date(local.toLocalDate(), "medium") + ", "
                + DateTimeFormatter.ofPattern("HH:mm", Locale.ROOT).format(local);
    }

    /** Returns a time with its day of the week, in the time zone that it has. */
    public String weekdayAndTime(ZonedDateTime time) {
        return texts.dateline(time.toLocalDate()) + ", "
                + DateTimeFormatter.ofPattern("HH:mm", Locale.ROOT).format(time);
    }

    /** Returns an error or a warning in the reader's language, without the place of the workspace on the server. */
    public String error(Message problem) {
        return text(problem)
                .replace(workspaceSettings.workspace().root().toAbsolutePath().normalize() + File.separator, "");
    }

    /** Returns the chart of the run that the address chooses. Only a page that shows one may run Vigia's scripts. */
    public Optional<RunFigures.View> figures(VisibleArchive.Seen seen) {
        Optional<RunFigures.View> figures = runFigures.of(seen, request.offset("chart"), texts);
        if (figures.isPresent()) {
            request.http().header(POLICY, request.http().res().getHeader(POLICY) + "; script-src 'self'");
        }
        return figures;
    }

    public Optional<RunFigures.Drawn> firstChart(VisibleArchive.Seen seen) {
        return runFigures.of(seen, 0, texts).map(RunFigures.View::chart);
    }

    public Optional<VisibleArchive.Seen> latestRun(String report) {
        return runFigures.latest(request.account(), report);
    }

    public String zone() {
        return zone.getId();
    }

    public String language() {
        return language.code();
    }

    /** Returns the tag of the reader's locale, such as pt-PT. */
    public String locale() {
        return language.locale().toLanguageTag();
    }

    /** Returns every language that the workspace has words for. */
    public List<Language> languages() {
        return workspaceSettings.workspace().languages().all();
    }

    /** Returns the language that a recipient's cell names, as its own speakers call it. */
    public String languageName(String typed) {
        return workspaceSettings
                .workspace()
                .languages()
                .find(typed)
                .map(Language::name)
                .orElse(typed);
    }

    public String organisation() {
        return text(workspaceSettings.organisation());
    }

    public String title(ConfigurationSnapshot.Report report) {
        return text(report.title().orElse(Message.of("console.kind." + Names.of(report.kind()))));
    }

    /** Empty before signing in. */
    public String account() {
        return request.visitor().map(Account::name).orElse("");
    }

    public boolean is(String role) {
        return request.visitor()
                .filter(account -> account.is(Names.choose(Account.Role.class, role, "role")))
                .isPresent();
    }

    public String formToken() {
        return request.browser().formToken();
    }

    /** Returns the address of this page, without its query. */
    public String path() {
        return request.http().method().equals(HandlerType.GET) ? request.http().path() : "/";
    }

    /** This page in another language. The answer to a form has no address of its own. */
    public String inLanguage(String code) {
        return (request.http().method().equals(HandlerType.GET) ? "" : "/") + "?lang=" + code;
    }

    /** Only words of the console's own can be named, so a link cannot put text on a page. */
    public String notice() {
        return language.find("console.done." + request.query("done")).orElse("");
    }

    public String problem() {
        return error(request.problem());
    }

    /** Returns what was typed in a form that is shown again, or else {@code otherwise}. */
    public String typedOr(String field, String otherwise) {
        return request.problem().isEmpty() || request.http().formParam(field) == null
                ? otherwise
                : request.field(field);
    }

    /** What was typed in a form that is shown again. */
    public String typed(String field) {
        return request.problem().isEmpty() ? "" : request.field(field);
    }
}
