package dev.vigia.mortality.baseline;

import dev.vigia.series.DateRange;
import java.time.LocalDate;
import java.util.Collection;
import java.util.List;

/** Heat periods as the Portuguese surveillance defines them (Antunes, 2014), to be left out of a baseline. */
public final class HeatPeriods {
    /**
     * When a day is hot.
     *
     * @param icaro the ICARO index above which it is
     * @param oneDistrict the temperature, in °C, that is enough in one district
     * @param twoDistricts the temperature, in °C, that is enough in two
     */
    public record Limits(double icaro, double oneDistrict, double twoDistricts) {
        /** The limits of the Portuguese surveillance. */
        public static final Limits USUAL = new Limits(1, 36, 35);
    }

    /**
     * One day's weather.
     *
     * @param icaro the ICARO heat index, or NaN
     * @param maxima each district's highest temperature in °C
     */
    public record Day(LocalDate date, double icaro, List<Double> maxima) {
        boolean isHot(Limits limits) {
            return icaro > limits.icaro
                    || districtsAt(limits.oneDistrict) >= 1
                    || districtsAt(limits.twoDistricts) >= 2;
        }

        private long districtsAt(double celsius) {
            return maxima.stream().filter(maximum -> maximum >= celsius).count();
        }
    }

    private HeatPeriods() {}

    /** Returns the runs of hot days by {@link Limits#USUAL}. */
    public static List<DateRange> of(Collection<Day> weather) {
        return of(weather, Limits.USUAL);
    }

    /** Returns the runs of hot days, in order. */
    public static List<DateRange> of(Collection<Day> weather, Limits limits) {
        return DateRange.runsOf(
                weather.stream().filter(day -> day.isHot(limits)).map(Day::date).toList());
    }
}
