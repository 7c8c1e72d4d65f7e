package dev.vigia.bulletin.mortality.settings;

import dev.vigia.Digests;
import dev.vigia.InputException;
import dev.vigia.Message;
import dev.vigia.bulletin.InputSettings;
import dev.vigia.bulletin.NamedFiles;
import dev.vigia.bulletin.ReportOptions;
import dev.vigia.bulletin.WorkspaceSettings;
import dev.vigia.input.ColumnText;
import dev.vigia.input.FileTree;
import dev.vigia.input.mortality.MortalityInput;
import dev.vigia.input.mortality.MortalityReader;
import dev.vigia.mortality.AgeGroup;
import dev.vigia.mortality.nowcast.NowcastMethod;
import dev.vigia.mortality.nowcast.NowcastOptions;
import dev.vigia.option.OptionValues;
import dev.vigia.series.DateRange;
import dev.vigia.series.Frequency;
import dev.vigia.series.HolidayCalendar;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The configuration of one mortality report. docs/configuration.md describes each key.
 *
 * @param frequency the period of the data, on which several defaults depend; it is daily until {@link #by} is told
 * @param groups the regions of each union of regions, by name
 * @param labels what to call a stratum, by its key
 * @param excessSince the day from which the excess is added up, if the reader wants that
 */
public record MortalitySettings(
        Message title,
        InputSettings feed,
        Optional<InputSettings> history,
        Frequency frequency,
        NowcastMethod method,
        Optional<Integer> maxDelay,
        HolidayCalendar holidays,
        BaselineSettings baseline,
        List<AgeGroup> ageGroups,
        Map<String, List<String>> groups,
        Map<String, Message> labels,
        int suppressBelow,
        AsOf asOf,
        DeliverySettings deliveries,
        PopulationSource population,
        Optional<LocalDate> excessSince,
        Optional<MapSettings> map) {

    /** The date of a run for which none is requested. */
    public enum AsOf {
        TODAY,
        LAST_DELIVERY
    }

    /** The days on which a digest compares holiday calendars. */
    private static final DateRange CALENDAR_YEARS = new DateRange(LocalDate.of(1900, 1, 1), LocalDate.of(2199, 12, 31));

    public static MortalitySettings of(OptionValues values, WorkspaceSettings workspaceSettings) {
        NamedFiles files = NamedFiles.of(workspaceSettings.workspace());
        return new MortalitySettings(
                values.wording(ReportOptions.TITLE),
                files.required(values, MortalityOptions.FEED),
                values.first(MortalityOptions.HISTORY).map(files::existing),
                Frequency.DAILY,
                values.get(MortalityOptions.METHOD),
                values.find(MortalityOptions.MAX_DELAY),
                values.find(MortalityOptions.HOLIDAYS, files::holidays).orElse(workspaceSettings.holidays()),
                BaselineSettings.of(values, files),
                ageGroups(values),
                values.all(MortalityOptions.UNIONS).stream()
                        .collect(Collectors.groupingBy(
                                ColumnText::column, Collectors.mapping(ColumnText::text, Collectors.toList()))),
                ReportOptions.labels(values),
                values.get(MortalityOptions.SUPPRESS_BELOW),
                values.get(MortalityOptions.AS_OF),
                DeliverySettings.of(values),
                PopulationSource.of(values, files),
                values.find(MortalityOptions.EXCESS_SINCE),
                values.first(MortalityOptions.MAP).map(map -> MapSettings.of(map, files)));
    }

    public static List<AgeGroup> ageGroups(OptionValues values) {
        List<Integer> starts = values.all(MortalityOptions.AGE_GROUPS);
        if (starts.isEmpty()) {
            return MortalityReader.USUAL_AGE_GROUPS;
        }
        if (starts.get(0) != 0 || !starts.equals(List.copyOf(new TreeSet<>(starts)))) {
            throw values.locate(MortalityOptions.AGE_GROUPS, InputException.of("error.age-groups-must-rise"));
        }
        return AgeGroup.startingAt(starts);
    }

    /** Returns these settings for data that are counted by {@code period}. */
    MortalitySettings by(Frequency period) {
        return new MortalitySettings(
                title,
                feed,
                history,
                period,
                method,
                maxDelay,
                holidays,
                baseline,
                ageGroups,
                groups,
                labels,
                suppressBelow,
                asOf,
                deliveries,
                population,
                excessSince,
                map);
    }

    public NowcastOptions nowcast() {
        return new NowcastOptions(method, maxDelay.orElse(NowcastOptions.usualMaxDelay(frequency)), holidays);
    }

    public PeriodLayout layout() {
        return PeriodLayout.of(frequency);
    }

    public MortalityInput read(InputSettings input, FileTree files) {
        return new MortalityReader(input.options(), ageGroups).read(input.path(), files);
    }

    /** Returns a digest of everything that the nowcasts and baselines depend on, the content of the inputs included. */
    public String digestOfFits(FileTree files) {
        return Digests.ofParts(
                method,
                maxDelay,
                CALENDAR_YEARS.dates().stream()
                        .map(date -> holidays.isHoliday(date) ? "h" : holidays.isWorkingDay(date) ? "w" : "-")
                        .collect(Collectors.joining()),
                baseline,
                deliveries,
                ageGroups,
                new TreeMap<>(groups),
                population.people(),
                Stream.of(Optional.of(feed), history, population.file())
                        .map(given -> given.map(input -> input + " " + files.digest(input.path())))
                        .toList());
    }

    public boolean isSimulated() {
        return feed.isSimulated()
                || Stream.of(history, population.file())
                        .flatMap(Optional::stream)
                        .anyMatch(InputSettings::isSimulated);
    }
}
