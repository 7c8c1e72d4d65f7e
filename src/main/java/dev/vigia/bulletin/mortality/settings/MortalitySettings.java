package dev.vigia.bulletin.mortality.settings;

import dev.vigia.Digests;
import dev.vigia.Message;
import dev.vigia.bulletin.ConfiguredText;
import dev.vigia.bulletin.InputSettings;
import dev.vigia.bulletin.WorkspaceSettings;
import dev.vigia.input.DateText;
import dev.vigia.input.FileTree;
import dev.vigia.input.mortality.MortalityInput;
import dev.vigia.input.mortality.MortalityReader;
import dev.vigia.mortality.AgeGroup;
import dev.vigia.mortality.nowcast.NowcastMethod;
import dev.vigia.mortality.nowcast.NowcastOptions;
import dev.vigia.series.DateRange;
import dev.vigia.series.Frequency;
import dev.vigia.series.HolidayCalendar;
import dev.vigia.workspace.Settings;
import dev.vigia.workspace.Workspace;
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

    private static final int USUAL_SMALLEST_COUNT = 5;

    /** The days on which a digest compares holiday calendars. */
    private static final DateRange CALENDAR_YEARS = new DateRange(LocalDate.of(1900, 1, 1), LocalDate.of(2199, 12, 31));

    public static MortalitySettings of(Settings settings, WorkspaceSettings workspaceSettings) {
        settings.allowing(
                "kind",
                "title",
                "feed",
                "history",
                "method",
                "max-delay",
                "holidays",
                "baseline",
                "age-groups",
                "groups",
                "labels",
                "suppress-below",
                "as-of",
                "deliveries",
                "population",
                "excess-since",
                "map");
        Workspace workspace = workspaceSettings.workspace();
        Settings groups = settings.section("groups");
        return new MortalitySettings(
                ConfiguredText.of(
                        settings, "title", workspaceSettings.workspace().languages()),
                InputSettings.required(settings, "feed", workspace),
                InputSettings.of(settings, "history", workspace),
                Frequency.DAILY,
                settings.choice("method", NowcastMethod.class).orElse(NowcastMethod.DEFAULT),
                settings.whole("max-delay", 1, NowcastOptions.LONGEST_MAX_DELAY),
                settings.value("holidays", workspace::holidays).orElse(workspaceSettings.holidays()),
                BaselineSettings.of(settings.section("baseline"), workspace),
                ageGroups(settings),
                groups.keys().stream()
                        .collect(Collectors.toUnmodifiableMap(
                                name -> name, name -> groups.list(name, region -> region))),
                ConfiguredText.byName(
                        settings.section("labels"),
                        workspaceSettings.workspace().languages()),
                settings.whole("suppress-below", 0, 1000).orElse(USUAL_SMALLEST_COUNT),
                settings.choice("as-of", AsOf.class).orElse(AsOf.TODAY),
                DeliverySettings.of(settings.section("deliveries")),
                PopulationSource.of(settings, "population", workspace),
                settings.value("excess-since", DateText::unambiguous),
                MapSettings.of(settings, "map", workspace));
    }

    private static List<AgeGroup> ageGroups(Settings settings) {
        List<Integer> starts = settings.list("age-groups", text -> Settings.wholeNumber(text, 0, AgeGroup.OLDEST));
        if (starts.isEmpty()) {
            return MortalityReader.USUAL_AGE_GROUPS;
        }
        if (starts.get(0) != 0 || !starts.equals(List.copyOf(new TreeSet<>(starts)))) {
            throw settings.problem(
                    "age-groups",
                    "the groups must start at 0 and rise",
                    "List the first age of each, like [0, 15, 65, 85]");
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
