package dev.vigia.mortality.baseline;

import dev.vigia.series.DateRange;
import java.time.LocalDate;
import java.util.Collection;
import java.util.List;

/** Heat periods as the Portuguese surveillance defines them (Antunes, 2014), to be left out of a baseline. */
public final class HeatPeriods {
    private static final double ICARO_LIMIT = 1;
    private static final double ONE_DISTRICT_CELSIUS = 36;
    private static final double TWO_DISTRICTS_CELSIUS = 35;

    /**
     * One day's weather.
     *
     * @param icaro the ICARO heat index, or NaN
     * @param maxima each district's highest temperature in °C
     */
    public record Day(LocalDate date, double icaro, List<Double> maxima) {
        boolean isHot() {
            return icaro > ICARO_LIMIT
                    || districtsAt(ONE_DISTRICT_CELSIUS) >= 1
                    || districtsAt(TWO_DISTRICTS_CELSIUS) >= 2;
        }

        private long districtsAt(double celsius) {
            return maxima.stream().filter(maximum -> maximum >= celsius).count();
        }
    }

    private HeatPeriods() {}

    public static List<DateRange> of(Collection<Day> weather) {
        return DateRange.runsOf(
                weather.stream().filter(Day::isHot).map(Day::date).toList());
    }
}
