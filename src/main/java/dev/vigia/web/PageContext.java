package dev.vigia.web;

import dev.vigia.Names;
import dev.vigia.Words;
import dev.vigia.bulletin.WorkspaceSettings;
import dev.vigia.render.Texts;
import dev.vigia.rules.Phrase;
import dev.vigia.service.ConfigurationSnapshot;
import dev.vigia.store.Account;
import io.javalin.http.HandlerType;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Locale;

/** What every page needs besides its own content. Templates know it as {@code page}. */
public final class PageContext {
    private final WebRequest visit;
    private final WorkspaceSettings office;
    private final Texts texts;
    private final Words words;
    private final ZoneId zone;

    PageContext(WebRequest visit, WorkspaceSettings office, ZoneId machineZone) {
        this.visit = visit;
        this.office = office;
        texts = office.texts(visit.language());
        words = Words.of(PageContext.class, visit.language().code());
        zone = office.zone().orElse(machineZone);
    }

    public String say(String key, Object... arguments) {
        return words.say(key, arguments);
    }

    /** The words "GROUP.NAME", or the name itself if there are none. */
    public String term(String group, String name) {
        return words.find(group + "." + name).orElse(name);
    }

    public String name(Enum<?> constant) {
        return Names.of(constant);
    }

    public String phrase(Phrase phrase) {
        return phrase.in(language());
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

    public String zone() {
        return zone.getId();
    }

    public String language() {
        return visit.language().code();
    }

    public String organisation() {
        return office.organisation().in(visit.language()).orElse("");
    }

    public String title(ConfigurationSnapshot.Report report) {
        return report.title().in(visit.language()).orElseGet(() -> say("kind." + Names.of(report.kind())));
    }

    /** Empty before signing in. */
    public String account() {
        return visit.visitor().map(Account::name).orElse("");
    }

    public boolean is(String role) {
        return visit.visitor()
                .filter(account -> account.is(Names.choose(Account.Role.class, role, "role")))
                .isPresent();
    }

    public String formToken() {
        return visit.browser().formToken();
    }

    /** This page in another language. The answer to a form has no address of its own. */
    public String inLanguage(String code) {
        return (visit.http().method().equals(HandlerType.GET) ? "" : "/") + "?lang=" + code;
    }

    /** Only words of the console's own can be named, so a link cannot put text on a page. */
    public String notice() {
        return words.find("done." + visit.query("done")).orElse("");
    }

    public String problem() {
        return visit.problem();
    }

    /** What was typed in a form that is shown again. */
    public String typed(String field) {
        return visit.problem().isEmpty() ? "" : visit.field(field);
    }
}
