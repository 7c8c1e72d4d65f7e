package dev.vigia.render;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.LegendItem;
import org.jfree.chart.LegendItemCollection;
import org.jfree.chart.annotations.XYTextAnnotation;
import org.jfree.chart.plot.DatasetRenderingOrder;
import org.jfree.chart.plot.IntervalMarker;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.DeviationRenderer;
import org.jfree.chart.renderer.xy.StandardXYBarPainter;
import org.jfree.chart.renderer.xy.XYBarRenderer;
import org.jfree.chart.renderer.xy.XYItemRenderer;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.title.LegendTitle;
import org.jfree.chart.ui.HorizontalAlignment;
import org.jfree.chart.ui.Layer;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.chart.ui.TextAnchor;
import org.jfree.data.xy.XYIntervalSeries;
import org.jfree.data.xy.XYIntervalSeriesCollection;

/** Draws a {@link Chart} with JFreeChart. Sizes are in points. */
final class ChartPainter {

    private static final Shape DOT = new Ellipse2D.Double(-1.7, -1.7, 3.4, 3.4);
    private static final Shape SPECK = new Ellipse2D.Double(-0.9, -0.9, 1.8, 1.8);
    private static final double BAR_HALF_WIDTH = 0.3;

    private final Color ink;
    private final Chart chart;
    private final XYPlot plot;
    private final LegendItemCollection legend = new LegendItemCollection();

    private ChartPainter(Chart chart, Texts texts, Color ink) {
        this.ink = ink;
        this.chart = chart;
        List<Chart.Point> points = chart.layers().stream()
                .filter(layer -> layer.style() != Chart.Style.PERIODS)
                .flatMap(layer -> layer.points().stream())
                .toList();
        plot = new XYPlot(null, horizontal(points, texts), vertical(points, texts), null);
        plot.setDatasetRenderingOrder(DatasetRenderingOrder.FORWARD);
        plot.setBackgroundPaint(null);
        plot.setOutlineVisible(false);
        plot.setDomainGridlinesVisible(false);
        plot.setRangeGridlinePaint(new Color(0xdddddd));
        plot.setRangeGridlineStroke(new BasicStroke(0.4f));
        plot.setInsets(new RectangleInsets(4, 0, 1, 10));
        chart.layers().forEach(this::add);
        addMarks();
        plot.setFixedLegendItems(legend);
    }

    static void paint(Chart chart, Texts texts, Color ink, Graphics2D graphics, double width, double height) {
        // The font must be set up before JFreeChart's own defaults touch the system's.
        Font font = Typeface.INSTANCE.forCharts(7.5f);
        ChartPainter painter = new ChartPainter(chart, texts, ink);
        JFreeChart drawing = new JFreeChart(null, font, painter.plot, false);
        drawing.setBackgroundPaint(null);
        drawing.setPadding(RectangleInsets.ZERO_INSETS);
        if (painter.legend.getItemCount() > 0) {
            LegendTitle title = new LegendTitle(painter.plot);
            title.setPosition(RectangleEdge.BOTTOM);
            title.setHorizontalAlignment(HorizontalAlignment.LEFT);
            title.setItemFont(font);
            title.setItemLabelPadding(new RectangleInsets(2, 2, 1, 9));
            drawing.addLegend(title);
        }
        drawing.draw(graphics, new Rectangle2D.Double(0, 0, width, height));
    }

    private ChartAxis horizontal(List<Chart.Point> points, Texts texts) {
        DoubleSummaryStatistics span =
                points.stream().mapToDouble(Chart.Point::x).summaryStatistics();
        boolean whole = points.stream().allMatch(point -> point.x() == Math.rint(point.x()));
        double margin = whole ? 0.5 : Math.max(1e-9, (span.getMax() - span.getMin()) / 20);
        ChartAxis axis = new ChartAxis(chart.axis(), whole, texts);
        axis.setRange(points.isEmpty() ? 0 : span.getMin() - margin, points.isEmpty() ? 1 : span.getMax() + margin);
        return axis;
    }

    private ChartAxis vertical(List<Chart.Point> points, Texts texts) {
        DoubleSummaryStatistics span = points.stream()
                .flatMapToDouble(point -> DoubleStream.of(point.y(), point.top()))
                .filter(Double::isFinite)
                .summaryStatistics();
        if (chart.fromZero() || span.getCount() == 0) {
            span.accept(0);
        }
        double size = Math.max(Math.abs(span.getMin()), Math.abs(span.getMax()));
        double margin = span.getMax() - span.getMin() > size * 1e-9
                ? (span.getMax() - span.getMin()) / (chart.marks().isEmpty() ? 18 : 8)
                : size > 0 ? size / 10 : 1;
        ChartAxis axis = new ChartAxis(Chart.Axis.NUMBERS, false, texts);
        axis.setRange(
                span.getMin() >= 0 ? Math.max(0, span.getMin() - margin) : span.getMin() - margin,
                span.getMax() + margin);
        axis.setAxisLineVisible(false);
        axis.setTickMarksVisible(false);
        return axis;
    }

    private void add(Chart.Layer layer) {
        Color colour = colour(layer.style());
        switch (layer.style()) {
            case PERIODS ->
                layer.points()
                        .forEach(period -> plot.addDomainMarker(
                                new IntervalMarker(period.x(), period.y(), colour, new BasicStroke(0), null, null, 1),
                                Layer.BACKGROUND));
            case BARS, DARK_BARS -> draw(layer.points(), true, bars(colour));
            case WIDE_BAND, NARROW_BAND -> unbroken(layer.points()).forEach(run -> draw(run, false, band(colour)));
            default -> draw(layer.points(), false, line(layer, colour));
        }
        if (!layer.label().isEmpty()) {
            legend.add(legendItem(Typeface.INSTANCE.printable(layer.label()), layer.style(), colour));
        }
    }

    /** Points that nearly coincide share one text. */
    private void addMarks() {
        List<Chart.Mark> left = new ArrayList<>(chart.marks());
        while (!left.isEmpty()) {
            Chart.Mark first = left.get(0);
            List<Chart.Mark> near = left.stream()
                    .filter(mark -> Math.abs(mark.x() - first.x())
                                    <= plot.getDomainAxis().getRange().getLength() / 50
                            && Math.abs(mark.y() - first.y())
                                    <= plot.getRangeAxis().getRange().getLength() / 15)
                    .toList();
            left.removeAll(near);
            XYTextAnnotation text = new XYTextAnnotation(
                    " " + near.stream().map(Chart.Mark::text).collect(Collectors.joining(", ")), first.x(), first.y());
            text.setFont(Typeface.INSTANCE.forCharts(8.5f));
            text.setTextAnchor(TextAnchor.BOTTOM_LEFT);
            plot.addAnnotation(text);
        }
    }

    /** A band needs two points, so a lone one is given a width. */
    private static List<List<Chart.Point>> unbroken(List<Chart.Point> points) {
        List<List<Chart.Point>> runs = new ArrayList<>();
        int start = 0;
        for (int i = 0; i <= points.size(); i++) {
            if (i == points.size() || !Double.isFinite(points.get(i).y())) {
                if (i - start == 1) {
                    Chart.Point lone = points.get(start);
                    runs.add(DoubleStream.of(-BAR_HALF_WIDTH, BAR_HALF_WIDTH)
                            .mapToObj(side -> new Chart.Point(lone.x() + side, lone.y(), lone.top()))
                            .toList());
                } else if (i > start) {
                    runs.add(points.subList(start, i));
                }
                start = i + 1;
            }
        }
        return runs;
    }

    private void draw(List<Chart.Point> points, boolean skipGaps, XYItemRenderer renderer) {
        XYIntervalSeries series = new XYIntervalSeries("values", false, true);
        double halfWidth = BAR_HALF_WIDTH
                * (points.size() > 1 ? points.get(1).x() - points.get(0).x() : 1);
        points.stream()
                .filter(point -> !skipGaps || Double.isFinite(point.y()))
                .forEach(point -> series.add(
                        point.x(), point.x() - halfWidth, point.x() + halfWidth, point.y(), point.y(), point.top()));
        XYIntervalSeriesCollection data = new XYIntervalSeriesCollection();
        data.addSeries(series);
        int index = plot.getDatasetCount();
        plot.setDataset(index, data);
        plot.setRenderer(index, renderer);
    }

    private static XYItemRenderer bars(Color colour) {
        XYBarRenderer bars = new XYBarRenderer();
        bars.setBarPainter(new StandardXYBarPainter());
        bars.setShadowVisible(false);
        bars.setSeriesPaint(0, colour);
        return bars;
    }

    private static XYItemRenderer band(Color colour) {
        DeviationRenderer band = new DeviationRenderer(false, false);
        band.setAlpha(1);
        band.setSeriesFillPaint(0, colour);
        return band;
    }

    private static XYItemRenderer line(Chart.Layer layer, Color colour) {
        boolean points = layer.style() == Chart.Style.POINTS;
        XYLineAndShapeRenderer line = new XYLineAndShapeRenderer(
                !points,
                points
                        || layer.style() == Chart.Style.MAIN_DOTTED
                        || layer.points().size() == 1);
        line.setDrawSeriesLineAsPath(true);
        line.setSeriesPaint(0, colour);
        line.setSeriesStroke(0, stroke(layer.style()));
        line.setSeriesShape(0, points ? SPECK : DOT);
        line.setDrawOutlines(false);
        return line;
    }

    private static LegendItem legendItem(String label, Chart.Style style, Color colour) {
        return switch (style) {
            case BARS, DARK_BARS, WIDE_BAND, NARROW_BAND, PERIODS ->
                new LegendItem(label, null, null, null, new Rectangle2D.Double(-5, -3.5, 10, 7), colour);
            case POINTS -> new LegendItem(label, null, null, null, DOT, colour);
            default -> new LegendItem(label, null, null, null, new Line2D.Double(-8, 0, 8, 0), stroke(style), colour);
        };
    }

    private Color colour(Chart.Style style) {
        return switch (style) {
            case MAIN, MAIN_DOTTED, THIN, POINTS, DARK_BARS -> ink;
            case REFERENCE -> new Color(0x444444);
            case LIMIT -> new Color(0xb3261e);
            case BARS -> new Color(0xd3d7dc);
            case WIDE_BAND -> new Color(0xb4cde6);
            case NARROW_BAND -> new Color(0x7fa8d1);
            case PERIODS -> new Color(0xf7dcc8);
        };
    }

    private static BasicStroke stroke(Chart.Style style) {
        return switch (style) {
            case REFERENCE ->
                new BasicStroke(1, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, new float[] {5, 2.5f}, 0);
            case LIMIT ->
                new BasicStroke(1.1f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, new float[] {1.1f, 1.6f}, 0);
            default ->
                new BasicStroke(style == Chart.Style.THIN ? 0.7f : 1.5f, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND);
        };
    }
}
