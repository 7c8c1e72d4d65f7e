package dev.vigia.render;

import static org.apache.commons.text.StringEscapeUtils.escapeXml10;

import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.PathIterator;
import java.util.Locale;

/** Writes a {@link MapLayout} as SVG. It uses attributes and no styles, which the console's security policy forbids. */
final class MapSvg {
    private MapSvg() {}

    static String write(MapLayout map, String title, double width, double height) {
        String line = "stroke=\"" + hex(MapLayout.LINE) + "\" stroke-width=\"" + MapLayout.LINE_WIDTH + "\"";
        StringBuilder svg = new StringBuilder(
                String.format(Locale.ROOT, """
                <svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 %.0f %.0f" role="img">
                <title>%s</title>
                <defs><pattern id="withheld" patternUnits="userSpaceOnUse" width="%4$s" height="%4$s" \
                patternTransform="rotate(45)"><path d="M1 0v%4$s" %5$s/></pattern></defs>
                <g %5$s stroke-linejoin="round" fill-rule="evenodd">
                """, width, height, escapeXml10(title), MapLayout.HATCH_SPACING, line));
        for (MapLayout.Patch patch : map.patches()) {
            String fill = patch.shade() == RegionMap.Shade.WITHHELD
                    ? "url(#withheld)"
                    : hex(patch.shade().colour());
            String hint = patch.hint().isEmpty() ? "" : "<title>" + escapeXml10(patch.hint()) + "</title>";
            svg.append("<path fill=\"" + fill + "\" d=\"" + path(patch.outline()) + "\">" + hint + "</path>\n");
        }
        map.cuts().forEach(cut -> svg.append("<path fill=\"none\" stroke-dasharray=\"2\" d=\"" + path(cut) + "\"/>\n"));
        svg.append("</g>\n<g font-family=\"DejaVu Sans Condensed, Arial, sans-serif\" font-size=\""
                + MapLayout.FONT_SIZE + "\" pointer-events=\"none\">\n");
        for (MapLayout.Text text : map.texts()) {
            svg.append("<text x=\"" + tenths(text.x()) + "\" y=\"" + tenths(text.y()) + "\" fill=\""
                    + hex(text.colour()) + "\">" + escapeXml10(text.text()) + "</text>\n");
        }
        return svg.append("</g>\n</svg>\n").toString();
    }

    private static String path(Shape shape) {
        StringBuilder steps = new StringBuilder();
        double[] point = new double[6];
        for (PathIterator path = shape.getPathIterator(null); !path.isDone(); path.next()) {
            int segment = path.currentSegment(point);
            if (segment == PathIterator.SEG_CLOSE) {
                steps.append('Z');
            } else {
                steps.append(segment == PathIterator.SEG_MOVETO ? 'M' : 'L');
                steps.append(tenths(point[0])).append(' ').append(tenths(point[1]));
            }
        }
        return steps.toString();
    }

    private static double tenths(double points) {
        return Math.rint(10 * points) / 10;
    }

    private static String hex(Color colour) {
        return String.format(Locale.ROOT, "#%06x", colour.getRGB() & 0xffffff);
    }
}
