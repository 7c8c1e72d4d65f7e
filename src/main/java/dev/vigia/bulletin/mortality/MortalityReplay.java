package dev.vigia.bulletin.mortality;

import dev.vigia.bulletin.Background;
import dev.vigia.bulletin.Replay;
import dev.vigia.bulletin.mortality.estimate.AsOfEstimates;
import dev.vigia.bulletin.mortality.estimate.Baselines;
import dev.vigia.bulletin.mortality.settings.MortalityInputs;
import dev.vigia.bulletin.mortality.settings.MortalitySettings;
import dev.vigia.mortality.Stratum;
import dev.vigia.rules.RuleFiles;
import dev.vigia.rules.mortality.BulletinFigures;
import dev.vigia.rules.mortality.MortalityRules;
import dev.vigia.series.DateRange;
import dev.vigia.workspace.Cache;
import dev.vigia.workspace.Workspace;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Past mortality bulletins, made with the code of a live run: {@link AsOfEstimates} and {@link MortalityRules#decide}. The
 * estimates do not depend on the rules, so they are kept in the workspace's cache, a month at a time.
 */
final class MortalityReplay implements Replay {

    private final Cache cache;
    private final String digest;
    private final Supplier<MortalityInputs> inputs;
    private final List<DateRange> months;
    private final Supplier<List<byte[]>> packed;

    MortalityReplay(MortalitySettings settings, Workspace workspace, DateRange period) {

        cache = workspace.cache();
        digest = settings.digestOfFits(workspace.inputs());
        inputs = Background.once(() -> MortalityInputs.read(settings, workspace.inputs()));
        months = period.dates().stream()
                .collect(Collectors.groupingBy(
                        date -> Baselines.fitDay(settings, date), TreeMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(dates -> new DateRange(dates.get(0), dates.get(dates.size() - 1)))
                .toList();
        packed = Background.once(() -> months.parallelStream().map(this::packed).toList());
    }

    /** Fills the cache, the newest month first. It stops early if the thread is interrupted. */
    void prepare() {
        for (int i = months.size() - 1; i >= 0 && !Thread.currentThread().isInterrupted(); i--) {
            packed(months.get(i));
        }
    }

    private byte[] packed(DateRange month) {
        return cache.get(digest + month, () -> PackedFigures.pack(estimate(month)));
    }

    /** Returns the figures of each day of {@code month} on which there was enough history for a bulletin. */
    private Stream<BulletinFigures> estimate(DateRange month) {
        LocalDate firstDelivery = inputs.get().data().feed().deliveries().first();
        if (month.to().isBefore(firstDelivery)) {
            return Stream.empty();
        }
        Baselines baselines = new Baselines(inputs.get(), month.to());
        return month.dates().stream()
                .filter(asOf -> !asOf.isBefore(firstDelivery)
                        && baselines.of(Stratum.TOTAL).isPresent())
                .map(asOf -> AsOfEstimates.on(asOf, inputs.get(), baselines, stratum -> !stratum.isGridCell())
                        .forRules());
    }

    @Override
    public List<Day> fire(RuleFiles files) {
        Supplier<MortalityRules> loading = Background.start(() -> MortalityRules.load(files));
        List<byte[]> figures = packed.get();
        MortalityRules rules = loading.get();
        return figures.parallelStream()
                .flatMap(month -> fire(month, rules).stream())
                .toList();
    }

    private static List<Day> fire(byte[] month, MortalityRules rules) {
        List<Day> days = new ArrayList<>();
        PackedFigures.unpack(
                month,
                figures -> days.add(new Day(
                        figures.asOf(),
                        rules.decide(figures).alerts().ranking().all().stream()
                                .map(Finding::of)
                                .toList())));
        return days;
    }
}
