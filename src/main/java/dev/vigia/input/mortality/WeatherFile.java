package dev.vigia.input.mortality;

import dev.vigia.input.Column;
import dev.vigia.input.DateColumn;
import dev.vigia.input.Dates;
import dev.vigia.input.Numbers;
import dev.vigia.input.ReadOptions;
import dev.vigia.input.Source;
import dev.vigia.input.Table;
import dev.vigia.input.TableReader;
import dev.vigia.mortality.baseline.HeatPeriods;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Reads daily weather: a date, an optional ICARO index, and the highest temperature of each district, long or wide. */
public final class WeatherFile {
    private WeatherFile() {}

    public static List<HeatPeriods.Day> read(Source source) {
        Table table = TableReader.read(source, ReadOptions.AUTOMATIC).requireRows();
        DateColumn date = DateColumn.require(table);
        Dates dates = date.column().dates();
        Map<LocalDate, Double> icaro = new HashMap<>();
        Map<LocalDate, List<Double>> maxima = new HashMap<>();
        for (Column column : table.columns()) {
            if (!date.parts().contains(column) && column.holdsNumbers()) {
                Numbers numbers = column.numbers();
                for (int row = 0; row < table.size(); row++) {
                    List<Double> temperatures = maxima.computeIfAbsent(dates.get(row), unused -> new ArrayList<>());
                    if (column.key().contains("icaro")) {
                        icaro.put(dates.get(row), numbers.value(row));
                    } else {
                        temperatures.add(numbers.value(row));
                    }
                }
            }
        }
        if (maxima.isEmpty()) {
            throw table.error("error.no-temperature-column");
        }
        return maxima.entrySet().stream()
                .map(day ->
                        new HeatPeriods.Day(day.getKey(), icaro.getOrDefault(day.getKey(), Double.NaN), day.getValue()))
                .toList();
    }
}
