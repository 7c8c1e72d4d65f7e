package dev.vigia.bulletin.forecast;

import dev.vigia.Names;
import dev.vigia.bulletin.InputSettings;
import dev.vigia.bulletin.WorkspaceSettings;
import dev.vigia.bulletin.LocalizedText;
import dev.vigia.forecast.Indicator;
import dev.vigia.forecast.spec.Models;
import dev.vigia.input.Table;
import dev.vigia.input.forecast.IndicatorTable;
import dev.vigia.render.Language;
import dev.vigia.workspace.Settings;
import dev.vigia.workspace.Workspace;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The keys that forecast and describe reports share: which series to read, and what to call them. */
public record IndicatorSettings(
        LocalizedText title,
        InputSettings data,
        List<String> regressors,
        Optional<Integer> season,
        boolean cumulative,
        Map<String, LocalizedText> labels) {
    static final List<String> KEYS = List.of("kind", "title", "data", "season", "cumulative", "labels");

    static IndicatorSettings of(Settings settings, WorkspaceSettings office) {
        return new IndicatorSettings(
                LocalizedText.of(settings, "title"),
                InputSettings.required(settings, "data", office.workspace()),
                settings.list("regressors", name -> name),
                settings.whole("season", 1, Models.LONGEST_SEASON),
                settings.flag("cumulative").orElse(false),
                LocalizedText.byName(settings.section("labels")));
    }

    /** With no date, everything in the file is seen. */
    List<IndicatorTable.Entry> read(Table table, @Nullable LocalDate until) {
        List<IndicatorTable.Entry> entries = new IndicatorTable(
                        table,
                        new IndicatorTable.Options(data.columns(), regressors, season.orElse(null), cumulative, until))
                .entries();
        ForecastReport.requireFew(entries.size());
        return entries;
    }

    LocalDate newest(Workspace workspace, LocalDate today) {
        return read(data.read(workspace), today).stream()
                .flatMap(entry -> Batch.attempt(entry.reader()).flatMap(Indicator::lastDate).stream())
                .max(Comparator.naturalOrder())
                .orElse(today);
    }

    /** Null for simulated data with no date asked for, which are dated by their own last day. */
    @Nullable
    LocalDate cut(@Nullable LocalDate requested, LocalDate today) {
        return requested != null || data.isSimulated() ? requested : today;
    }

    String label(String series, Language language) {
        return Optional.ofNullable(labels.get(Names.fold(series)))
                .flatMap(wording -> wording.in(language))
                .orElse(series);
    }
}
