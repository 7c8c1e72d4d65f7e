package dev.vigia.render;

import dev.vigia.input.RegionMatch;
import java.awt.Color;
import java.awt.Graphics2D;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;

/** A map whose regions are shaded by class, with a legend. It is drawn as vectors, in a PDF or as SVG. */
public final class RegionMap {
    /** How a region looks. The three classes of excess darken in order, so that they also read in grey. */
    public enum Shade {
        LOW(0xb4cde6),
        USUAL(0xecebe6),
        RAISED(0xfdc98a),
        HIGH(0xf0793f),
        VERY_HIGH(0xa31515),
        /** Hatched. Its figure is never drawn. */
        WITHHELD(0xffffff),
        NO_DATA(0xffffff);

        private final int rgb;

        Shade(int rgb) {
            this.rgb = rgb;
        }

        Color colour() {
            return new Color(rgb);
        }
    }

    /**
     * The look of one region.
     *
     * @param figure a short text, such as "+23%", that is written with the region's name
     */
    public record Fill(Shade shade, String figure) {
        public Fill {
            figure = shade == Shade.WITHHELD || shade == Shade.NO_DATA ? "" : figure;
        }
    }

    /** @param name the region's name, or an empty text for a shape that is no region of the data */
    record Area(String name, Fill fill) {}

    private static final double POINTS_A_MILLIMETRE = 72 / 25.4;
    private static final int SVG_WIDTH = 420;
    private static final int SVG_MOST_HEIGHT = 320;

    private final MapProjection projection;
    private final List<Area> areas;
    private final Map<Shade, String> legend;

    private RegionMap(MapProjection projection, List<Area> areas, Map<Shade, String> legend) {
        this.projection = projection;
        this.areas = areas;
        this.legend = legend;
    }

    /**
     * Returns the map of the matched regions. A shape without a region is drawn as having no data.
     *
     * @param fills gives each region's look from its name
     * @param legend the words for each shade; those for "withheld" and "no data" are shown only if the map has them
     */
    public static RegionMap of(RegionMatch match, Function<String, Fill> fills, Map<Shade, String> legend) {
        List<Area> areas = IntStream.range(0, match.boundaries().shapes().size())
                .mapToObj(index -> Optional.ofNullable(match.regionOfShape().get(index))
                        .map(name -> new Area(name, fills.apply(name)))
                        .orElse(new Area("", new Fill(Shade.NO_DATA, ""))))
                .toList();
        Map<Shade, String> shown = new EnumMap<>(Shade.class);
        shown.putAll(legend);
        shown.keySet()
                .removeIf(shade -> (shade == Shade.WITHHELD || shade == Shade.NO_DATA)
                        && areas.stream().noneMatch(area -> area.fill.shade == shade));
        return new RegionMap(MapProjection.of(match.boundaries()), areas, shown);
    }

    /** Returns the height in millimetres, up to {@code most}, at which a map of this width wastes no space. */
    public int heightFor(double width, double most) {
        double points = MapLayout.heightFor(projection, legend, width * POINTS_A_MILLIMETRE);
        return (int) Math.min(most, Math.ceil(points / POINTS_A_MILLIMETRE));
    }

    /** Returns an SVG document with no script and no style sheet. Each region has its name and class as a tooltip. */
    public String toSvg(String title) {
        double height = Math.min(SVG_MOST_HEIGHT, Math.ceil(MapLayout.heightFor(projection, legend, SVG_WIDTH)));
        return MapSvg.write(new MapLayout(projection, areas, legend, SVG_WIDTH, height), title, SVG_WIDTH, height);
    }

    /** Sizes are in points. */
    void paint(Graphics2D graphics, double width, double height) {
        MapPainter.paint(new MapLayout(projection, areas, legend, width, height), graphics);
    }
}
