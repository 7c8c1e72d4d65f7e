package dev.vigia.bulletin;

import dev.vigia.Language;
import dev.vigia.Languages;
import dev.vigia.Message;
import dev.vigia.input.ValueTypes;
import dev.vigia.option.Option;
import dev.vigia.option.Option.Shape;
import dev.vigia.option.OptionGroup;
import dev.vigia.option.OptionValues;
import dev.vigia.option.ValueType;
import dev.vigia.option.ValueType.Control;
import dev.vigia.render.Brand;
import dev.vigia.render.Texts;
import dev.vigia.render.Wordings;
import dev.vigia.series.HolidayCalendar;
import dev.vigia.workspace.Defaults;
import dev.vigia.workspace.OptionKeys;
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

    public static final String FILE = "config/vigia.yaml";

    private static final OptionGroup COMMON = new OptionGroup(OptionGroup.COMMON);
    private static final OptionGroup FILES = new OptionGroup("group.output");
    public static final List<OptionGroup> GROUPS = List.of(COMMON, FILES);

    private static final Option<String> ORGANISATION = COMMON.add(Option.of("organisation", ValueType.WORDING));
    private static final Option<String> LOGO = COMMON.add(Option.of("logo", ValueType.text(Control.IMAGE, "FILE")));
    private static final Option<String> COLOUR =
            COMMON.add(Option.of("colour", ValueType.of(Control.COLOUR, "RRGGBB", Brand::colour))
                    .byDefault(Brand.NONE.colour().substring(1)));
    private static final Option<ZoneId> ZONE = COMMON.add(Option.of("time-zone", ValueTypes.ZONE));
    private static final Option<String> HOLIDAYS =
            COMMON.add(Option.of("holidays", ValueType.CALENDAR).byDefault("PT"));
    private static final Option<String> LANGUAGES =
            FILES.add(Option.of("languages", ValueType.text(Control.LANGUAGE, "LANG"), Shape.LIST));
    private static final Option<String> OUTPUT =
            FILES.add(Option.of("output", ValueType.text(Control.FOLDER, "DIR")).byDefault("out"));

    public static WorkspaceSettings of(Workspace workspace) {
        return of(workspace, RunStamp.NONE);
    }

    public static WorkspaceSettings of(Workspace workspace, RunStamp stamp) {
        OptionValues values = OptionKeys.read(
                Settings.read(workspace.find(FILE).orElseThrow()), OptionGroup.optionsOf(GROUPS), workspace);
        Languages known = workspace.languages();
        List<Language> languages = values.has(LANGUAGES)
                ? values.all(LANGUAGES, known::named)
                : Settings.read(Defaults.get(FILE)).list(LANGUAGES.name(), known::named);
        return new WorkspaceSettings(
                workspace,
                values.wording(ORGANISATION),
                languages.stream().distinct().toList(),
                values.find(HOLIDAYS, workspace::holidays).orElseThrow(),
                values.find(OUTPUT, workspace::resolve).orElseThrow(),
                values.find(ZONE),
                new Brand(values.get(COLOUR), values.find(LOGO, path -> Brand.Logo.read(workspace.input(path)))),
                stamp);
    }

    /** Returns what {@code making} makes in each language that the workspace has words for, printed or not. */
    public <T> Wordings<T> inEveryLanguage(Function<Texts, T> making) {
        return Wordings.of(workspace.languages(), making);
    }
}
