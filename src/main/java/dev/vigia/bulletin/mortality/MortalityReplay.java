package dev.vigia.bulletin.mortality;

import dev.vigia.Digests;
import dev.vigia.bulletin.Background;
import dev.vigia.bulletin.Replay;
import dev.vigia.mortality.Stratum;
import dev.vigia.rules.Decision;
import dev.vigia.rules.RuleFiles;
import dev.vigia.rules.mortality.AlertRules;
import dev.vigia.rules.mortality.PeriodFigures;
import dev.vigia.rules.mortality.EpisodeRules;
import dev.vigia.rules.mortality.MortalityRules;
import dev.vigia.rules.mortality.RecentDay;
import dev.vigia.series.DateRange;
import dev.vigia.workspace.Workspace;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Past mortality bulletins. Their nowcasts and baselines do not depend on the rules, and are kept in the workspace's cache. */
final class MortalityReplay implements Replay {
    private final List<Supplier<byte[]>> months;
    private final MortalitySettings settings;
    private final Workspace workspace;
    private @Nullable List<byte[]> fitted;

    MortalityReplay(MortalitySettings settings, Workspace workspace, DateRange period) {
        this.settings = settings;
        this.workspace = workspace;
        String key = key();
        Supplier<MortalityInputs> inputs = Background.once(() -> MortalityInputs.read(settings, workspace.inputs()));
        months = period.dates().stream()
                .collect(
                        Collectors.groupingBy(date -> Baselines.cut(settings, date), TreeMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(dates -> new DateRange(dates.get(0), dates.get(dates.size() - 1)))
                .<Supplier<byte[]>>map(month -> () -> workspace
                        .cache()
                        .get(key + month, () -> FittedMonth.pack(FittedMonth.fit(settings, inputs.get(), month))))
                .toList();
    }

    /** Everything that a fit depends on. */
    private String key() {
        return Digests.ofParts(
                settings.nowcast().method(),
                settings.nowcast().maxDelay(),
                settings.nowcast().holidays().hashCode(),
                settings.baseline(),
                settings.ageGroups(),
                new TreeMap<>(settings.groups()),
                Stream.concat(Stream.of(settings.feed()), settings.history().stream())
                        .map(input -> input.columns() + " " + input.options() + " "
                                + workspace.inputs().digest(input.path()))
                        .toList());
    }

    private synchronized List<byte[]> fitted() {
        if (fitted == null) {
            fitted = months.parallelStream().map(Supplier::get).toList();
        }
        return fitted;
    }

    @Override
    public List<Day> fire(RuleFiles files) {
        Supplier<MortalityRules> loading = Background.start(() -> MortalityRules.load(files));
        List<byte[]> packed = fitted();
        MortalityRules rules = loading.get();
        return packed.parallelStream()
                .flatMap(month -> fire(FittedMonth.unpack(month), rules).stream())
                .toList();
    }

    private static List<Day> fire(FittedMonth.Fits month, MortalityRules rules) {
        List<Year> years = month.strata().stream()
                .map(stratum -> new Year(stratum, rules.episodes()))
                .toList();
        List<Day> days = new ArrayList<>();
        for (FittedMonth.Day day : month.days()) {
            Set<Finding> findings = new LinkedHashSet<>();
            for (int i = 0; i < years.size(); i++) {
                Year year = years.get(i);
                day.revised().get(i).forEach(year::revise);
                rules.alerts()
                        .match(year.recent(day.feed().date()))
                        .forEach(decision -> findings.add(Finding.ofAlert(AlertRules.subject(year.stratum), decision)));
            }
            rules.alerts()
                    .match(List.of(day.feed()))
                    .forEach(decision -> findings.add(Finding.ofAlert(AlertRules.FEED_SUBJECT, decision)));
            days.add(new Day(day.feed().date(), List.copyOf(findings)));
        }
        return days;
    }

    /** One stratum's days as they stand, with the signals of those that have been asked about. */
    private static final class Year {
        private static final Comparator<PeriodFigures> BY_PERIOD = Comparator.comparingInt(PeriodFigures::period);

        private final Stratum stratum;
        private final EpisodeRules rules;
        private final List<PeriodFigures> days = new ArrayList<>();
        private final List<@Nullable List<Decision>> signals = new ArrayList<>();

        Year(Stratum stratum, EpisodeRules rules) {
            this.stratum = stratum;
            this.rules = rules;
        }

        void revise(PeriodFigures day) {
            int place = Collections.binarySearch(days, day, BY_PERIOD);
            if (place >= 0) {
                days.set(place, day);
                signals.set(place, null);
            } else {
                days.add(-place - 1, day);
                signals.add(-place - 1, null);
            }
        }

        List<RecentDay> recent(LocalDate asOf) {
            return rules.recent(stratum, days, this::signalsOf, asOf.minusDays(Surveillance.RECENT_DAYS), asOf);
        }

        private List<Decision> signalsOf(int place) {
            List<Decision> own = signals.get(place);
            if (own == null) {
                own = rules.signals(stratum, days.get(place));
                signals.set(place, own);
            }
            return own;
        }
    }
}
