package dev.vigia.bulletin;

import dev.vigia.Names;
import dev.vigia.report.Cover;
import dev.vigia.report.Language;
import dev.vigia.report.Texts;
import dev.vigia.series.HolidayCalendar;
import dev.vigia.workspace.Settings;
import dev.vigia.workspace.Workspace;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.function.BiFunction;

/** The settings of {@code config/vigia.yaml}, which all reports share. */
public record Office(
        Workspace workspace, Wording organisation, List<Language> languages, HolidayCalendar holidays, Path output) {
    public static Office of(Workspace workspace) {
        Settings settings = Settings.read(workspace.find("config/vigia.yaml").orElseThrow())
                .allowing("organisation", "languages", "holidays", "output");
        List<Language> languages =
                settings.list("languages", text -> Names.choose(Language.class, text, "language")).stream()
                        .distinct()
                        .toList();
        return new Office(
                workspace,
                Wording.of(settings, "organisation"),
                languages.isEmpty() ? List.of(Language.values()) : languages,
                settings.value("holidays", workspace::holidays).orElseGet(() -> workspace.holidays("PT")),
                settings.value("output", workspace::resolve).orElseGet(() -> workspace.resolve("out")));
    }

    /** A PDF in each language. With no {@code title} configured, the message {@code titleKey} is the title. */
    public List<Bulletin.Output> pdfs(
            Wording title,
            String titleKey,
            LocalDate asOf,
            boolean simulated,
            BiFunction<Cover, Texts, byte[]> render) {
        return inEachLanguage("", ".pdf", title, titleKey, asOf, simulated, render);
    }

    /** The same for one {@code part} of a report, such as "-company", in any kind of file. */
    public List<Bulletin.Output> inEachLanguage(
            String part,
            String extension,
            Wording title,
            String titleKey,
            LocalDate asOf,
            boolean simulated,
            BiFunction<Cover, Texts, byte[]> render) {
        return languages.stream()
                .map(language -> {
                    Texts texts = new Texts(workspace, language);
                    Cover cover = new Cover(
                            title.in(language).orElse(texts.say(titleKey)),
                            texts.dateline(asOf),
                            organisation.in(language).orElse(""),
                            simulated);
                    return new Bulletin.Output(part + "-" + language.code() + extension, render.apply(cover, texts));
                })
                .toList();
    }
}
