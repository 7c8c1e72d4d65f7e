package dev.vigia.bulletin.mortality;

import dev.vigia.bulletin.InputSettings;
import dev.vigia.bulletin.WorkspaceSettings;
import dev.vigia.bulletin.LocalizedText;
import dev.vigia.input.DateText;
import dev.vigia.input.FileTree;
import dev.vigia.input.mortality.MortalityInput;
import dev.vigia.input.mortality.MortalityReader;
import dev.vigia.input.mortality.WeatherFile;
import dev.vigia.mortality.AgeGroup;
import dev.vigia.mortality.baseline.BaselineMethod;
import dev.vigia.mortality.baseline.BaselineOptions;
import dev.vigia.mortality.nowcast.NowcastMethod;
import dev.vigia.mortality.nowcast.NowcastOptions;
import dev.vigia.series.DateRange;
import dev.vigia.workspace.Settings;
import dev.vigia.workspace.Workspace;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.Collectors;

/**
 * The configuration of one mortality report; docs/configuration.md describes each key.
 *
 * @param groups the regions of each union of regions, by name
 * @param labels what to call a stratum, by its key
 */
public record MortalitySettings(
        LocalizedText title,
        InputSettings feed,
        Optional<InputSettings> history,
        NowcastOptions nowcast,
        BaselineOptions baseline,
        List<AgeGroup> ageGroups,
        Map<String, List<String>> groups,
        Map<String, LocalizedText> labels,
        int suppressBelow,
        AsOf asOf) {
    /** The day of a report for which none is asked. */
    public enum AsOf {
        TODAY,
        LAST_DELIVERY
    }

    private static final int USUAL_SMALLEST_COUNT = 5;

    /** For a report that is dated today. */
    public MortalitySettings(
            LocalizedText title,
            InputSettings feed,
            Optional<InputSettings> history,
            NowcastOptions nowcast,
            BaselineOptions baseline,
            List<AgeGroup> ageGroups,
            Map<String, List<String>> groups,
            Map<String, LocalizedText> labels,
            int suppressBelow) {
        this(title, feed, history, nowcast, baseline, ageGroups, groups, labels, suppressBelow, AsOf.TODAY);
    }

    public static MortalitySettings of(Settings settings, WorkspaceSettings office) {
        settings.allowing(
                "kind",
                "title",
                "feed",
                "history",
                "method",
                "max-delay",
                "baseline",
                "age-groups",
                "groups",
                "labels",
                "suppress-below",
                "as-of");
        Settings groups = settings.section("groups");

        return new MortalitySettings(
                LocalizedText.of(settings, "title"),
                InputSettings.required(settings, "feed", office.workspace()),
                InputSettings.of(settings, "history", office.workspace()),
                new NowcastOptions(
                        settings.choice("method", NowcastMethod.class).orElse(NowcastMethod.DEFAULT),
                        settings.whole("max-delay", 1, NowcastOptions.LONGEST_MAX_DELAY)
                                .orElse(NowcastOptions.USUAL_MAX_DELAY),
                        office.holidays()),
                baseline(
                        settings.section("baseline").allowing("years", "exclude", "weather", "find-excesses"),
                        office.workspace()),
                ageGroups(settings),
                groups.keys().stream()
                        .collect(Collectors.toUnmodifiableMap(
                                name -> name, name -> groups.list(name, region -> region))),
                LocalizedText.byName(settings.section("labels")),
                settings.whole("suppress-below", 0, 1000).orElse(USUAL_SMALLEST_COUNT),
                settings.choice("as-of", AsOf.class).orElse(AsOf.TODAY));
    }

    private static BaselineOptions baseline(Settings settings, Workspace workspace) {
        List<DateRange> listed = settings.sections("exclude").stream()
                .map(period -> {
                    LocalDate from = period.allowing("from", "to", "name").required("from", DateText::unambiguous);
                    return period.required("to", text -> new DateRange(from, DateText.unambiguous(text)));
                })
                .toList();
        List<DateRange> heat = settings.value("weather", path -> WeatherFile.heatPeriods(workspace.input(path)))
                .orElse(List.of());
        BaselineOptions usual = new BaselineOptions(BaselineMethod.SERFLING, listed);
        return new BaselineOptions(
                        usual.method(),
                        listed,
                        settings.flag("find-excesses").orElse(usual.findsExcesses()),
                        settings.whole("years", 1, 100).orElse(usual.years()))
                .alsoExcluding(heat);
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

    MortalityInput read(InputSettings input, FileTree files) {
        return new MortalityReader(input.columns(), input.options(), ageGroups).read(input.path(), files);
    }

    boolean isSimulated() {
        return feed.isSimulated() || history.filter(InputSettings::isSimulated).isPresent();
    }
}
