package dev.vigia.render;

import dev.vigia.input.Boundaries;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * A map's shapes on a plane, with north up and y downwards. Degrees are projected by Lambert's azimuthal equal-area
 * projection about the map's own centre (Snyder 1987, equations 24-2 to 24-4), so that no region looks larger than it
 * is. Wide stretches of empty sea are then shortened, since distant islands would make every region tiny.
 *
 * @param outlines one for each shape, in the same order
 * @param cuts the lines along which a stretch of sea was taken out
 */
record MapProjection(List<Path2D> outlines, List<Line2D> cuts, Rectangle2D bounds) {
    /** A gap is shortened if it is wider than this share of the land's own extent. */
    private static final double WIDE_GAP = 0.35;
    /** The width that such a gap keeps, as a share of the same extent. */
    private static final double KEPT_GAP = 0.08;

    private record Span(double from, double to) {}

    static MapProjection of(Boundaries boundaries) {
        UnaryOperator<Point2D> projection =
                boundaries.inDegrees() ? equalAreaAbout(centre(boundaries)) : point -> point;
        List<List<double[]>> shapes = boundaries.shapes().stream()
                .map(shape -> shape.rings().stream()
                        .map(ring -> projected(ring, projection))
                        .toList())
                .toList();
        List<double[]> rings = shapes.stream().flatMap(List::stream).toList();
        List<List<Span>> land = List.of(covered(rings, 0), covered(rings, 1));
        double extent = Math.max(length(land.get(0)), length(land.get(1)));
        List<Double> cutsAcross = shortenGaps(rings, 0, land.get(0), extent);
        List<Double> cutsDown = shortenGaps(rings, 1, land.get(1), extent);

        List<Path2D> outlines = shapes.stream().map(MapProjection::outline).toList();
        Rectangle2D bounds = outlines.get(0).getBounds2D();
        outlines.forEach(outline -> bounds.add(outline.getBounds2D()));
        List<Line2D> cuts = new ArrayList<>();
        cutsAcross.forEach(x -> cuts.add(new Line2D.Double(x, bounds.getMinY(), x, bounds.getMaxY())));
        cutsDown.forEach(y -> cuts.add(new Line2D.Double(bounds.getMinX(), y, bounds.getMaxX(), y)));
        return new MapProjection(outlines, cuts, bounds);
    }

    /** Returns the mean direction of the positions, in radians. It is right also for a country across 180 degrees. */
    private static Point2D centre(Boundaries boundaries) {
        double x = 0;
        double y = 0;
        double z = 0;
        for (Boundaries.Shape shape : boundaries.shapes()) {
            // Each shape counts once, however detailed its coast is.
            int positions =
                    shape.rings().stream().mapToInt(ring -> ring.length / 2).sum();
            for (double[] ring : shape.rings()) {
                for (int i = 0; i < ring.length; i += 2) {
                    double longitude = Math.toRadians(ring[i]);
                    double latitude = Math.toRadians(ring[i + 1]);
                    x += Math.cos(latitude) * Math.cos(longitude) / positions;
                    y += Math.cos(latitude) * Math.sin(longitude) / positions;
                    z += Math.sin(latitude) / positions;
                }
            }
        }
        return new Point2D.Double(Math.atan2(y, x), Math.atan2(z, Math.hypot(x, y)));
    }

    private static UnaryOperator<Point2D> equalAreaAbout(Point2D centre) {
        double sinCentre = Math.sin(centre.getY());
        double cosCentre = Math.cos(centre.getY());
        return degrees -> {
            double east = Math.toRadians(degrees.getX()) - centre.getX();
            double sin = Math.sin(Math.toRadians(degrees.getY()));
            double cos = Math.cos(Math.toRadians(degrees.getY()));
            double scale = Math.sqrt(2 / Math.max(1e-9, 1 + sinCentre * sin + cosCentre * cos * Math.cos(east)));
            return new Point2D.Double(
                    scale * cos * Math.sin(east), scale * (cosCentre * sin - sinCentre * cos * Math.cos(east)));
        };
    }

    private static double[] projected(double[] ring, UnaryOperator<Point2D> projection) {
        double[] plane = new double[ring.length];
        for (int i = 0; i < ring.length; i += 2) {
            Point2D point = projection.apply(new Point2D.Double(ring[i], ring[i + 1]));
            plane[i] = point.getX();
            plane[i + 1] = -point.getY();
        }
        return plane;
    }

    /** Returns the separate stretches of one axis that have land, in order. */
    private static List<Span> covered(List<double[]> rings, int axis) {
        List<Span> joined = new ArrayList<>();
        rings.stream()
                .map(ring -> span(ring, axis))
                .sorted(Comparator.comparingDouble(Span::from))
                .forEachOrdered(span -> {
                    int last = joined.size() - 1;
                    if (last >= 0 && span.from <= joined.get(last).to) {
                        joined.set(last, new Span(joined.get(last).from, Math.max(span.to, joined.get(last).to)));
                    } else {
                        joined.add(span);
                    }
                });
        return joined;
    }

    private static Span span(double[] ring, int axis) {
        double from = ring[axis];
        double to = ring[axis];
        for (int i = axis; i < ring.length; i += 2) {
            from = Math.min(from, ring[i]);
            to = Math.max(to, ring[i]);
        }
        return new Span(from, to);
    }

    private static double length(List<Span> spans) {
        return spans.stream().mapToDouble(span -> span.to - span.from).sum();
    }

    /** Moves the rings beyond each wide gap closer, and returns where the middles of those gaps now are. */
    private static List<Double> shortenGaps(List<double[]> rings, int axis, List<Span> land, double extent) {
        List<Double> cuts = new ArrayList<>();
        double moved = 0;
        for (int i = 1; i < land.size(); i++) {
            double gap = land.get(i).from - land.get(i - 1).to;
            if (gap > WIDE_GAP * extent) {
                double shore = land.get(i - 1).to - moved;
                double shift = gap - KEPT_GAP * extent;
                for (double[] ring : rings) {
                    if (ring[axis] > shore + gap / 2) {
                        for (int at = axis; at < ring.length; at += 2) {
                            ring[at] -= shift;
                        }
                    }
                }
                cuts.add(shore + KEPT_GAP * extent / 2);
                moved += shift;
            }
        }
        return cuts;
    }

    /** The even-odd rule makes holes of inner rings, whichever way the file winds them. */
    private static Path2D outline(List<double[]> rings) {
        Path2D outline = new Path2D.Double(Path2D.WIND_EVEN_ODD);
        for (double[] ring : rings) {
            outline.moveTo(ring[0], ring[1]);
            for (int i = 2; i < ring.length; i += 2) {
                outline.lineTo(ring[i], ring[i + 1]);
            }
            outline.closePath();
        }
        return outline;
    }
}
