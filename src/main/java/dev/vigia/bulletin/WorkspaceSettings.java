package dev.vigia.bulletin;

import dev.vigia.Language;
import dev.vigia.Languages;
import dev.vigia.Message;
import dev.vigia.input.Typed;
import dev.vigia.render.Brand;
import dev.vigia.render.Texts;
import dev.vigia.render.Wordings;
import dev.vigia.series.HolidayCalendar;
import dev.vigia.workspace.Defaults;
import dev.vigia.workspace.Settings;
import dev.vigia.workspace.Workspace;
import java.nio.file.Path;
import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * The settings of {@code config/vigia.yaml}, which all reports share.
 *
 * @param stamp the warning that the documents carry
 */
public record WorkspaceSettings(
        Workspace workspace,
        Message organisation,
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
        Languages known = workspace.languages();
        List<Language> languages = settings.list("languages", known::named);
        if (languages.isEmpty()) {
            languages = Settings.read(Defaults.get("config/vigia.yaml")).list("languages", known::named);
        }
        return new WorkspaceSettings(
                workspace,
                ConfiguredText.of(settings, "organisation", known),
                languages.stream().distinct().toList(),
                settings.value("holidays", workspace::holidays).orElseGet(() -> workspace.holidays("PT")),
                settings.value("output", workspace::resolve).orElseGet(() -> workspace.resolve("out")),
                settings.value("time-zone", Typed::zone),
                new Brand(
                        settings.value("colour", Brand::colour).orElse(Brand.NONE.colour()),
                        settings.value("logo", path -> Brand.Logo.read(workspace.input(path)))),
                stamp);
    }

    /** Returns what {@code making} makes in each language that the workspace has words for, printed or not. */
    public <T> Wordings<T> inEveryLanguage(Function<Texts, T> making) {
        return Wordings.of(workspace.languages(), making);
    }
}
