package dev.vigia.bulletin.mortality.publish;

import dev.vigia.bulletin.mortality.estimate.Baselines;
import dev.vigia.bulletin.mortality.estimate.Situation;
import dev.vigia.mortality.Stratum;
import dev.vigia.stats.Normal;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Chooses the strata that the PDF shows. A dimension with few strata is shown whole, in its own order. One with many is
 * ranked, and only its top is shown; the CSV has the rest.
 */
public final class ShownStrata {

    /** Up to this many strata of one dimension are all listed and charted. */
    private static final int FEW = 21;

    private static final int MOST_LISTED = 20;
    private static final int MOST_CHARTED = 9;

    private final Situation now;
    private final PublishedFigures figures;
    private final Map<Stratum, Integer> alertRanks = new HashMap<>();
    private final String placeDimension;
    private final List<Stratum> places;

    public ShownStrata(Situation now, PublishedFigures figures) {
        this.now = now;
        this.figures = figures;
        now.alerts()
                .ranking()
                .leading()
                .forEach(alert -> Optional.ofNullable(now.alerts().strata().get(alert))
                        .ifPresent(stratum -> alertRanks.putIfAbsent(stratum, alertRanks.size())));
        // Without regions, a large dimension of another name, such as "hospital", takes their place.
        placeDimension = !in(Stratum.REGION).isEmpty()
                ? Stratum.REGION
                : dimensions()
                        .filter(dimension ->
                                !dimension.equals(Stratum.AGE) && in(dimension).size() > FEW)
                        .findFirst()
                        .orElse(Stratum.REGION);
        places = in(placeDimension);
    }

    private Stream<String> dimensions() {
        return now.strata().stream()
                .filter(stratum -> !stratum.isTotal())
                .map(Stratum::dimension)
                .distinct();
    }

    private List<Stratum> in(String dimension) {
        return now.strata().stream()
                .filter(stratum -> !stratum.isGridCell() && stratum.dimension().equals(dimension))
                .toList();
    }

    /** Returns every region, shown or not. */
    public List<Stratum> allRegions() {
        return places;
    }

    public boolean ranksRegions() {
        return allRegions().size() > FEW;
    }

    public boolean isAlerted(Stratum stratum) {
        return alertRanks.containsKey(stratum);
    }

    /** Returns the groups of regions, and then the regions that are listed. */
    public List<Stratum> regions() {
        return Stream.concat(in(Stratum.GROUP).stream(), top(placeDimension)).toList();
    }

    /** Returns the regions that get a chart. Among many, those are the ones under alert, or else the three highest. */
    public List<Stratum> chartedRegions() {
        if (!ranksRegions()) {
            return regions().stream()
                    .filter(region -> !Baselines.isUnknown(region))
                    .toList();
        }
        long alerted = allRegions().stream().filter(this::isAlerted).count();
        return top(placeDimension)
                .limit(Math.min(MOST_CHARTED, Math.max(3, alerted)))
                .toList();
    }

    /** Returns the ages, sexes and whatever else divides the population. */
    public List<Stratum> others() {
        return dimensions()
                .filter(dimension -> !dimension.equals(Stratum.GROUP) && !dimension.equals(placeDimension))
                .flatMap(this::top)
                .toList();
    }

    /** Ranks by alert, and then by the published z, so that the order gives no withheld count away. */
    private Stream<Stratum> top(String dimension) {
        List<Stratum> all = in(dimension);
        if (all.size() <= FEW || dimension.equals(Stratum.AGE)) {
            return all.stream();
        }
        return all.stream()
                .sorted(Comparator.comparingInt(
                                (Stratum stratum) -> alertRanks.getOrDefault(stratum, Integer.MAX_VALUE))
                        .thenComparingDouble(stratum -> -figures.lead(stratum).z()))
                .limit(MOST_LISTED);
    }

    /** Returns whether a figure of the lead span is too high to be chance. */
    public boolean standsOut(Figure lead) {
        return lead.z() > limitOfChance(lead.stratum());
    }

    /** Returns the z that chance rarely passes. Among many regions, it allows for their number (Bonferroni). */
    double limitOfChance(Stratum stratum) {
        boolean oneOfMany =
                ranksRegions() && (stratum.isGridCell() || stratum.dimension().equals(placeDimension));
        return Normal.quantile(1 - 0.025 / (oneOfMany ? places.size() : 1));
    }
}
