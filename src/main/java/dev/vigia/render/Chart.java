package dev.vigia.render;

import dev.vigia.series.DateRange;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;

/**
 * A chart as data: layers drawn in order over one pair of axes. A NaN leaves a gap.
 *
 * @param fromZero whether the vertical axis must include zero
 */
public record Chart(Axis axis, List<Layer> layers, List<Mark> marks, boolean fromZero) {
    /** What the horizontal positions are. */
    public enum Axis {
        /** Epoch days. */
        DATES,
        NUMBERS
    }

    /** How a layer looks. Each differs from the others in shape or darkness, so that colour is never needed. */
    public enum Style {
        /** What was observed or estimated: a strong line. */
        MAIN,
        /** The same, with a dot on each value. */
        MAIN_DOTTED,
        /** A long series. */
        THIN,
        /** What was expected: dashes. */
        REFERENCE,
        /** A threshold: fine dots. */
        LIMIT,
        POINTS,
        BARS,
        DARK_BARS,
        WIDE_BAND,
        NARROW_BAND,
        /** The full height, from each value of {@code x} to the one in {@code y}. */
        PERIODS
    }

    /** One thing drawn. An empty label keeps it out of the legend. */
    public record Layer(String label, Style style, List<Point> points) {}

    /** {@code y} is the value, or the low end of a band whose top is {@code top}. */
    public record Point(double x, double y, double top) {}

    /** A short text beside a point. */
    public record Mark(double x, double y, String text) {}

    public static <T> Builder<T> overDates(List<T> items, Function<T, LocalDate> date) {
        return new Builder<>(
                Axis.DATES, items, item -> (double) date.apply(item).toEpochDay());
    }

    public static <T> Builder<T> overNumbers(List<T> items, ToDoubleFunction<T> position) {
        return new Builder<>(Axis.NUMBERS, items, position);
    }

    /** Adds layers one at a time, from the back. */
    public static final class Builder<T> {
        private final Axis axis;
        private final List<Mark> marks = new ArrayList<>();
        private List<T> items;
        private final ToDoubleFunction<T> position;
        private final List<Layer> layers = new ArrayList<>();
        private boolean fromZero;

        private Builder(Axis axis, List<T> items, ToDoubleFunction<T> position) {
            this.axis = axis;
            this.items = items;
            this.position = position;
        }

        public Builder<T> add(String label, Style style, ToDoubleFunction<T> value) {
            fromZero |= style == Style.BARS || style == Style.DARK_BARS;
            return band(label, style, value, value);
        }

        public Builder<T> band(String label, Style style, ToDoubleFunction<T> low, ToDoubleFunction<T> high) {
            return layer(new Layer(
                    label,
                    style,
                    items.stream()
                            .map(item -> new Point(
                                    position.applyAsDouble(item), low.applyAsDouble(item), high.applyAsDouble(item)))
                            .toList()));
        }

        public Builder<T> periods(String label, List<DateRange> periods) {
            return layer(new Layer(
                    label,
                    Style.PERIODS,
                    periods.stream()
                            .map(period -> new Point(
                                    (double) period.from().toEpochDay() - 0.5,
                                    (double) period.to().toEpochDay() + 0.5,
                                    0))
                            .toList()));
        }

        private Builder<T> layer(Layer layer) {
            if (layer.points.stream().anyMatch(point -> Double.isFinite(point.y))) {
                layers.add(layer);
            }
            return this;
        }

        /** A point for each item, with its text. */
        public Builder<T> marks(Function<T, String> text, ToDoubleFunction<T> value) {
            items.forEach(item ->
                    marks.add(new Mark(position.applyAsDouble(item), value.applyAsDouble(item), text.apply(item))));
            return add("", Style.POINTS, value);
        }

        /** The layers added from now on have only these items. */
        public Builder<T> only(Predicate<T> kept) {
            items = items.stream().filter(kept).toList();
            return this;
        }

        public Builder<T> fromZero() {
            fromZero = true;
            return this;
        }

        public Chart build() {
            return new Chart(axis, List.copyOf(layers), List.copyOf(marks), fromZero);
        }
    }
}
