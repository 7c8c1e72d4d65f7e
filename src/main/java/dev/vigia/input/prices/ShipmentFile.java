package dev.vigia.input.prices;

import static java.util.Objects.requireNonNull;

import dev.vigia.InputException;
import dev.vigia.Message;
import dev.vigia.Names;
import dev.vigia.input.Column;
import dev.vigia.input.DateColumn;
import dev.vigia.input.DatedRows;
import dev.vigia.input.Doubts;
import dev.vigia.input.Numbers;
import dev.vigia.input.PeriodUnit;
import dev.vigia.input.ReadOption;
import dev.vigia.input.Reading;
import dev.vigia.input.ReadingLog;
import dev.vigia.input.Table;
import dev.vigia.input.layout.Figures;
import dev.vigia.input.layout.Totals;
import dev.vigia.prices.Pricing;
import dev.vigia.prices.Shipment;
import dev.vigia.prices.VolumeUnit;
import dev.vigia.series.DateRange;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads shipments, or ready prices, differentials or amounts, and accounts for every column and row. */
public final class ShipmentFile {
    /** The reading options that this reader takes. */
    public static final List<ReadOption<?>> OPTIONS = ReadOption.commonAnd(
            ReadOption.COLUMN, ReadOption.TOTAL, ReadOption.VOLUME_UNIT, ReadOption.PRICES_IN, ReadOption.AMOUNTS);

    private static final String ONLY_PRODUCT = "fuel";

    /** A column of one figure, ready to be read. {@code volumeUnit} matters only for volumes. */
    private record Figure(Column column, Heading heading, Numbers numbers, VolumeUnit volumeUnit) {}

    private final DatedRows dated;
    private final Table table;
    private final ShipmentOptions options;
    private final SuppliedSeries series;
    private final Invoices invoices;
    private final RowPricer pricer;
    private final List<PriceColumns.Group> groups;
    private final PriceUnits units;
    private final Pricing pricing;
    private final RowLabels labels;
    private final Map<Column, Figure> figures = new HashMap<>();
    private final Optional<PeriodUnit> statedPeriod;
    private final Set<String> outside;

    private ShipmentFile(Table file, ShipmentOptions options) {
        this.options = options;
        file.options().requireAmong(OPTIONS, Message.of("data.prices"));
        file.requireRoles(Stream.of(
                        Stream.of("product", "customer", "density"),
                        Invoices.ROLES.stream(),
                        Stream.of(Measure.values()).map(Names::of),
                        options.structure().stream().flatMap(structure -> structure.inputs().stream()))
                .flatMap(roles -> roles)
                .toList());
        Invoices.dateColumn(file.requireRows());
        dated = withoutOverlaps(DatedRows.of(file, DateColumn::require, DatedRows.Kind.EVENTS));
        table = dated.table();
        statedPeriod = statedPeriod();
        outside = options.outside().stream().map(Names::labelKey).collect(Collectors.toSet());
        series = new SuppliedSeries(options);
        invoices = new Invoices(table);
        pricer = new RowPricer(table, options.structure(), series);
        Optional<Column> products = BuyerColumns.products(table);
        Optional<Column> customers = BuyerColumns.customers(table);
        groups =
                PriceColumns.of(table, options, options.structure().isPresent() || series.supplies(Pricing.REAL_PRICE));
        requireOneSourceOfEachFigure(products);
        units = new PriceUnits(
                table,
                options,
                Stream.of(
                                headings(Measure.SELLING_PRICE),
                                series.priceHeadings(),
                                headings(Measure.REAL_PRICE),
                                headings(Measure.DIFFERENTIAL))
                        .flatMap(List::stream)
                        .toList(),
                headings(Measure.AMOUNT));
        if (columns(Measure.VOLUME).findAny().isEmpty()) {
            columns(Measure.AMOUNT).forEach(PriceUnits::requireScaleOfAmounts);
        }
        pricing = series.pricing(units);
        labels = new RowLabels(dated, products, customers, isWide());
    }

    /** Returns whether the headings name a real price, a differential, or amounts by product. */
    public static boolean holdsPrices(Table table) {
        return table.columns().stream()
                .anyMatch(column -> Measure.REAL_PRICE.productIn(column).isPresent()
                        || Measure.DIFFERENTIAL.productIn(column).isPresent()
                        || (Measure.AMOUNT.productIn(column).isPresent()
                                && table.find(BuyerColumns.PRODUCT).isPresent()));
    }

    /**
     * Reads the table and its series. A final invoice replaces the provisional one of the same shipment.
     *
     * @throws InputException if a figure is missing, or the table could be read in two ways
     */
    public static Shipments read(Table table, ShipmentOptions options) {
        return new ShipmentFile(table, options).shipments();
    }

    /** A year beside its own months is their total, whereas years before the first month are part of the ledger. */
    private static DatedRows withoutOverlaps(DatedRows rows) {
        PeriodUnit finest = rows.dates().units().get(0);
        NavigableSet<LocalDate> fine = IntStream.range(0, rows.table().size())
                .filter(row -> rows.dates().units().size() > 1 && rows.dates().unit(row) == finest)
                .mapToObj(rows::date)
                .collect(Collectors.toCollection(TreeSet::new));
        int[] coarse = IntStream.range(0, rows.table().size())
                .filter(row -> !fine.isEmpty() && rows.dates().unit(row) != finest)
                .toArray();
        long overlapping = IntStream.of(coarse)
                .filter(row -> !fine.subSet(
                                rows.date(row),
                                rows.dates().unit(row).frequency().plus(rows.date(row), 1))
                        .isEmpty())
                .count();
        if (overlapping > 0 && overlapping < coarse.length) {
            throw Doubts.about(
                    ReadOption.PERIOD,
                    Message.of("doubt.periods-partly-overlap").at(rows.table().name()),
                    rows.dates().units().stream().map(Names::of).toList());
        }
        return overlapping > 0 ? rows.finest() : rows;
    }

    /** Spreadsheets store a month as its first day, and then only the heading shows that it is a month. */
    private Optional<PeriodUnit> statedPeriod() {
        Optional<PeriodUnit> given = table.options().get(ReadOption.PERIOD);
        boolean firstDays = dated.dates().units().equals(List.of(PeriodUnit.DAY))
                && dated.dates().distinct().stream().allMatch(date -> date.getDayOfMonth() == 1);
        if (given.isEmpty() && firstDays && dated.column().key().matches("month|mes|mois")) {
            return Optional.of(PeriodUnit.MONTH);
        }
        if (given.isEmpty()
                && firstDays
                && !options.series().isEmpty()
                && dated.dates().distinct().size() > 1) {
            table.log().assume("reading.first-days");
        }
        return given;
    }

    private boolean isWide() {
        return !groups.get(0).product().isEmpty();
    }

    private Stream<Column> columns(Measure measure) {
        return groups.stream()
                .flatMap(group -> Stream.ofNullable(group.columns().get(measure)));
    }

    private List<Heading> headings(Measure measure) {
        return columns(measure).map(Heading::of).toList();
    }

    private void requireOneSourceOfEachFigure(Optional<Column> products) {
        for (Measure measure : List.of(Measure.REAL_PRICE, Measure.SELLING_PRICE, Measure.VOLUME)) {
            columns(measure)
                    .filter(column -> series.supplies(Names.fold(measure.name())))
                    .findFirst()
                    .ifPresent(column -> {
                        throw RowPricer.suppliedTwice(column, Names.fold(measure.name()));
                    });
        }
        if (series.supplies(Pricing.VOLUME)
                && (options.assumedVolume().isPresent()
                        || columns(Measure.AMOUNT).findAny().isPresent())) {
            throw InputException.of("error.volumes-given-twice");
        }
        if (isWide()
                && products.filter(column -> !column.isConstant() && table.size() > 1)
                        .isPresent()) {
            throw products.get().error("error.products-in-column-and-headings");
        }
        if (options.structure().isPresent()) {
            columns(Measure.REAL_PRICE)
                    .forEach(column -> table.log().warn("reading.real-price-replaced", column.name()));
        }
        boolean hasVolumes = columns(Measure.VOLUME).findAny().isPresent();
        if (!hasVolumes && options.assumedVolume().isEmpty()) {
            table.options().refuse(Message.of("data.no-volumes"), ReadOption.VOLUME_UNIT);
        }
        if (Stream.of(Measure.AMOUNT, Measure.DIFFERENTIAL)
                .flatMap(this::columns)
                .findAny()
                .isEmpty()) {
            table.options().refuse(Message.of("data.no-amounts"), ReadOption.AMOUNTS);
        }
        if (hasVolumes
                && options.assumedVolume().isPresent()
                && columns(Measure.VOLUME).allMatch(column -> column.present().count() == table.size())) {
            table.log().warn("reading.option-unused", "volume");
        }
    }

    private Shipments shipments() {
        List<Totals> solved = new ArrayList<>();
        List<PriceColumns.Group> parts = withoutTotalColumns(solved);
        BitSet totals = labels.totalRows(row -> quantity(parts, row), solved);
        Totals.requireStatedExist(table, solved);
        if (!isWide() && columns(Measure.AMOUNT).findAny().isPresent()) {
            Column amounts = columns(Measure.AMOUNT).findAny().orElseThrow();
            totals.or(labels.balanceRows(totals, figure(amounts, Measure.AMOUNT).numbers::valueOrNaN));
        }
        requireKnownProducts(parts);
        int[] wanted = IntStream.range(0, table.size())
                .filter(row -> !totals.get(row)
                        && !dated.date(row).isAfter(options.until())
                        && invoices.isIssuedBy(row, options.until()))
                .toArray();
        IdentityHashMap<Shipment, Integer> rows = new IdentityHashMap<>();
        List<Shipment> stated = new ArrayList<>();
        for (int row : wanted) {
            for (PriceColumns.Group group : parts) {
                shipment(row, group).ifPresent(shipment -> {
                    invoices.add(shipment, row);
                    rows.put(shipment, row);
                    stated.add(shipment);
                });
            }
        }
        stated.removeIf(invoices::isReplaced);
        if (stated.isEmpty()) {
            throw table.error("error.no-shipment-left");
        }
        check(stated, rows::get);
        List<Shipment> shipments = (series.supplies(Pricing.VOLUME) ? VolumeShares.share(stated, pricing) : stated)
                .stream()
                        .map(shipment -> options.redenominations().convert(shipment.completed(units.worth())))
                        .sorted(Shipment.ORDER)
                        .toList();
        return new Shipments(
                shipments,
                pricing,
                units.unit(),
                units.worth(),
                units.currency(),
                assumedVolume(shipments.get(0).product()),
                invoices.dates(),
                Stream.concat(Stream.of(reading(shipments)), series.readings().stream())
                        .toList());
    }

    private Optional<Measure> additive(List<PriceColumns.Group> among) {
        return Stream.of(Measure.VOLUME, Measure.AMOUNT)
                .filter(measure ->
                        among.stream().allMatch(group -> group.columns().containsKey(measure)))
                .findFirst();
    }

    private double quantity(List<PriceColumns.Group> parts, int row) {
        return additive(parts)
                .map(measure -> parts.stream()
                        .mapToDouble(
                                group -> figure(requireNonNull(group.columns().get(measure)), measure)
                                        .numbers
                                        .valueOrNaN(row))
                        .filter(Double::isFinite)
                        .reduce(Double::sum)
                        .orElse(Double.NaN))
                .orElse(Double.NaN);
    }

    private List<PriceColumns.Group> withoutTotalColumns(List<Totals> solved) {
        if (groups.size() == 1) {
            return groups;
        }
        List<String> names = groups.stream().map(PriceColumns.Group::product).toList();
        List<double[]> values = additive(groups)
                .map(measure -> Figures.of(
                                columns(measure).toList(),
                                columns(measure)
                                        .map(column -> figure(column, measure).numbers)
                                        .toList())
                        .rows())
                .orElse(List.of());
        Totals totals = new Totals(
                        table, Totals.COLUMNS, new Figures(names, values), name -> RowLabels.isOneFuel(name, names))
                .requireCertain()
                .logged();
        solved.add(totals);
        return IntStream.range(0, groups.size())
                .filter(group -> !totals.isTotal(group))
                .mapToObj(groups::get)
                .toList();
    }

    /** A misspelt name would leave a product in the ledger that was meant to be out of it. */
    private void requireKnownProducts(List<PriceColumns.Group> parts) {
        List<String> known = isWide()
                ? parts.stream().map(PriceColumns.Group::product).toList()
                : labels.products().isEmpty() ? List.of(onlyProduct()) : labels.products();
        BiConsumer<String, Collection<String>> require = (option, names) -> names.stream()
                .filter(name -> !name.isEmpty() && known.stream().noneMatch(product -> Names.sameLabel(product, name)))
                .findFirst()
                .ifPresent(name -> {
                    throw table.error("error.option-names-no-product", option, name, Names.choices(name, known));
                });
        require.accept("--outside", options.outside());
        require.accept("--density", options.units().densities().keySet());
        if (!options.outside().isEmpty()) {
            table.log().detail("reading.outside", ReadingLog.quoted(options.outside()));
        }
    }

    /** Without a column of products, a named column of prices may still say which fuel it is. */
    private String onlyProduct() {
        return Optional.ofNullable(options.named().get(Measure.REAL_PRICE))
                .or(() -> Optional.ofNullable(options.named().get(Measure.SELLING_PRICE))
                        .filter(name -> Fuel.in(name).isPresent()))
                .orElse(ONLY_PRODUCT);
    }

    /** Returns nothing for a product outside the scheme, and for one that a wide table leaves blank on this row. */
    private Optional<Shipment> shipment(int row, PriceColumns.Group group) {
        String product = isWide() ? group.product() : labels.product(row).orElseGet(this::onlyProduct);
        boolean blank = isWide() && group.columns().values().stream().allMatch(column -> column.isMissing(row));
        if (blank || (!outside.isEmpty() && outside.contains(Names.labelKey(product)))) {
            return Optional.empty();
        }
        DateRange days = days(row);
        RowPricer.Priced priced = pricer.price(pricing, row, days, product, labels.customer(row));
        Function<Measure, Optional<BigDecimal>> given =
                measure -> Optional.ofNullable(group.columns().get(measure))
                        .flatMap(column -> value(figure(column, measure), measure, row, product));
        Shipment shipment = new Shipment(
                days.from(),
                product,
                labels.customer(row),
                invoices.id(row),
                invoices.isProvisional(row),
                priced.buildUp(),
                priced.real().or(() -> given.apply(Measure.REAL_PRICE)),
                given.apply(Measure.SELLING_PRICE).or(priced::selling),
                given.apply(Measure.DIFFERENTIAL),
                given.apply(Measure.VOLUME).or(() -> assumedVolume(product)),
                given.apply(Measure.AMOUNT),
                days.to(),
                priced.observations());
        boolean expectsDifferential = group.columns().keySet().stream()
                .anyMatch(measure -> measure != Measure.REAL_PRICE && measure != Measure.VOLUME);
        Shipment whole = shipment.completed(units.worth());
        if (whole.differential().isEmpty()
                && whole.amount().isEmpty()
                && (expectsDifferential || whole.realPrice().isEmpty())) {
            throw table.error(row, "error.price-of-product-missing", product);
        }
        return Optional.of(Agreement.settle(
                shipment, units.worth(), shipment.amount().map(BigDecimal::ulp).orElse(BigDecimal.ZERO), table, row));
    }

    private DateRange days(int row) {
        LocalDate date = dated.date(row);
        PeriodUnit named = dated.dates().unit(row);
        PeriodUnit unit = named == PeriodUnit.DAY ? statedPeriod.orElse(named) : named;
        LocalDate first = unit == named ? date : unit.startOf(date, date.getDayOfWeek());
        return new DateRange(first, unit.frequency().plus(first, 1).minusDays(1));
    }

    private Figure figure(Column column, Measure measure) {
        Figure known = figures.get(column);
        if (known != null) {
            return known;
        }
        Heading heading = Heading.of(column);
        VolumeUnit unit =
                measure == Measure.VOLUME ? units.volumeUnit(heading, column.name(), table) : VolumeUnit.LITRES;
        // Nobody counts thousandths of a litre, so there 1.234 is over a thousand.
        boolean whole = measure == Measure.VOLUME
                && unit == VolumeUnit.LITRES
                && heading.scale().compareTo(BigDecimal.ONE) == 0;
        Numbers numbers = (whole ? column.counts() : column.numbers()).logged();
        Figure figure = new Figure(column, heading, measure.isPrice() ? numbers : numbers.unmerged(), unit);
        figures.put(column, figure);
        return figure;
    }

    private Optional<BigDecimal> value(Figure figure, Measure measure, int row, String product) {
        return figure.numbers.exact(row).map(written -> {
            if (written.signum() <= 0 && (measure == Measure.REAL_PRICE || measure == Measure.SELLING_PRICE)) {
                throw figure.column.error(
                        row,
                        measure == Measure.REAL_PRICE
                                ? "error.impossible-real-price"
                                : "error.impossible-selling-price",
                        figure.column.text(row));
            }
            return written.multiply(
                    switch (measure) {
                        case VOLUME ->
                            units.volumeFactor(figure.heading, figure.volumeUnit, table, product, OptionalInt.of(row));
                        case AMOUNT -> PriceUnits.amountFactor(figure.heading);
                        default -> units.priceFactor(figure.heading, product);
                    });
        });
    }

    private Optional<BigDecimal> assumedVolume(String product) {
        return options.assumedVolume().map(volume -> {
            Heading none = Heading.of("");
            return volume.multiply(units.volumeFactor(
                    none, units.volumeUnit(none, "--volume", table), table, product, OptionalInt.empty()));
        });
    }

    private void check(List<Shipment> shipments, Function<Shipment, Integer> rowOf) {
        Map<Boolean, List<Shipment>> byAmount = shipments.stream()
                .collect(Collectors.partitioningBy(
                        shipment -> shipment.completed(units.worth()).amount().isPresent()));
        if (byAmount.values().stream().noneMatch(List::isEmpty)) {
            Shipment first = requireNonNull(byAmount.get(false)).get(0);
            throw table.error(
                    rowOf.apply(first),
                    first.volume().isEmpty()
                            ? "error.shipment-without-volume"
                            : "error.shipment-without-selling-price");
        }
        int[] credits = shipments.stream()
                .filter(Shipment::isCreditNote)
                .mapToInt(rowOf::apply)
                .toArray();
        if (2 * credits.length > shipments.size()) {
            throw table.error(credits[0], "error.mostly-credit-notes");
        }
        if (credits.length > 0) {
            table.log().assume("reading.credit-notes", table.rowNumbers(IntStream.of(credits)));
        }
        units.requireComparable(shipments);
        PriceSlips.warnOf(
                table,
                shipments.stream()
                        .map(each -> new PriceSlips.Row(
                                rowOf.apply(each), options.redenominations().convert(each)))
                        .toList());
        LookAlikes.warnOfRepeatedRows(
                table, shipments.stream().mapToInt(rowOf::apply).distinct());
        for (Function<Shipment, String> name :
                List.<Function<Shipment, String>>of(Shipment::product, Shipment::customer)) {
            LookAlikes.warnOfSimilarNames(
                    table,
                    shipments.stream()
                            .collect(Collectors.groupingBy(
                                    name, LinkedHashMap::new, Collectors.mapping(rowOf, Collectors.toList()))));
        }
        options.redenominations().factors().keySet().stream()
                .filter(day -> !dated.dates().distinct().first().isBefore(day))
                .forEach(day -> table.log().warn("reading.redenomination-unused", day));
    }

    private Reading reading(List<Shipment> shipments) {
        Function<Optional<BigDecimal>, String> cell = figure ->
                figure.map(value -> Reading.Sample.figure(value.doubleValue())).orElse("");
        table.log()
                .overview(
                        "reading.shipments",
                        shipments.size(),
                        ReadingLog.quoted(shipments.stream()
                                .map(Shipment::product)
                                .distinct()
                                .toList()),
                        shipments.get(0).date(),
                        shipments.get(shipments.size() - 1).lastDay());
        table.log()
                .showAs(
                        List.of("date", "product", "real_price", "selling_price", "differential", "volume", "amount"),
                        shipments.stream()
                                .limit(Reading.Sample.ROWS)
                                .map(row -> Stream.concat(
                                                Stream.of(row.date().toString(), row.product()),
                                                Stream.of(
                                                                row.realPrice(),
                                                                row.sellingPrice(),
                                                                row.differential(),
                                                                row.volume(),
                                                                row.amount())
                                                        .map(cell))
                                        .toList())
                                .toList());
        return table.log().finish(table);
    }
}
