package dev.vigia.simulation;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.NavigableMap;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Simulated fuel shipments to a small island, across a redenomination, with a world price that outruns the pump price. */
final class ExampleShipments {
    private static final String PAYMENTS = """
            date,amount,reference
            2023-12-20,60000000.00,Treasury transfer 2023
            2025-03-14,90000000.00,Treasury transfer 2025
            """;

    /** One of the files, with its path in the workspace. */
    record File(String path, String text) {}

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

    private final LocalDate lastDay;
    private final Random random;
    private final NavigableMap<LocalDate, Double> worldPrices = new TreeMap<>();
    private final NavigableMap<LocalDate, Double> dollar = new TreeMap<>();

    ExampleShipments(LocalDate lastDay, long seed) {
        this.lastDay = lastDay;
        random = new Random(seed);
        double swing = 0;
        for (LocalDate week = FIRST.minusWeeks(1); !week.isAfter(lastDay); week = week.plusWeeks(1)) {
            swing = 0.96 * swing + 0.021 * random.nextGaussian();
            worldPrices.put(
                    week,
                    Math.exp(swing)
                            * (0.53 + 0.245 / (1 + Math.exp(-ChronoUnit.DAYS.between(PRICE_RISE, week) / 150.0))));
        }
        double rate = 22;
        for (LocalDate month = FIRST.withDayOfMonth(1); !month.isAfter(lastDay); month = month.plusMonths(1)) {
            rate += 0.08 * (22 - rate) + 0.26 * random.nextGaussian();
            dollar.put(month, rate);
        }
    }

    /** Returns the files as an analyst gets them, and the same figures joined into one table of shipments. */
    List<File> files() {
        StringBuilder sales = new StringBuilder("date,shipment,status,product,customer,litres\n");
        StringBuilder joined =
                new StringBuilder("date,shipment,status,product,customer,cif_usd,exchange_rate,litres,selling_price\n");
        int number = 0;
        List<LocalDate> dates = Stream.iterate(
                        lastDay.minusDays(5),
                        day -> !day.isBefore(FIRST),
                        day -> day.minusDays(28L + random.nextInt(26)))
                .sorted()
                .toList();
        for (LocalDate date : dates) {
            number++;
            for (Fuel fuel : FUELS) {
                long litres = Math.round(fuel.litres * (0.8 + 0.4 * random.nextDouble()));
                for (String status : invoices(date, number == dates.size())) {
                    String invoice = String.join(",", date.toString(), "S" + number, status, fuel.name, fuel.customer);
                    String volume = Long.toString(status.equals("final") ? litres : litres / 10_000 * 10_000);
                    sales.append(String.join(",", invoice, volume)).append('\n');
                    joined.append(String.join(
                                    ",",
                                    invoice,
                                    worldPrice(fuel, date),
                                    exchangeRate(date),
                                    volume,
                                    pumpPrice(fuel, date)))
                            .append('\n');
                }
            }
        }
        return List.of(
                new File("examples/simulated-sales.csv", sales.toString()),
                new File(
                        "examples/simulated-world-prices.csv",
                        table(
                                "date,product,cif_usd",
                                worldPrices.keySet(),
                                week -> FUELS.stream()
                                        .filter(fuel -> fuel.customer.isEmpty())
                                        .map(fuel -> fuel.name + "," + worldPrice(fuel, week)))),
                new File(
                        "examples/simulated-exchange-rates.csv",
                        table("date,exchange_rate", dollar.keySet(), month -> Stream.of(exchangeRate(month)))),
                new File(
                        "examples/simulated-decrees.csv",
                        table(
                                "date,product,customer,selling_price",
                                List.of(FIRST.withDayOfMonth(1), NEW_CURRENCY, PRICE_RISE),
                                day -> FUELS.stream()
                                        .map(fuel ->
                                                String.join(",", fuel.name, fuel.customer, pumpPrice(fuel, day))))),
                new File("examples/simulated-settlements.csv", PAYMENTS),
                new File("examples/simulated-shipments.csv", joined.toString()));
    }

    /** The last shipment's invoice is still provisional, and the one before has had both invoices. */
    private List<String> invoices(LocalDate date, boolean isLast) {
        if (isLast) {
            return List.of("provisional");
        }
        return date.isAfter(lastDay.minusMonths(3)) ? List.of("provisional", "final") : List.of("final");
    }

    private static String table(String header, Collection<LocalDate> dates, Function<LocalDate, Stream<String>> rows) {
        return dates.stream()
                .flatMap(date -> rows.apply(date).map(row -> date + "," + row + "\n"))
                .collect(Collectors.joining("", header + "\n", ""));
    }

    private String worldPrice(Fuel fuel, LocalDate date) {
        return String.format(
                Locale.ROOT,
                "%.4f",
                fuel.premium * requireNonNull(worldPrices.floorEntry(date)).getValue());
    }

    private String exchangeRate(LocalDate date) {
        return local(requireNonNull(dollar.floorEntry(date)).getValue(), date);
    }

    private static String pumpPrice(Fuel fuel, LocalDate date) {
        return local(date.isBefore(PRICE_RISE) ? fuel.firstPrice : fuel.laterPrice, date);
    }

    /** Writes an amount of the new currency in the currency of its date. */
    private static String local(double amount, LocalDate date) {
        return String.format(Locale.ROOT, "%.2f", amount * (date.isBefore(NEW_CURRENCY) ? OLD_PER_NEW : 1));
    }
}
