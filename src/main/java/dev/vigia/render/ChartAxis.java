package dev.vigia.render;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.time.LocalDate;
import java.time.temporal.ChronoField;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jfree.chart.axis.AxisState;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTick;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.chart.ui.TextAnchor;

/** An axis whose ticks fall on round numbers or dates, written in the reader's language and free of time zones. */
final class ChartAxis extends NumberAxis {
    private static final double POINTS_BETWEEN_LABELS = 34;
    private static final double POINTS_BETWEEN_GRIDLINES = 17;
    private static final int[] DAY_STEPS = {1, 2, 7, 14};
    private static final int[] MONTH_STEPS = {1, 2, 3, 6, 12, 24, 60, 120, 240, 600, 1200};
    private static final double DAYS_A_MONTH = 30.4;
    private static final int DAYS_A_YEAR = 366;

    private final Chart.Axis kind;
    private final boolean wholeOnly;
    private final transient Texts texts;

    ChartAxis(Chart.Axis kind, boolean wholeOnly, Texts texts) {
        this.kind = kind;
        this.wholeOnly = wholeOnly;
        this.texts = texts;
        setTickLabelFont(Typeface.INSTANCE.forCharts(7));
        setTickLabelPaint(new Color(0x444444));
        setTickLabelInsets(new RectangleInsets(2, 2, 0, 3));
        setAxisLinePaint(new Color(0x888888));
        setTickMarkPaint(new Color(0x888888));
    }

    @Override
    public List<NumberTick> refreshTicks(Graphics2D graphics, AxisState state, Rectangle2D area, RectangleEdge edge) {
        if (RectangleEdge.isLeftOrRight(edge)) {
            return numbers(
                    getRange().getLength() * POINTS_BETWEEN_GRIDLINES / area.getHeight(), TextAnchor.CENTER_RIGHT);
        }
        double leastStep = getRange().getLength() * POINTS_BETWEEN_LABELS / area.getWidth();
        return kind == Chart.Axis.DATES ? dates(leastStep) : numbers(leastStep, TextAnchor.TOP_CENTER);
    }

    private List<NumberTick> numbers(double leastStep, TextAnchor anchor) {
        double least = wholeOnly ? Math.max(1, leastStep) : leastStep;
        double power = Math.pow(10, Math.floor(Math.log10(least)));
        double step = DoubleStream.of(1, 2, 5)
                .map(factor -> factor * power)
                .filter(round -> round >= least)
                .findFirst()
                .orElse(10 * power);
        int decimals = (int) Math.max(0, -Math.floor(Math.log10(step) + 1e-9));
        return LongStream.rangeClosed(
                        (long) Math.ceil(getLowerBound() / step), (long) Math.floor(getUpperBound() / step))
                .mapToObj(i ->
                        new NumberTick((double) i * step, texts.number((double) i * step, decimals), anchor, anchor, 0))
                .toList();
    }

    private List<NumberTick> dates(double leastStep) {
        long last = (long) Math.floor(getUpperBound());
        LongStream days = LongStream.rangeClosed((long) Math.ceil(getLowerBound()), last);
        OptionalInt dayStep =
                Arrays.stream(DAY_STEPS).filter(step -> step >= leastStep).findFirst();
        if (dayStep.isPresent()) {
            return ticks(
                    days.filter(day -> (last - day) % dayStep.getAsInt() == 0).mapToObj(LocalDate::ofEpochDay),
                    "short");
        }
        int months = Arrays.stream(MONTH_STEPS)
                .filter(step -> step * DAYS_A_MONTH >= leastStep)
                .findFirst()
                .orElse(MONTH_STEPS[MONTH_STEPS.length - 1]);
        return ticks(
                days.mapToObj(LocalDate::ofEpochDay)
                        .filter(date ->
                                date.getDayOfMonth() == 1 && date.getLong(ChronoField.PROLEPTIC_MONTH) % months == 0),
                months * DAYS_A_MONTH > DAYS_A_YEAR - 2 ? "year" : "month");
    }

    private List<NumberTick> ticks(Stream<LocalDate> dates, String style) {
        return dates.map(date -> new NumberTick(
                        date.toEpochDay(), texts.date(date, style), TextAnchor.TOP_CENTER, TextAnchor.TOP_CENTER, 0))
                .toList();
    }
}
