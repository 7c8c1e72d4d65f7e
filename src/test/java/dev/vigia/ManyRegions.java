package dev.vigia;

import java.time.LocalDate;
import org.apache.commons.math3.random.RandomDataGenerator;
import org.apache.commons.math3.random.Well19937c;

/** Four simulated years of 300 regions with 20 deaths a day. One region has twice as many in the last five days. */
public final class ManyRegions {
    public static final LocalDate END = LocalDate.of(2025, 1, 1);
    public static final String DOUBLED = "R7";

    private ManyRegions() {}

    /** Adds the data, and a report called "regions". */
    public static void addTo(Sandbox sandbox) {
        RandomDataGenerator random = new RandomDataGenerator(new Well19937c(1));
        StringBuilder csv = new StringBuilder("date,region,deaths\n");
        END.minusYears(4).datesUntil(END).forEach(day -> {
            for (int number = 0; number < 300; number++) {
                String region = "R" + number;
                boolean doubled = region.equals(DOUBLED) && !day.isBefore(END.minusDays(5));
                csv.append(day + "," + region + "," + random.nextPoisson(doubled ? 40 : 20) + "\n");
            }
        });
        sandbox.write("simulated-regions.csv", csv.toString());
        sandbox.write("config/reports/regions.yaml", "kind: mortality\nfeed: simulated-regions.csv\n");
    }
}
