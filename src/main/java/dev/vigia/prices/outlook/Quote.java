package dev.vigia.prices.outlook;

import static java.util.Objects.requireNonNull;

import dev.vigia.InputException;
import dev.vigia.prices.BuildUp;
import dev.vigia.prices.DatedSeries;
import dev.vigia.prices.Money;
import dev.vigia.prices.Observation;
import dev.vigia.prices.PriceFormula;
import dev.vigia.prices.PriceStructure.Part;
import dev.vigia.prices.PriceStructure.Rate;
import dev.vigia.prices.Pricing;
import dev.vigia.prices.SeriesSet;
import dev.vigia.prices.Shipment;
import dev.vigia.prices.policy.Driver;
import dev.vigia.prices.policy.DriverPaths;
import dev.vigia.series.DateRange;
import dev.vigia.stats.Vectors;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * One product's prices for one class of customer, on the day of a {@link Position} and in the months after it. Each
 * input stays at its latest value unless a {@link View} says otherwise. All money is in the newest unit.
 */
public final class Quote {
    /** What is known or assumed of an input for one month. With neither a series nor a view, the last row gives it. */
    public record Input(
            Rate rate, BigDecimal value, Optional<Observation> observation, Optional<Driver.Expected> view) {}

    private static final double MEAN_MONTH = 30.44;

    private final List<Shipment> rows;
    private final List<Shipment> lastRows;
    private final Shipment last;
    private final Pricing pricing;
    private final Map<String, View> views;
    private final LocalDate day;
    private final BuildUp now;

    /**
     * @param rows of one product and class of customer, in order, each with a real and a selling price
     * @param pricing as it stood on the day of the quote
     */
    Quote(List<Shipment> rows, Pricing pricing, Map<String, View> views) {
        this.rows = rows;
        this.pricing = pricing;
        this.views = views;
        day = pricing.until();
        last = rows.get(rows.size() - 1);
        lastRows = rows.stream().filter(row -> row.date().equals(last.date())).toList();
        now = price(0);
    }

    public String product() {
        return last.product();
    }

    public String customer() {
        return last.customer();
    }

    /** Returns the date of the last row. */
    public LocalDate lastRow() {
        return last.date();
    }

    /** Returns the price in force on the day, which a later decree may have changed since the last row. */
    public BigDecimal pumpPrice() {
        Optional<BigDecimal> decreed = Optional.ofNullable(last.observations().get(Pricing.SELLING_PRICE))
                .flatMap(unused -> pricing.series(Pricing.SELLING_PRICE, product(), customer()))
                .map(series -> series.latest(day, Integer.MAX_VALUE))
                .map(found -> inNewestMoney(found.value(), found.dates().to(), 1));
        boolean fromStructure =
                last.buildUp().flatMap(lines -> lines.first(Part.SELLING)).equals(last.sellingPrice());
        return decreed.or(() -> now.first(Part.SELLING).filter(unused -> fromStructure))
                .orElseGet(() -> ofLastRows(Shipment::sellingPrice));
    }

    /** Returns the real price on the day. */
    public BigDecimal realPrice() {
        return now.realPrice();
    }

    /** Returns the prices in force as a row without a volume. It has the last row's date unless a series updates them. */
    public Shipment asShipment() {
        return new Shipment(
                        pricing.series().isEmpty() ? last.date() : day,
                        product(),
                        customer(),
                        "",
                        last.provisional(),
                        last.buildUp().map(unused -> now),
                        Optional.of(realPrice()),
                        Optional.of(pumpPrice()),
                        Optional.empty(),
                        Optional.empty(),
                        Optional.empty())
                .completed(BigDecimal.ONE);
    }

    /** Returns the decimals of the recent pump prices, from two to four. */
    public int decimals() {
        return Money.decimals(Stream.concat(
                Stream.of(pumpPrice()),
                rows.stream()
                        .filter(row -> row.date().isAfter(last.date().minusYears(1)))
                        .flatMap(row -> row.sellingPrice().stream())));
    }

    /** Returns the price, line by line, in the month that is {@code ahead} months after the day's; 0 is the day itself. */
    public BuildUp price(int ahead) {
        BigDecimal factor = factor(ahead);
        Map<Rate, BigDecimal> values = inputs(ahead).stream().collect(Collectors.toMap(Input::rate, Input::value));
        return formula(ahead)
                .price(rate -> Money.redenominated(requireNonNull(values.get(rate)), factor, -rate.moneyPower()))
                .redenominated(factor);
    }

    /** Returns the inputs of {@link #price}. */
    public List<Input> inputs(int ahead) {
        return formula(ahead).inputs().stream().map(rate -> input(rate, ahead)).toList();
    }

    /** Returns whether the structure's rates end before that month, so that its last rates are used. */
    public boolean holdsRates(int ahead) {
        return !ratesDay(ahead).equals(row(ahead).from());
    }

    private DateRange row(int ahead) {
        YearMonth month = YearMonth.from(day).plusMonths(ahead);
        return ahead == 0 ? new DateRange(day, day) : new DateRange(month.atDay(1), month.atEndOfMonth());
    }

    private LocalDate ratesDay(int ahead) {
        LocalDate wanted = row(ahead).from();
        return pricing.structure()
                        .map(rates -> rates.covers(wanted, product(), customer()))
                        .orElse(true)
                ? wanted
                : ahead == 0 ? last.date() : ratesDay(ahead - 1);
    }

    private PriceFormula formula(int ahead) {
        return pricing.structure()
                .map(rates -> rates.formula(ratesDay(ahead), product(), customer()))
                .orElseGet(PriceFormula::stated);
    }

    /** Fixed rates are written in the money of their own day. */
    private BigDecimal factor(int ahead) {
        return pricing.redenominations().factorOn(ratesDay(ahead));
    }

    private Input input(Rate rate, int ahead) {
        DateRange row = row(ahead);
        Optional<Observation> observed = pricing.observe(rate, row, product(), customer());
        boolean known =
                ahead == 0 || (observed.isPresent() && !averaged(rate, row).to().isAfter(day));
        Optional<Driver.Expected> view = Optional.ofNullable(views.get(rate.column()))
                .filter(unused -> !known)
                .flatMap(figures -> figures.in(YearMonth.from(row.from()), new SeriesSet.Buyer(product(), customer())));
        BigDecimal value = view.map(expected -> Money.trimmed(BigDecimal.valueOf(expected.likely())))
                .or(() -> observed.map(found -> inNewestMoney(found.value(), row.from(), rate.moneyPower())))
                .orElseGet(() -> ofLastRows(each -> valueIn(each, rate)));
        return new Input(rate, value, observed.filter(unused -> view.isEmpty()), view);
    }

    private static DateRange averaged(Rate rate, DateRange row) {
        return rate.window().days(row).orElse(new DateRange(row.from(), row.from()));
    }

    private static Optional<BigDecimal> valueIn(Shipment row, Rate input) {
        return row.buildUp().isEmpty() ? row.realPrice() : row.buildUp().get().value(input.line());
    }

    private BigDecimal inNewestMoney(BigDecimal value, LocalDate dated, int power) {
        return Money.redenominated(value, pricing.redenominations().factorOn(dated), power);
    }

    /** The last day may have several rows, such as one for each depot. They count by their volumes. */
    private BigDecimal ofLastRows(Function<Shipment, Optional<BigDecimal>> figure) {
        Function<Shipment, BigDecimal> value = row ->
                figure.apply(row).orElseThrow(() -> InputException.of("error.new-input-without-value", product()));
        return Money.weightedMean(lastRows, value, row -> row.volume().orElse(BigDecimal.ONE));
    }

    /** Returns the past of each input that follows a market, by its line. {@code source} is the quote whose rows show it. */
    Map<String, InputHistory> histories(Quote source) {
        PriceFormula formula = formula(1);
        Map<String, InputHistory> histories = new HashMap<>();
        for (Input input : inputs(0)) {
            Rate rate = input.rate;
            if (formula.inputs().stream().anyMatch(next -> next.line().equals(rate.line()) && formula.isDriver(next))
                    && input.value.signum() > 0) {
                SortedMap<LocalDate, Double> past = new TreeMap<>();
                pricing.series(rate.column(), product(), customer())
                        .ifPresentOrElse(
                                series -> series.values()
                                        .forEach((date, value) -> past.put(
                                                date,
                                                inNewestMoney(value, date, rate.moneyPower())
                                                        .doubleValue())),
                                () -> source.rows.forEach(row -> valueIn(row, rate)
                                        .ifPresent(value -> past.put(row.date(), value.doubleValue()))));
                histories.put(rate.line(), InputHistory.of(past));
            }
        }
        return histories;
    }

    /**
     * Returns the real prices by month and path.
     *
     * @param changes gives the past monthly changes of a line, which are zeros for one that follows no market
     */
    double[][] realPrices(DriverPaths paths, Function<String, double[]> changes, int months, PriceFormula.Shock shock) {
        List<Map<String, Input>> inputs = IntStream.rangeClosed(1, months)
                .mapToObj(ahead ->
                        inputs(ahead).stream().collect(Collectors.toMap(input -> input.rate.line(), input -> input)))
                .toList();
        Map<String, double[][]> simulated = new HashMap<>();
        double[][] real = new double[months][];
        for (int month = 0; month < months; month++) {
            PriceFormula formula = formula(month + 1);
            double factor = factor(month + 1).doubleValue();
            double[][] values = new double[formula.inputs().size()][];
            double[] scales = new double[values.length];
            for (int i = 0; i < values.length; i++) {
                Rate rate = formula.inputs().get(i);
                values[i] = simulated
                        .computeIfAbsent(rate.line(), line -> paths.of(driver(line, inputs, changes.apply(line))))[
                        month];
                scales[i] = Math.pow(factor, rate.moneyPower());
            }
            ToDoubleFunction<double[]> price = formula.realPrice(shock);
            double[] arguments = new double[values.length];
            real[month] = Vectors.of(paths.count(), path -> {
                for (int i = 0; i < arguments.length; i++) {
                    arguments[i] = values[i][path] * scales[i];
                }
                return price.applyAsDouble(arguments) / factor;
            });
        }
        return real;
    }

    private Driver driver(String line, List<Map<String, Input>> inputs, double[] changes) {
        return new Driver(
                changes,
                inputs.stream()
                        .map(month -> Optional.ofNullable(month.get(line))
                                .map(input -> input.view.orElse(Driver.Expected.around(input.value.doubleValue())))
                                .orElse(Driver.Expected.around(0)))
                        .toList(),
                Optional.ofNullable(inputs.get(0).get(line))
                        .map(input -> firstStep(input, changes))
                        .orElse(1.0));
    }

    /**
     * Returns the error of next month's value, as a multiple of one month's change. A random walk's mean from time a to
     * b has the variance a + (b - a) / 3, and days that are already known add none.
     */
    private double firstStep(Input next, double[] changes) {
        Optional<DatedSeries> series = pricing.series(next.rate.column(), product(), customer());
        LocalDate known =
                Collections.min(List.of(series.flatMap(DatedSeries::lastDay).orElse(last.lastDay()), day));
        DateRange window = series.isPresent() ? averaged(next.rate, row(1)) : row(1);
        double from = (double) (ChronoUnit.DAYS.between(known, window.from()) - 1) / MEAN_MONTH;
        double to = (double) ChronoUnit.DAYS.between(known, window.to()) / MEAN_MONTH;
        if (from >= 0 || to <= 0) {
            return from >= 0 ? Math.sqrt(from + (to - from) / 3) : 0;
        }
        double unknownShare = to / (to - from);
        // The rest of the window starts from the latest value, which may be far from the mean so far.
        double drift = unknownShare
                * Math.log(series.orElseThrow().values().lastEntry().getValue().doubleValue()
                        / next.observation
                                .map(Observation::value)
                                .orElse(next.value)
                                .doubleValue());
        double variance = Vectors.variance(changes);
        return Math.sqrt(unknownShare * unknownShare * to / 3
                + (variance > 0 && Double.isFinite(drift) ? drift * drift / variance : 0));
    }
}
