package dev.vigia.bulletin.forecast;

import dev.vigia.Language;
import dev.vigia.Message;
import dev.vigia.Names;
import dev.vigia.bulletin.InputSettings;
import dev.vigia.bulletin.NamedFiles;
import dev.vigia.bulletin.ReportOptions;
import dev.vigia.bulletin.WorkspaceSettings;
import dev.vigia.bulletin.profile.InputProfile;
import dev.vigia.bulletin.profile.InputProfiles;
import dev.vigia.forecast.Indicator;
import dev.vigia.input.forecast.IndicatorTable;
import dev.vigia.option.OptionValues;
import dev.vigia.workspace.Workspace;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The keys that forecast and describe reports share: which series to read, and what to call them. */
public record IndicatorSettings(
        Message title,
        InputSettings data,
        List<String> regressors,
        Optional<Integer> season,
        CalendarChoice calendar,
        Map<String, Message> labels) {
    static IndicatorSettings of(OptionValues values, WorkspaceSettings workspaceSettings) {
        NamedFiles files = NamedFiles.of(workspaceSettings.workspace());
        return new IndicatorSettings(
                values.wording(ReportOptions.TITLE),
                files.required(values, IndicatorOptions.DATA),
                values.all(ForecastOptions.REGRESSORS),
                values.find(IndicatorOptions.SEASON),
                CalendarChoice.of(values, files, workspaceSettings.holidays()),
                ReportOptions.labels(values));
    }

    /** Reads the series up to a date. With no date, everything in the file is seen. */
    SeriesTable read(Workspace workspace, @Nullable LocalDate until) {
        IndicatorTable.Options options = new IndicatorTable.Options(regressors, season.orElse(null), until);
        SeriesTable table =
                data.read(workspace.inputs(), rows -> SeriesTable.read(rows, options), SeriesTable::reading);
        ForecastReport.requireFew(table.entries().size());
        return table;
    }

    /** Profiles every value of the file, whatever the as-of date. A faulty series is left out. */
    List<InputProfile> profiles(SeriesTable table) {
        return InputProfiles.ofIndicators(
                table.series().entriesAsOf().apply(LocalDate.MAX).stream()
                        .flatMap(entry -> Batch.attempt(entry.reader()).stream())
                        .toList(),
                data.path());
    }

    LocalDate newest(Workspace workspace, LocalDate today) {
        return read(workspace, today).entries().stream()
                .flatMap(entry -> Batch.attempt(entry.reader()).flatMap(Indicator::lastDate).stream())
                .max(Comparator.naturalOrder())
                .orElse(today);
    }

    String label(String series, Language language) {
        return Optional.ofNullable(labels.get(Names.fold(series)))
                .flatMap(language::find)
                .orElse(series);
    }
}
