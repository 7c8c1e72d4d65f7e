package dev.vigia.bulletin.prices;

import static java.util.Objects.requireNonNull;

import dev.vigia.InputException;
import dev.vigia.Names;
import dev.vigia.bulletin.NamedFiles;
import dev.vigia.input.Reading;
import dev.vigia.input.prices.Measure;
import dev.vigia.input.prices.SeriesFile;
import dev.vigia.input.prices.SettlementFile;
import dev.vigia.input.prices.ShipmentFile;
import dev.vigia.input.prices.ShipmentOptions;
import dev.vigia.input.prices.Shipments;
import dev.vigia.input.prices.WithReading;
import dev.vigia.option.GivenValue;
import dev.vigia.option.OptionValues;
import dev.vigia.prices.DatedSeries;
import dev.vigia.prices.Ledger;
import dev.vigia.prices.Money;
import dev.vigia.prices.Observation;
import dev.vigia.prices.Pricing;
import dev.vigia.prices.Redenominations;
import dev.vigia.prices.SeriesSet;
import dev.vigia.prices.Shipment;
import dev.vigia.prices.outlook.Plans;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;

/**
 * Everything that a ledger and its outlook are made from.
 *
 * @param rates by the code of another currency, its price in the ledger's: one number, or a dated file
 * @param opening balances by product, in today's currency; the empty name is for one that belongs to none
 * @param freeze a day from which to ask what keeping that day's price would have cost
 */
public record LedgerSource(
        PriceFile data,
        ShipmentOptions options,
        Optional<PriceFile> settlements,
        Map<String, PriceFile> rates,
        Map<String, BigDecimal> opening,
        Optional<LocalDate> freeze,
        PlanSource plans) {

    /**
     * Finds what the options name. No file of data is read yet.
     *
     * @param until rows dated, or invoiced, after it are unseen
     */
    public static LedgerSource of(OptionValues values, NamedFiles files, PriceFile data, LocalDate until) {
        Map<Measure, String> named = new EnumMap<>(Measure.class);
        values.find(PriceOptions.REAL).ifPresent(column -> named.put(Measure.REAL_PRICE, column));
        values.find(PriceOptions.SELLING).ifPresent(column -> named.put(Measure.SELLING_PRICE, column));
        values.given(PriceOptions.SERIES).forEach(files::existing);
        Function<GivenValue, PriceFile> file = value -> PriceFile.of(value, files);
        ShipmentOptions options = new ShipmentOptions(
                named,
                values.find(PriceOptions.HOLDS),
                values.find(PriceOptions.STRUCTURE, files::priceStructure),
                values.byName(PriceOptions.SERIES, file.andThen(PriceFile::table)),
                values.all(PriceOptions.OUTSIDE_SCHEME),
                values.find(PriceOptions.VOLUME),
                new ShipmentOptions.Units(
                        values.find(PriceOptions.CURRENCY).orElse(""),
                        values.get(PriceOptions.CENTS),
                        values.find(PriceOptions.PRICE_PER),
                        values.byName(PriceOptions.DENSITY)),
                redenominations(values),
                until);
        return new LedgerSource(
                data,
                options,
                values.first(PriceOptions.SETTLEMENTS)
                        .map(value -> PriceFile.remembered(
                                value.text().isEmpty() ? files.existing(value) : files.input(value), files.tree())),
                values.byName(PriceOptions.RATES, file),
                values.byName(PriceOptions.OPENING),
                values.find(PriceOptions.FREEZE),
                new PlanSource(
                        values.get(PriceOptions.POLICY),
                        values.byName(PriceOptions.OUTLOOK, file),
                        values.first(PriceOptions.REPAYMENTS).map(file),
                        values.get(PriceOptions.INTEREST)));
    }

    private static Redenominations redenominations(OptionValues values) {
        SortedMap<LocalDate, BigDecimal> factors = new TreeMap<>();
        for (Map.Entry<LocalDate, BigDecimal> change : values.all(PriceOptions.REDENOMINATION)) {
            if (factors.put(change.getKey(), change.getValue()) != null) {
                throw values.locate(
                        PriceOptions.REDENOMINATION, InputException.of("error.key-given-twice", change.getKey()));
            }
        }
        return new Redenominations(factors);
    }

    /**
     * Reads every file.
     *
     * @throws InputException if a file or an option is wrong
     */
    public PriceData read() {
        Shipments contents = ShipmentFile.read(data.table().get(), options);
        data.noted().accept(contents.readings().get(0));
        List<Reading> readings = new ArrayList<>(contents.readings());
        SettlementFile.Rates exchange = exchange(contents.pricing(), readings);
        List<Ledger.Settlement> payments = new ArrayList<>();
        settlements.ifPresent(file -> {
            WithReading<List<Ledger.Settlement>> read =
                    SettlementFile.read(file.table().get(), contents, exchange, options.until());
            payments.addAll(read.value());
            readings.add(read.reading());
            file.noted().accept(read.reading());
        });
        List<Shipment> shipments = freeze.map(day -> frozen(contents, day)).orElse(contents.rows());
        Ledger ledger = new Ledger(shipments, payments, balances(shipments));
        if (!ledger.hasAmounts() && !(payments.isEmpty() && opening.isEmpty())) {
            throw InputException.of("error.no-volumes-for-settlements").at(data.name());
        }
        Plans planned = plans.read(contents, exchange, readings::add);
        return new PriceData(this, ledger, contents, planned, List.copyOf(readings));
    }

    private SettlementFile.Rates exchange(Pricing pricing, List<Reading> readings) {
        if (!rates.isEmpty() && settlements.isEmpty() && plans.repayments().isEmpty()) {
            throw InputException.of("error.rate-without-payments");
        }
        Map<String, Function<LocalDate, BigDecimal>> byCode = new HashMap<>();
        new TreeMap<>(rates).forEach((code, file) -> {
            Optional<BigDecimal> fixed = file.number();
            if (fixed.isPresent()) {
                byCode.put(Names.fold(code), day -> fixed.get());
                return;
            }
            WithReading<SeriesSet> read = SeriesFile.levels(file.table().get(), code);
            readings.add(read.reading());
            DatedSeries series = read.value().of("", "").until(pricing.until());
            byCode.put(Names.fold(code), day -> {
                Observation found = series.latest(day, series.usualAgeLimit());
                return Money.quotient(
                        found.value(),
                        pricing.redenominations().factorOn(found.dates().to()));
            });
        });
        return (code, day) -> Optional.ofNullable(byCode.get(Names.fold(code))).map(rate -> rate.apply(day));
    }

    private Map<String, BigDecimal> balances(List<Shipment> shipments) {
        List<String> products =
                shipments.stream().map(Shipment::product).distinct().toList();
        Map<String, BigDecimal> balances = new HashMap<>();
        opening.forEach((name, amount) -> {
            String product = name.isEmpty()
                    ? name
                    : products.stream()
                            .filter(known -> Names.same(known, name))
                            .findFirst()
                            .orElseThrow(() -> InputException.of(
                                    "error.opening-without-shipments", name, Names.choices(name, products)));
            if (balances.put(product, Money.cents(amount)) != null) {
                throw InputException.of("error.two-opening-balances", product);
            }
        });
        return balances;
    }

    /** The price kept is the last selling price by that day or, with none, the real price. */
    private List<Shipment> frozen(Shipments contents, LocalDate day) {
        Map<List<String>, BigDecimal> kept = new HashMap<>();
        List<Shipment> frozen = new ArrayList<>();
        for (Shipment shipment : contents.rows()) {
            List<String> key = List.of(shipment.product(), shipment.customer());
            BigDecimal real = shipment.realPrice()
                    .orElseThrow(() ->
                            InputException.of("error.freeze-needs-real-prices").at(data.name()));
            if (!shipment.date().isAfter(day) || !kept.containsKey(key)) {
                kept.put(key, shipment.sellingPrice().orElse(real));
            }
            if (!shipment.date().isBefore(day)) {
                frozen.add(shipment.soldAt(requireNonNull(kept.get(key))).completed(contents.worth()));
            }
        }
        if (frozen.isEmpty()) {
            throw InputException.of("error.freeze-after-data", day).at(data.name());
        }
        return frozen;
    }
}
