package dev.vigia.render;

import java.awt.BasicStroke;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;

/** Draws a {@link MapLayout} for a PDF. */
final class MapPainter {
    private MapPainter() {}

    static void paint(MapLayout map, Graphics2D graphics) {
        graphics.setStroke(new BasicStroke(MapLayout.LINE_WIDTH, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
        for (MapLayout.Patch patch : map.patches()) {
            graphics.setColor(patch.shade().colour());
            graphics.fill(patch.outline());
            graphics.setColor(MapLayout.LINE);
            if (patch.shade() == RegionMap.Shade.WITHHELD) {
                hatch(patch.outline(), graphics);
            }
            graphics.draw(patch.outline());
        }
        graphics.setStroke(new BasicStroke(
                MapLayout.LINE_WIDTH, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, new float[] {2, 2}, 0));
        map.cuts().forEach(graphics::draw);
        graphics.setFont(Typeface.INSTANCE.forCharts(MapLayout.FONT_SIZE));
        for (MapLayout.Text text : map.texts()) {
            graphics.setColor(text.colour());
            graphics.drawString(Typeface.INSTANCE.printable(text.text()), (float) text.x(), (float) text.y());
        }
    }

    private static void hatch(Shape outline, Graphics2D graphics) {
        Shape unclipped = graphics.getClip();
        graphics.setClip(outline);
        Rectangle2D box = outline.getBounds2D();
        double step = MapLayout.HATCH_SPACING * Math.sqrt(2);
        for (double x = box.getX() - box.getHeight(); x < box.getMaxX(); x += step) {
            graphics.draw(new Line2D.Double(x, box.getMaxY(), x + box.getHeight(), box.getY()));
        }
        graphics.setClip(unclipped);
    }
}
