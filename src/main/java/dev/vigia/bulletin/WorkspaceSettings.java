package dev.vigia.bulletin;

import dev.vigia.Names;
import dev.vigia.input.Typed;
import dev.vigia.render.Brand;
import dev.vigia.render.Language;
import dev.vigia.render.Texts;
import dev.vigia.series.HolidayCalendar;
import dev.vigia.workspace.Settings;
import dev.vigia.workspace.Workspace;
import java.nio.file.Path;
import java.time.ZoneId;
import java.util.List;
import java.util.Optional;

/**
 * The settings of {@code config/vigia.yaml}, which all reports share.
 *
 * @param stamp the warning that the documents carry
 */
public record WorkspaceSettings(
        Workspace workspace,
        LocalizedText organisation,
        List<Language> languages,
        HolidayCalendar holidays,
        Path output,
        Optional<ZoneId> zone,
        Brand brand,
        RunStamp stamp) {
    /** A warning that is printed at the top of every document of a run. */
    public enum RunStamp {
        NONE(""),
        /** The run is a preview of rules that are not published. */
        DRAFT("draft-rules"),
        /** The run goes out although its input has not arrived. */
        LATE_INPUT("late-input");

        private final String messageKey;

        RunStamp(String messageKey) {
            this.messageKey = messageKey;
        }

        String warning(Texts texts) {
            return messageKey.isEmpty() ? "" : texts.say(messageKey);
        }
    }

    public static WorkspaceSettings of(Workspace workspace) {
        return of(workspace, RunStamp.NONE);
    }

    public static WorkspaceSettings of(Workspace workspace, RunStamp stamp) {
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
                stamp);
    }

    public Texts texts(Language language) {
        return new Texts(workspace, language);
    }
}
