package dev.vigia.bulletin.mortality.settings;

import dev.vigia.InputException;
import dev.vigia.Message;
import dev.vigia.Names;
import dev.vigia.input.mortality.MortalityInput;
import dev.vigia.mortality.AgeGroup;
import dev.vigia.mortality.Feed;
import dev.vigia.mortality.MortalityData;
import dev.vigia.mortality.Stratum;
import dev.vigia.series.Frequency;
import dev.vigia.series.TimeSeries;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Joins a feed to its history, and adds the unions of regions. */
public final class JoinedInputs {
    private static final String MAINLAND = "mainland";
    private static final List<String> PORTUGUESE_MAINLAND = List.of("norte", "centro", "lvt", "alentejo", "algarve");

    private JoinedInputs() {}

    public static MortalityData of(MortalityInput feed, Optional<MortalityInput> history) {
        Feed reports = feed.feed();
        Map<Stratum, TimeSeries> past = history.map(MortalityInput::series).orElse(Map.of());
        for (TimeSeries series : past.values()) {
            if (series.frequency() != Frequency.DAILY && series.frequency() != reports.frequency()) {
                throw InputException.of(
                                "error.history-of-other-period", named(series.frequency()), named(reports.frequency()))
                        .at(history.orElseThrow().name());
            }
        }
        Map<Stratum, TimeSeries> matched = new HashMap<>();
        reports.strata().forEach(stratum -> historyOf(stratum, past).ifPresent(series -> matched.put(stratum, series)));
        return new MortalityData(reports, matched);
    }

    static Message named(Frequency frequency) {
        return Message.of("counted." + Names.of(frequency)).orElse(Names.of(frequency));
    }

    /** Returns the history of the same stratum, or of a column named after it, or of the age groups that make it up. */
    private static Optional<TimeSeries> historyOf(Stratum stratum, Map<Stratum, TimeSeries> past) {
        return Optional.ofNullable(past.get(stratum))
                .or(() -> past.entrySet().stream()
                        .filter(old -> !stratum.isGridCell()
                                && !old.getKey().isGridCell()
                                && !stratum.key().equals(Stratum.UNKNOWN)
                                && bare(old.getKey()).equals(bare(stratum)))
                        .map(Map.Entry::getValue)
                        .findFirst())
                .or(() -> stratum.ages().flatMap(ages -> sumOfNarrower(stratum, ages, past)));
    }

    private static Optional<TimeSeries> sumOfNarrower(Stratum stratum, AgeGroup ages, Map<Stratum, TimeSeries> past) {
        List<Stratum> parts = past.keySet().stream()
                .filter(old -> old.whole().equals(stratum.whole())
                        && old.ages()
                                .filter(part -> ages.contains(part.youngest()) && ages.contains(part.oldest()))
                                .isPresent())
                .toList();
        int years = parts.stream()
                .map(part -> part.ages().orElseThrow())
                .mapToInt(part -> part.oldest() - part.youngest() + 1)
                .sum();
        return years == ages.oldest() - ages.youngest() + 1
                ? Optional.of(TimeSeries.sum(parts.stream().map(past::get).toList()))
                : Optional.empty();
    }

    /** A key without the prefix of Portugal's health regions and autonomous regions: "arsnorte" is "norte". */
    public static String bare(Stratum stratum) {
        return stratum.key().replaceFirst("^(?:ars_?|ra_?(?=acores|madeira))", "");
    }

    /** Returns whether the feed has the five regions of mainland Portugal. */
    static boolean isPortugal(Feed feed) {
        return feed.strata().stream()
                .filter(stratum -> stratum.dimension().equals(Stratum.REGION))
                .map(JoinedInputs::bare)
                .toList()
                .containsAll(PORTUGUESE_MAINLAND);
    }

    /** With no groups configured, a feed that has Portugal's five mainland regions gets the mainland. */
    static MortalityData withGroups(MortalityData data, Map<String, List<String>> configured) {
        List<Stratum> regions = data.feed().strata().stream()
                .filter(stratum -> stratum.dimension().equals(Stratum.REGION))
                .toList();
        boolean portugal = isPortugal(data.feed())
                && data.feed().strata().stream()
                        .noneMatch(stratum -> stratum.dimension().equals(Stratum.GROUP));
        MortalityData grouped = data;
        for (Map.Entry<String, List<String>> group : new TreeMap<>(
                        configured.isEmpty() && portugal ? Map.of(MAINLAND, PORTUGUESE_MAINLAND) : configured)
                .entrySet()) {
            List<Stratum> members = group.getValue().stream()
                    .map(name -> region(name, group.getKey(), regions))
                    .distinct()
                    .toList();

            grouped =
                    grouped.withGroup(new Stratum(Stratum.GROUP, Names.fold(group.getKey()), group.getKey()), members);
        }
        return grouped;
    }

    private static Stratum region(String name, String group, List<Stratum> regions) {
        return regions.stream()
                .filter(region ->
                        Stream.of(region.name(), region.key(), bare(region)).anyMatch(known -> Names.same(known, name)))
                .findFirst()
                .orElseThrow(() -> InputException.of(
                        "error.group-lists-no-region",
                        group,
                        name,
                        Names.choices(name, regions.stream().map(Stratum::name).toList())));
    }
}
