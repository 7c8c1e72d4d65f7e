package dev.vigia.bulletin.mortality.publish;

import static java.util.Objects.requireNonNull;

import dev.vigia.InputException;
import dev.vigia.Names;
import dev.vigia.bulletin.mortality.estimate.Baselines;
import dev.vigia.input.Boundaries;
import dev.vigia.input.RegionMatch;
import dev.vigia.mortality.Stratum;
import dev.vigia.render.RegionMap;
import dev.vigia.render.RegionMap.Shade;
import dev.vigia.render.Texts;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Shades each region by its published excess in the newest seven days, week or month. */
public final class ExcessMap {

    private static final double HIGH_SHARE = 0.15;
    private static final double VERY_HIGH_SHARE = 0.3;

    private final RegionMatch match;
    private final Map<String, Figure> figures = new LinkedHashMap<>();
    private final ShownStrata shown;

    /**
     * Matches the regions to the shapes.
     *
     * @throws InputException if no shape is a region of the feed
     */
    public ExcessMap(Boundaries boundaries, Optional<String> property, ShownStrata shown, PublishedFigures published) {
        this.shown = shown;
        shown.allRegions().stream()
                .filter(region -> !Baselines.isUnknown(region))
                .forEach(region -> figures.put(region.name(), published.lead(region)));
        if (figures.isEmpty()) {
            throw InputException.of("error.map-without-regions").at(boundaries.file());
        }
        match = boundaries.match(List.copyOf(figures.keySet()), property.orElse(null));
    }

    public RegionMap in(Texts texts) {
        Map<Shade, String> legend = new EnumMap<>(Shade.class);
        for (Shade shade : Shade.values()) {
            legend.put(
                    shade,
                    texts.say(
                            "map." + Names.of(shade), texts.percent(HIGH_SHARE, 0), texts.percent(VERY_HIGH_SHARE, 0)));
        }
        return RegionMap.of(
                match,
                name -> {
                    Figure figure = requireNonNull(figures.get(name));
                    return new RegionMap.Fill(shade(figure), texts.signedPercent(figure.excessShare()));
                },
                legend);
    }

    /** Only a difference that is too large to be chance is shaded, so that small regions do not speckle the map. */
    private Shade shade(Figure figure) {
        if (figure.incomplete() || Double.isNaN(figure.expected())) {
            return Shade.NO_DATA;
        }
        if (figure.isWithheld()) {
            return Shade.WITHHELD;
        }
        if (!shown.standsOut(figure)) {
            return figure.z() < -shown.limitOfChance(figure.stratum()) ? Shade.LOW : Shade.USUAL;
        }
        return figure.excessShare() >= VERY_HIGH_SHARE
                ? Shade.VERY_HIGH
                : figure.excessShare() >= HIGH_SHARE ? Shade.HIGH : Shade.RAISED;
    }

    /** Returns the regions that the map lacks. */
    public List<Stratum> regionsWithoutShape() {
        return match.regionsWithoutShape().stream()
                .map(name -> requireNonNull(figures.get(name)).stratum())
                .toList();
    }
}
