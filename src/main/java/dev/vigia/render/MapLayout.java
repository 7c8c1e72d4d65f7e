package dev.vigia.render;

import dev.vigia.render.RegionMap.Area;
import dev.vigia.render.RegionMap.Shade;
import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.geom.PathIterator;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Places a map's regions, names and legend in a rectangle, the same for a PDF and for SVG. Sizes are in points. */
final class MapLayout {
    static final float FONT_SIZE = 7;
    static final float LINE_WIDTH = 0.4f;
    static final float HATCH_SPACING = 3;
    static final Color LINE = new Color(0x6b7078);

    private static final Color INK = new Color(0x1a1a1a);
    private static final double LINE_HEIGHT = 8.5;
    private static final double MARGIN = 2;
    private static final double KEY_SIZE = 9;
    private static final double KEY_SPACING = 13;
    private static final double BEFORE_LEGEND = 18;
    /** Detail finer than this cannot be seen in print, and would only make the file larger. */
    private static final double FINEST = 0.25;
    /** With more regions than this, only those in excess are named. */
    private static final int MOST_NAMED = 40;
    /** A region with no room for its name gets a number, which is explained under the legend. */
    private static final int MOST_NUMBERED = 9;

    private static final double NARROWEST_LEGEND = 110;
    /** A name is tried at this many places across its region, and as many down. */
    private static final int PLACES = 12;

    /** @param hint what the patch is, in words; empty for a key of the legend */
    record Patch(Shape outline, Shade shade, String hint) {}

    /** A line of text that starts at x, on the baseline y. */
    record Text(String text, double x, double y, Color colour) {}

    private final List<Patch> patches = new ArrayList<>();
    private final List<Text> texts = new ArrayList<>();
    private final List<Shape> cuts;
    private final List<Rectangle2D> labels = new ArrayList<>();
    private final List<Area> numbered = new ArrayList<>();
    private final Rectangle2D frame;

    MapLayout(MapProjection projection, List<Area> areas, Map<Shade, String> legend, double width, double height) {
        Rectangle2D land = projection.bounds();
        double legendWidth = legendWidth(legend, width);
        double scale = Math.min(
                (width - legendWidth - 2 * MARGIN) / Math.max(land.getWidth(), Double.MIN_NORMAL),
                (height - 2 * MARGIN) / Math.max(land.getHeight(), 1e-12));
        double left = (width - legendWidth - scale * land.getWidth()) / 2;
        frame = new Rectangle2D.Double(0, 0, left + scale * land.getWidth() + BEFORE_LEGEND / 2, height);
        AffineTransform toPage = AffineTransform.getTranslateInstance(left, (height - scale * land.getHeight()) / 2);
        toPage.scale(scale, scale);
        toPage.translate(-land.getX(), -land.getY());
        cuts = projection.cuts().stream().map(toPage::createTransformedShape).toList();
        for (int i = 0; i < areas.size(); i++) {
            Area area = areas.get(i);
            String hint = Stream.of(
                            area.name(),
                            area.fill().figure(),
                            legend.getOrDefault(area.fill().shade(), ""))
                    .filter(part -> !part.isEmpty())
                    .collect(Collectors.joining(" · "));
            patches.add(new Patch(
                    simplified(projection.outlines().get(i), toPage),
                    area.fill().shade(),
                    hint));
        }
        int room = (int) ((height - (legend.size() + 1) * KEY_SPACING) / LINE_HEIGHT);
        addNames(areas, Math.min(MOST_NUMBERED, room));
        addLegend(legend, left + scale * land.getWidth() + BEFORE_LEGEND, height, legendWidth - BEFORE_LEGEND);
    }

    static double heightFor(MapProjection projection, Map<Shade, String> legend, double width) {
        Rectangle2D land = projection.bounds();
        double map =
                (width - legendWidth(legend, width) - 2 * MARGIN) * land.getHeight() / Math.max(land.getWidth(), 1e-12);
        return Math.max(map, Math.max(1, legend.size()) * KEY_SPACING) + 2 * MARGIN;
    }

    List<Patch> patches() {
        return patches;
    }

    List<Text> texts() {
        return texts;
    }

    /** The dashed lines that show where sea was left out. */
    List<Shape> cuts() {
        return cuts;
    }

    private static double legendWidth(Map<Shade, String> legend, double width) {
        double words =
                legend.values().stream().mapToDouble(MapLayout::widthOf).max().orElse(0);
        return Math.min(width / 2, BEFORE_LEGEND + Math.max(NARROWEST_LEGEND, KEY_SPACING + words));
    }

    private static double widthOf(String text) {
        return Typeface.INSTANCE.regular().getWidthPoint(Typeface.INSTANCE.printable(text), FONT_SIZE);
    }

    private static Shape simplified(Path2D outline, AffineTransform toPage) {
        Path2D simple = new Path2D.Double(Path2D.WIND_EVEN_ODD);
        double[] point = new double[6];
        Point2D last = new Point2D.Double();
        for (PathIterator path = outline.getPathIterator(toPage); !path.isDone(); path.next()) {
            int segment = path.currentSegment(point);
            if (segment == PathIterator.SEG_CLOSE) {
                simple.closePath();
            } else if (segment == PathIterator.SEG_MOVETO) {
                simple.moveTo(point[0], point[1]);
                last.setLocation(point[0], point[1]);
            } else if (last.distance(point[0], point[1]) >= FINEST) {
                simple.lineTo(point[0], point[1]);
                last.setLocation(point[0], point[1]);
            }
        }
        return simple;
    }

    /** Names the worst regions first. A region of several shapes is named once, on the largest that has room. */
    private void addNames(List<Area> areas, int mostNumbered) {
        boolean hasMany = areas.stream().map(Area::name).distinct().count() > MOST_NAMED;
        Set<String> named = new HashSet<>(Set.of(""));
        List<Integer> order = IntStream.range(0, areas.size())
                .boxed()
                .sorted(Comparator.comparingInt((Integer index) -> -excessRank(patches.get(index).shade))
                        .thenComparingDouble(
                                index -> -size(patches.get(index).outline.getBounds2D())))
                .toList();
        for (int index : order) {
            Area area = areas.get(index);
            Patch patch = patches.get(index);
            if (named.size() > MOST_NAMED || named.contains(area.name()) || (hasMany && excessRank(patch.shade) == 0)) {
                continue;
            }
            if (addLabel(List.of(area.name(), area.fill().figure()), patch, !hasMany)) {
                named.add(area.name());
            } else if (numbered.size() < mostNumbered
                    && addLabel(List.of(String.valueOf(numbered.size() + 1)), patch, true)) {
                named.add(area.name());
                numbered.add(area);
            }
        }
    }

    private static int excessRank(Shade shade) {
        return List.of(Shade.RAISED, Shade.HIGH, Shade.VERY_HIGH).indexOf(shade) + 1;
    }

    private static double size(Rectangle2D box) {
        return box.getWidth() * box.getHeight();
    }

    /** Writes a label inside its region or, for an island, in the sea beside it. It is never put on another region. */
    private boolean addLabel(List<String> parts, Patch patch, boolean mayBeBeside) {
        List<String> lines = parts.stream().filter(line -> !line.isEmpty()).toList();
        double width = lines.stream().mapToDouble(MapLayout::widthOf).max().orElse(0) + MARGIN;
        double height = lines.size() * LINE_HEIGHT;
        Optional<Rectangle2D> inside = placeInside(patch.outline, width, height);
        Optional<Rectangle2D> place = inside.isPresent() || !mayBeBeside ? inside : placeBeside(patch, width, height);
        place.ifPresent(box -> {
            labels.add(box);
            Color colour = inside.isPresent() && patch.shade == Shade.VERY_HIGH ? Color.WHITE : INK;
            for (int i = 0; i < lines.size(); i++) {
                double baseline = box.getY() + (i + 1) * LINE_HEIGHT - MARGIN;
                texts.add(new Text(lines.get(i), box.getCenterX() - widthOf(lines.get(i)) / 2, baseline, colour));
            }
        });
        return place.isPresent();
    }

    /** Of the places where the name fits, this takes the one nearest to their middle. */
    private static Optional<Rectangle2D> placeInside(Shape outline, double width, double height) {
        Rectangle2D bounds = outline.getBounds2D();
        List<Rectangle2D> fitting = IntStream.range(0, PLACES * PLACES)
                .<Rectangle2D>mapToObj(place -> new Rectangle2D.Double(
                        bounds.getX() + (bounds.getWidth() - width) * (place % PLACES + 0.5) / PLACES,
                        bounds.getY() + (bounds.getHeight() - height) * (Math.floorDiv(place, PLACES) + 0.5) / PLACES,
                        width,
                        height))
                .filter(box -> bounds.contains(box) && outline.contains(box))
                .toList();
        double x = fitting.stream().mapToDouble(Rectangle2D::getX).average().orElse(0);
        double y = fitting.stream().mapToDouble(Rectangle2D::getY).average().orElse(0);
        return fitting.stream().min(Comparator.comparingDouble(box -> Math.hypot(box.getX() - x, box.getY() - y)));
    }

    private Optional<Rectangle2D> placeBeside(Patch patch, double width, double height) {
        Rectangle2D bounds = patch.outline.getBounds2D();
        double across = bounds.getCenterX() - width / 2;
        double down = bounds.getCenterY() - height / 2;
        return Stream.<Rectangle2D>of(
                        new Rectangle2D.Double(across, bounds.getMaxY() + 1, width, height),
                        new Rectangle2D.Double(across, bounds.getY() - height - 1, width, height),
                        new Rectangle2D.Double(bounds.getX() - width - 1, down, width, height),
                        new Rectangle2D.Double(bounds.getMaxX() + 1, down, width, height))
                .filter(frame::contains)
                .filter(box -> labels.stream().noneMatch(box::intersects))
                .filter(box -> cuts.stream().noneMatch(cut -> cut.intersects(box)))
                .filter(box -> patches.stream().noneMatch(other -> other.outline.intersects(box)))
                .findFirst();
    }

    /** The worst class is at the top, and "withheld" and "no data" are at the bottom. */
    private void addLegend(Map<Shade, String> legend, double left, double height, double width) {
        double top = (height - legend.size() * KEY_SPACING - numbered.size() * LINE_HEIGHT) / 2;
        for (Shade shade : List.of(
                Shade.VERY_HIGH, Shade.HIGH, Shade.RAISED, Shade.USUAL, Shade.LOW, Shade.WITHHELD, Shade.NO_DATA)) {
            String words = legend.get(shade);
            if (words != null) {
                patches.add(new Patch(new Rectangle2D.Double(left, top, KEY_SIZE, KEY_SIZE), shade, ""));
                texts.add(new Text(words, left + KEY_SPACING, top + KEY_SIZE - MARGIN, INK));
                top += KEY_SPACING;
            }
        }
        for (int i = 0; i < numbered.size(); i++) {
            String figure = "  " + numbered.get(i).fill().figure();
            String name = shortened(numbered.get(i).name(), width - KEY_SPACING - widthOf(figure));
            double baseline = top + (i + 1) * LINE_HEIGHT;
            texts.add(new Text(String.valueOf(i + 1), left + MARGIN, baseline, INK));
            texts.add(new Text((name + figure).strip(), left + KEY_SPACING, baseline, INK));
        }
    }

    private static String shortened(String text, double width) {
        String kept = text;
        for (int length = text.length() - 1; length > 0 && widthOf(kept) > width; length--) {
            kept = text.substring(0, length).strip() + "…";
        }
        return kept;
    }
}
