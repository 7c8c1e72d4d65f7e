package dev.vigia.simulation;

import java.time.LocalDate;
import java.util.function.IntToDoubleFunction;
import org.apache.commons.math3.random.RandomDataGenerator;
import org.apache.commons.math3.random.Well19937c;

/** Simulated epidemic indicators, in which cases lead intensive care and a new wave is rising at the end. */
final class ExampleIndicators {
    static final String FILE = "examples/simulated-indicators.csv";

    private static final int DAYS = 430;
    private static final int LEAD_DAYS = 7;
    private static final double[] CASES_BY_WEEKDAY = {0.7, 1.15, 1.2, 1.15, 1.1, 0.95, 0.75};

    private ExampleIndicators() {}

    static String csv(LocalDate lastDay, long seed) {
        RandomDataGenerator random = new RandomDataGenerator(new Well19937c(seed));
        IntToDoubleFunction infections =
                day -> 300 + wave(day, 90, 28, 2300) + wave(day, 250, 35, 1400) + wave(day, DAYS + 12, 27, 3300);
        StringBuilder csv = new StringBuilder("date,intensive_care,cases\n");
        int occupied = 35;
        for (int day = 0; day < DAYS; day++) {
            LocalDate date = lastDay.minusDays(DAYS - 1L - day);
            occupied += (int) random.nextPoisson(0.013 * infections.applyAsDouble(day - LEAD_DAYS))
                    - random.nextBinomial(occupied, 0.1);
            long cases = random.nextPoisson(infections.applyAsDouble(day)
                    * CASES_BY_WEEKDAY[date.getDayOfWeek().getValue() - 1]
                    * Math.exp(random.nextGaussian(0, 0.05)));
            csv.append(date)
                    .append(',')
                    .append(occupied)
                    .append(',')
                    .append(cases)
                    .append('\n');
        }
        return csv.toString();
    }

    private static double wave(int day, int peakDay, double width, double height) {
        return height * Math.exp(-0.5 * Math.pow((day - peakDay) / width, 2));
    }
}
