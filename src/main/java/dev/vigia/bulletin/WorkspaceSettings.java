package dev.vigia.bulletin;

import dev.vigia.Names;
import dev.vigia.input.Typed;
import dev.vigia.render.Brand;
import dev.vigia.render.Cover;
import dev.vigia.render.Language;
import dev.vigia.render.Texts;
import dev.vigia.series.HolidayCalendar;
import dev.vigia.workspace.Settings;
import dev.vigia.workspace.Workspace;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;

/**
 * The settings of {@code config/vigia.yaml}, which all reports share.
 *
 * @param imprint what marks the documents of one run
 */
public record WorkspaceSettings(
        Workspace workspace,
        LocalizedText organisation,
        List<Language> languages,
        HolidayCalendar holidays,
        Path output,
        Optional<ZoneId> zone,
        Brand brand,
        Imprint imprint) {
    /**
     * What marks the documents of one run.
     *
     * @param runId gives the run's id for its as-of day, once all its inputs have been read
     * @param warning the key of a message that heads each document; empty for none
     */
    public record Imprint(Function<LocalDate, String> runId, String warning) {
        public static final Imprint NONE = new Imprint(asOf -> "", "");
        public static final Imprint DRAFT = new Imprint(asOf -> "", "draft-rules");

        /** {@code late}: the run goes out although its input has not come. */
        public static Imprint ofRun(Function<LocalDate, String> runId, boolean late) {
            return new Imprint(runId, late ? "late-input" : "");
        }
    }

    public static WorkspaceSettings of(Workspace workspace) {
        return of(workspace, Imprint.NONE);
    }

    public static WorkspaceSettings of(Workspace workspace, Imprint imprint) {
        Settings settings = Settings.read(workspace.find("config/vigia.yaml").orElseThrow())
                .allowing("organisation", "logo", "colour", "languages", "time-zone", "holidays", "output");
        List<Language> languages =
                settings.list("languages", text -> Names.choose(Language.class, text, "language")).stream()
                        .distinct()
                        .toList();
        return new WorkspaceSettings(
                workspace,
                LocalizedText.of(settings, "organisation"),
                languages.isEmpty() ? List.of(Language.values()) : languages,
                settings.value("holidays", workspace::holidays).orElseGet(() -> workspace.holidays("PT")),
                settings.value("output", workspace::resolve).orElseGet(() -> workspace.resolve("out")),
                settings.value("time-zone", Typed::zone),
                new Brand(
                        settings.value("colour", Brand::colour).orElse(Brand.NONE.colour()),
                        settings.value("logo", path -> Brand.Logo.read(workspace.input(path)))),
                imprint);
    }

    public Texts texts(Language language) {
        return new Texts(workspace, language);
    }

    /** With no {@code title} configured, the message {@code titleKey} is the title. */
    public Bulletin.Part part(
            String name, String status, LocalizedText title, String titleKey, Function<Texts, String> headline) {
        return new Bulletin.Part(
                name,
                status,
                LocalizedText.by(language ->
                        title.in(language).orElseGet(() -> texts(language).say(titleKey))),
                LocalizedText.by(language -> headline.apply(texts(language))));
    }

    /** A file of {@code part} in each language. */
    public List<Bulletin.Output> inEachLanguage(
            Bulletin.Part part,
            String extension,
            LocalDate asOf,
            boolean simulated,
            BiFunction<Cover, Texts, byte[]> render) {
        String run = imprint.runId.apply(asOf);
        return languages.parallelStream()
                .map(language -> {
                    Texts texts = texts(language);
                    Cover cover = new Cover(
                            part.title().in(language).orElseThrow(),
                            texts.dateline(asOf),
                            organisation.in(language).orElse(""),
                            simulated,
                            brand,
                            run,
                            imprint.warning.isEmpty() ? "" : texts.say(imprint.warning));
                    return new Bulletin.Output(
                            (part.name().equals(Bulletin.WHOLE) ? "" : "-" + part.name()) + "-" + language.code()
                                    + extension,
                            render.apply(cover, texts),
                            part.name(),
                            language.code());
                })
                .toList();
    }
}
