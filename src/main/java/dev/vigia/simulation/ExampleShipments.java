package dev.vigia.simulation;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Locale;
import java.util.Random;

/** Simulated fuel shipments to a small island, across a redenomination, with a world price that outruns the pump price. */
final class ExampleShipments {
    static final String SHIPMENTS = "examples/simulated-shipments.csv";
    static final String SETTLEMENTS = "examples/simulated-settlements.csv";
    static final String PAYMENTS = """
            date,amount,reference
            2023-12-20,60000000.00,Treasury transfer 2023
            2025-03-14,90000000.00,Treasury transfer 2025
            """;

    private record Fuel(
            String name, String customer, double premium, double litres, double firstPrice, double laterPrice) {}

    private static final List<Fuel> FUELS = List.of(
            new Fuel("gasoline", "", 1.05, 1.2e6, 24, 28.5),
            new Fuel("diesel", "", 1, 1.9e6, 19.5, 23),
            new Fuel("diesel", "utility", 1, 1.4e6, 15, 18.5),
            new Fuel("kerosene", "", 1.02, 0.6e6, 15, 17.5),
            new Fuel("jet", "", 1.08, 0.5e6, 20, 26));
    private static final LocalDate FIRST = LocalDate.of(2016, 1, 12);
    private static final LocalDate NEW_CURRENCY = LocalDate.of(2018, 1, 1);
    private static final LocalDate PRICE_RISE = LocalDate.of(2022, 7, 1);
    private static final int OLD_PER_NEW = 1000;

    private ExampleShipments() {}

    /** The last shipment's invoice is still provisional; the one before has had its final invoice. */
    static String csv(LocalDate lastDay, long seed) {
        Random random = new Random(seed);
        StringBuilder csv =
                new StringBuilder("date,shipment,status,product,customer,cif_usd,exchange_rate,litres,selling_price\n");
        double swing = 0;
        double dollar = 22;
        int number = 0;
        LocalDate date = FIRST;
        while (!date.isAfter(lastDay)) {
            LocalDate next = date.plusDays(28L + random.nextInt(26));
            swing = 0.8 * swing + 0.045 * random.nextGaussian();
            dollar += 0.1 * (22 - dollar) + 0.3 * random.nextGaussian();
            double world =
                    Math.exp(swing) * (0.5 + 0.2 / (1 + Math.exp(-ChronoUnit.DAYS.between(PRICE_RISE, date) / 150.0)));
            double unit = date.isBefore(NEW_CURRENCY) ? OLD_PER_NEW : 1;
            number++;
            for (Fuel fuel : FUELS) {
                String rest = String.format(
                        Locale.ROOT,
                        "%.2f,%d,%.2f\n",
                        dollar * unit,
                        Math.round(fuel.litres * (0.8 + 0.4 * random.nextDouble())),
                        unit * (date.isBefore(PRICE_RISE) ? fuel.firstPrice : fuel.laterPrice));
                String row = date + ",S" + number + ",%s," + fuel.name + "," + fuel.customer + ",%.4f," + rest;
                double cif = world * fuel.premium * (1 + 0.01 * random.nextGaussian());
                if (date.isAfter(lastDay.minusMonths(3))) {
                    csv.append(String.format(Locale.ROOT, row, "provisional", cif * 0.99));
                }
                if (!next.isAfter(lastDay)) {
                    csv.append(String.format(Locale.ROOT, row, "final", cif));
                }
            }
            date = next;
        }
        return csv.toString();
    }
}
