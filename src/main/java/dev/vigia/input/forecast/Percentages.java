package dev.vigia.input.forecast;

import dev.vigia.Names;
import dev.vigia.input.Column;
import dev.vigia.input.Table;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;

/** Tells which series of a table are percentages of a whole. A rate of change in percent is not one. */
public final class Percentages {
    private static final Pattern PERCENT = Pattern.compile("(.*_)?(pct|percent|per_cent|percentage|percentagem)(_.*)?");
    private static final Pattern CHANGE = Pattern.compile(".*(change|growth|infla|varia|cresc|yoy|interest|juro).*");

    private Percentages() {}

    /**
     * Returns, for the name of a series, the number that stands for 100%: it is 1 if the cells have a percent sign, 100
     * if only a heading or the name says so, and infinite for any other series. The table must already have been read
     * for its series.
     */
    public static ToDoubleFunction<String> wholeOf(Table table, List<String> regressors) {
        Map<String, Double> wholes = new LinkedHashMap<>();
        for (Column column : table.columns()) {
            if (table.log().isUsed(column)
                    && !table.isIgnored(column)
                    && !isChange(column.name())
                    && regressors.stream().noneMatch(name -> Names.same(name, column.name()))) {
                if (column.mostly(cell -> cell.endsWith("%") && cell.matches("[\\d., ]+%"))) {
                    wholes.put(column.name(), 1.0);
                } else if (saysPercent(column.name() + " " + column.unit())) {
                    wholes.put(column.name(), 100.0);
                }
            }
        }
        List<String> headings = table.columnNames();
        return series -> {
            // A series is named after its column, unless the table has only one column of values.
            Optional<Double> whole = headings.stream()
                    .filter(name -> series.equals(name) || series.endsWith(" / " + name))
                    .findFirst()
                    .or(() -> wholes.keySet().stream().findFirst())
                    .map(wholes::get);
            return isChange(series)
                    ? Double.POSITIVE_INFINITY
                    : whole.orElse(saysPercent(series) ? 100 : Double.POSITIVE_INFINITY);
        };
    }

    private static boolean saysPercent(String text) {
        return text.contains("%") || PERCENT.matcher(Names.fold(text)).matches();
    }

    private static boolean isChange(String text) {
        return CHANGE.matcher(Names.fold(text)).matches();
    }
}
