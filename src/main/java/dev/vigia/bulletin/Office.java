package dev.vigia.bulletin;

import dev.vigia.Names;
import dev.vigia.report.Language;
import dev.vigia.series.HolidayCalendar;
import dev.vigia.workspace.Settings;
import dev.vigia.workspace.Workspace;
import java.nio.file.Path;
import java.util.List;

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
}
