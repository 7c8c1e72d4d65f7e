package dev.vigia.cli.analysis;

import dev.vigia.InputException;
import dev.vigia.Places;
import dev.vigia.bulletin.mortality.settings.BaselineSettings;
import dev.vigia.bulletin.mortality.settings.FeedHolidays;
import dev.vigia.bulletin.mortality.settings.MortalityOptions;
import dev.vigia.bulletin.mortality.settings.MortalitySettings;
import dev.vigia.input.ReadOptions;
import dev.vigia.input.ValueTypes;
import dev.vigia.input.mortality.MortalityInput;
import dev.vigia.input.mortality.MortalityReader;
import dev.vigia.input.mortality.SetAside;
import dev.vigia.mortality.Feed;
import dev.vigia.mortality.baseline.BaselineOptions;
import dev.vigia.mortality.nowcast.NowcastOptions;
import dev.vigia.option.Option;
import dev.vigia.option.OptionGroup;
import dev.vigia.option.OptionValues;
import dev.vigia.series.DateRange;
import dev.vigia.series.Frequency;
import dev.vigia.series.HolidayCalendar;
import java.nio.file.Files;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;

/** What the commands on deaths share: reading them, and modelling their delays. */
final class DeathFiles {
    static final Option<LocalDate> FROM = Option.of("from", ValueTypes.DATE).required();
    static final Option<LocalDate> TO = Option.of("to", ValueTypes.DATE).required();
    static final Option<Boolean> EPISODES = AnalysisOptions.choosing("episodes");
    static final OptionGroup FEED =
            new OptionGroup(OptionGroup.COMMON, MortalityOptions.HOLIDAYS, MortalityOptions.AGE_GROUPS);
    /** The options of the commands that fit a baseline before a period. */
    static final List<OptionGroup> WITH_BASELINE = List.of(
            new OptionGroup(OptionGroup.COMMON, FROM, TO, MortalityOptions.HISTORY, MortalityOptions.EXCLUDE),
            MortalityOptions.FITTING,
            MortalityOptions.DELAYS,
            FEED);

    private static final int MOST_ROWS_LISTED = 50;

    private final AnalysisOptions analysis;
    private final OptionValues values;
    private final Optional<HolidayCalendar> holidays;

    /** A wrong calendar is refused here, even if the data turn out not to need a nowcast. */
    DeathFiles(AnalysisOptions analysis) {
        this.analysis = analysis;
        values = analysis.values();
        holidays = values.find(MortalityOptions.HOLIDAYS, analysis.files()::holidays);
    }

    DateRange period() {
        return new DateRange(values.get(FROM), values.get(TO));
    }

    BaselineOptions baseline(Frequency frequency) {
        return BaselineSettings.of(values, analysis.files()).options(frequency);
    }

    /** A calendar that is not named is chosen from what had been delivered by {@code firstAsOf}, so that a replay sees no future. */
    NowcastOptions nowcast(Feed feed, LocalDate firstAsOf) {
        return new NowcastOptions(
                values.get(MortalityOptions.METHOD),
                values.find(MortalityOptions.MAX_DELAY).orElse(NowcastOptions.usualMaxDelay(feed.frequency())),
                holidays.orElseGet(() -> holidaysShownBy(feed.asOf(firstAsOf))));
    }

    private HolidayCalendar holidaysShownBy(Feed feed) {
        String calendar = FeedHolidays.of(feed);
        if (feed.periods().areDays() && !calendar.equals(FeedHolidays.NONE)) {
            analysis.terminal().tell("assumed.feed-holidays", calendar);
        }
        return analysis.files().holidays(calendar);
    }

    MortalityInput read() {
        MortalityReader reader = new MortalityReader(analysis.readOptions(), MortalitySettings.ageGroups(values));
        return explained(
                Files.isDirectory(analysis.file()) ? reader.read(analysis.file()) : reader.read(analysis.source()));
    }

    /** Reads the file for a command that needs to know when each death was reported. */
    MortalityInput readFeed() {
        MortalityInput input = read();
        if (input.reports().isEmpty()) {
            throw InputException.of("error.no-delay-to-correct").at(input.name());
        }
        return input;
    }

    Optional<MortalityInput> history() {
        MortalityReader reader = new MortalityReader(ReadOptions.AUTOMATIC, MortalitySettings.ageGroups(values));
        return values.first(MortalityOptions.HISTORY)
                .map(file -> explained(reader.read(analysis.files().input(file).path())));
    }

    private MortalityInput explained(MortalityInput input) {
        analysis.explain(input.reading());
        List<SetAside> rows = input.setAside();
        if (!rows.isEmpty()) {
            analysis.warn(
                    rows.size() > MOST_ROWS_LISTED ? "warning.first-rows-set-aside" : "warning.rows-set-aside",
                    rows.size(),
                    MOST_ROWS_LISTED);
        }
        for (SetAside row : rows.subList(0, Math.min(MOST_ROWS_LISTED, rows.size()))) {
            analysis.terminal().warn(row.cause().words().at(Places.row(row.file(), row.row())));
        }
        return input;
    }
}
