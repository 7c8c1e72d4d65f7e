package dev.vigia.bulletin;

import dev.vigia.Languages;
import dev.vigia.Message;
import dev.vigia.input.Reading;
import dev.vigia.render.Cover;
import dev.vigia.render.Texts;
import java.time.LocalDate;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Makes the documents of one run, with the cover that every kind of report shares.
 *
 * @param runId the id printed on each page; empty for a run that is not archived
 * @param readings how the run's files were read, for the annex
 */
public record DocumentWriter(
        WorkspaceSettings settings, String runId, LocalDate asOf, boolean simulated, List<Reading> readings) {
    /** For documents that have no annex about their files. */
    public DocumentWriter(WorkspaceSettings settings, String runId, LocalDate asOf, boolean simulated) {
        this(settings, runId, asOf, simulated, List.of());
    }

    /** Returns what the operator should know: the warnings of the readings, and then {@code others}. */
    public List<Message> withWarningsOfReadings(List<Message> others) {
        return Stream.concat(readings.stream().flatMap(reading -> reading.warnings().stream()), others.stream())
                .toList();
    }

    /** Describes a part in every language. If no {@code title} is configured, the message {@code titleKey} is used. */
    public Bulletin.Part part(
            String name, String status, Message title, String titleKey, Function<Texts, String> headline) {
        Languages languages = settings.workspace().languages();
        return new Bulletin.Part(
                name,
                status,
                languages.worded(language -> language.say(title.orElse(Message.of(titleKey)))),
                languages.worded(language -> headline.apply(new Texts(language))));
    }

    /** Renders one file of {@code part} for each language of the workspace. */
    public List<Bulletin.Output> inEachLanguage(
            Bulletin.Part part, String extension, BiFunction<Cover, Texts, byte[]> render) {
        String prefix = part.name().equals(Bulletin.WHOLE) ? "-" : "-" + part.name() + "-";
        return settings.languages().parallelStream()
                .map(language -> {
                    Texts texts = new Texts(language);
                    return new Bulletin.Output(
                            prefix + language.code() + extension,
                            render.apply(cover(part, texts), texts),
                            part.name(),
                            language.code());
                })
                .toList();
    }

    private Cover cover(Bulletin.Part part, Texts texts) {
        Cover cover = new Cover(
                        texts.language().say(part.title()),
                        texts.dateline(asOf),
                        texts.language().say(settings.organisation()),
                        simulated,
                        settings.brand(),
                        runId,
                        settings.stamp().warning(texts))
                .withReadings(readings, texts.language());
        Cover warned = Reading.doubtAmong(readings)
                .map(texts.language()::say)
                .map(cover::alsoWarning)
                .orElse(cover);
        return CoverNotes.addTo(warned, settings.workspace(), part.name(), texts.language());
    }
}
