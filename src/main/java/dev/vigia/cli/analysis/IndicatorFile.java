package dev.vigia.cli.analysis;

import dev.vigia.bulletin.forecast.CalendarChoice;
import dev.vigia.bulletin.forecast.ForecastOptions;
import dev.vigia.bulletin.forecast.ForecastReport;
import dev.vigia.bulletin.forecast.IndicatorOptions;
import dev.vigia.bulletin.forecast.SeriesTable;
import dev.vigia.cli.common.Terminal;
import dev.vigia.input.TableReader;
import dev.vigia.input.forecast.IndicatorTable;
import dev.vigia.option.OptionValues;
import dev.vigia.series.HolidayCalendar;
import java.util.function.IntConsumer;

/** What forecast and describe share: reading series, and progress on a terminal. */
final class IndicatorFile {
    private static final int FEWEST_FOR_PROGRESS = 300;

    private IndicatorFile() {}

    static SeriesTable read(AnalysisOptions analysis) {
        OptionValues values = analysis.values();
        SeriesTable table = SeriesTable.read(
                TableReader.read(analysis.source(), analysis.readOptions()),
                new IndicatorTable.Options(
                        values.all(ForecastOptions.REGRESSORS),
                        values.find(IndicatorOptions.SEASON).orElse(null),
                        values.find(AnalysisOptions.UNTIL).orElse(null)));
        analysis.explain(table.reading());
        if (analysis.wantsPdf()) {
            ForecastReport.requireFew(table.entries().size());
        }
        return table;
    }

    static CalendarChoice calendar(AnalysisOptions analysis) {
        return CalendarChoice.of(analysis.values(), analysis.files(), HolidayCalendar.NONE);
    }

    /** Rewrites one line of the terminal, and leaves it blank at the end. */
    @SuppressWarnings("SystemConsoleNull") // Java 17 has no other test for a terminal.
    static IntConsumer progress(int total, Terminal terminal) {
        return done -> {
            if (total >= FEWEST_FOR_PROGRESS && System.console() != null) {
                String line = terminal.language().say("progress.series", done, total);
                terminal.err().print(done < total ? "\r" + line : "\r" + " ".repeat(line.length()) + "\r");
                terminal.err().flush();
            }
        };
    }
}
