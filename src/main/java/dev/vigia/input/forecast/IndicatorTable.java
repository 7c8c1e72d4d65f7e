package dev.vigia.input.forecast;

import dev.vigia.InputException;
import dev.vigia.Message;
import dev.vigia.Names;
import dev.vigia.forecast.Indicator;
import dev.vigia.input.Column;
import dev.vigia.input.DateColumn;
import dev.vigia.input.DatedRows;
import dev.vigia.input.MissingCodes;
import dev.vigia.input.Numbers;
import dev.vigia.input.ReadOption;
import dev.vigia.input.Reading;
import dev.vigia.input.Reading.Role;
import dev.vigia.input.Table;
import dev.vigia.input.TimeHeadings;
import dev.vigia.input.layout.Codes;
import dev.vigia.input.layout.Dimensions;
import dev.vigia.input.layout.PeriodSums;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A table's series. Each is built only when it is asked for, so that a faulty one fails alone and memory holds only
 * the table.
 *
 * @param entriesAsOf gives the series as they stood on another date, for a replay
 * @param sums the series that the figures prove to be the sum of others
 */
public record IndicatorTable(
        List<Entry> entries, Function<LocalDate, List<Entry>> entriesAsOf, List<Sum> sums, Reading reading) {
    /**
     * What the series are read for.
     *
     * @param season null for the one that goes with the dates
     * @param until rows dated after it are unseen, except for their regressors
     */
    public record Options(
            List<String> regressors,
            @Nullable Integer season,
            @Nullable LocalDate until) {
        public static final Options PLAIN = new Options(List.of(), null, null);
    }

    /** One series, not yet read. */
    public record Entry(String name, Supplier<Indicator> reader) {}

    /** A series that is the sum of {@code parts}. A part may be a sum in another dimension, but never in the same one. */
    public record Sum(String total, List<String> parts) {}

    /** The reading options that this reader takes. */
    public static final List<ReadOption<?>> OPTIONS = ReadOption.commonAnd(
            ReadOption.WEEK_DATE,
            ReadOption.TOTAL,
            ReadOption.CUMULATIVE,
            ReadOption.ABSENT,
            ReadOption.MISSING,
            ReadOption.PER);

    private static final List<String> VALUE = List.of("value", "valor", "y", "obs_value");
    private static final List<String> SERIES = List.of("series", "serie", "unique_id");
    private static final Pattern UNITS = Pattern.compile(
            "units?|unit_(?:mult|measure|of_measure)|uom|unidade?s?|unidade_de_medida|unite|einheit|scale|scalar_factor|escala|currency|moeda|moneda");

    /**
     * Finds the series of a table.
     *
     * @throws InputException if the table can be read in more than one way, or not at all
     */
    public static IndicatorTable read(Table file, Options options) {
        file.options().requireAmong(OPTIONS, Message.of("data.forecast"));
        options.regressors.forEach(name -> file.requireRows().log().use(file.column(name), Role.REGRESSOR));
        Optional<DatedRows> dated = dated(file.requireRows());
        Table table = dated.map(DatedRows::table).orElse(file);
        TimeAxis time = dated.<TimeAxis>map(TimeAxis.ByPeriod::new).orElseGet(() -> undated(table));
        Dimensions dimensions = dimensions(
                table,
                dated.map(PeriodSums::moments)
                        .orElseGet(() -> Codes.of(
                                table.size(),
                                row -> time.column().isEmpty()
                                        ? row
                                        : time.column().get().text(row))));
        dimensions.all().forEach(dimension -> table.log().settle(ReadOption.BY, dimension.name()));
        List<Numbers> values = valueColumns(table, time);
        requireSteadyUnits(table, dimensions);
        List<Numbers> regressors = numbers(options.regressors.stream().map(table::column));
        Optional<DatedRows> summed = dated.flatMap(rows -> PeriodSums.of(rows, dimensions, values, regressors));
        summed.or(() -> dated).ifPresent(DatedRows::logSpan);
        return summed.map(rows -> {
                    Table sums = rows.table();
                    return assemble(
                            table,
                            new TimeAxis.ByPeriod(rows),
                            dimensions.in(sums, PeriodSums.moments(rows)),
                            numbers(values.stream()
                                    .map(each -> sums.column(each.column().name()))),
                            numbers(options.regressors.stream().map(sums::column)),
                            options);
                })
                .orElseGet(() -> assemble(table, time, dimensions, values, regressors, options));
    }

    private static List<Numbers> numbers(Stream<Column> columns) {
        return columns.map(Column::numbers).toList();
    }

    /** Numbers under a heading such as "day" or "period" count steps, unless they can be read as periods. */
    private static Optional<DatedRows> dated(Table table) {
        Function<Table, Optional<DateColumn>> finder =
                rows -> DateColumn.find(rows).or(() -> timeColumn(rows).map(DateColumn::new));
        return finder.apply(table)
                .filter(found -> !found.column().holdsNumbers() || DateColumn.holdsPeriods(found.column()))
                .map(found -> DatedRows.of(
                        table,
                        rows -> finder.apply(rows).orElseGet(() -> DateColumn.require(rows)),
                        DatedRows.Kind.PERIODS));
    }

    private static Optional<Column> timeColumn(Table table) {
        Optional<String> named = table.options().get(ReadOption.DATE);
        if (named.isPresent()) {
            return named.filter(name -> !name.equals(ReadOption.NONE)).map(table::column);
        }
        return DateColumn.candidates(table)
                .filter(column -> TimeHeadings.isStep(column.name()) || TimeHeadings.isTime(column.name()))
                .filter(column -> table.columns().size() > 1 && !table.log().isUsed(column) && !column.isEmpty())
                .findFirst();
    }

    private static TimeAxis undated(Table table) {
        table.options()
                .refuse(
                        Message.of("data.undated"),
                        ReadOption.PER,
                        ReadOption.PERIOD,
                        ReadOption.WEEKS,
                        ReadOption.WEEK_DATE);
        Optional<Column> steps = timeColumn(table);
        if (steps.isPresent()) {

            table.log().use(steps.get(), Role.PERIOD);
            table.log().detail("reading.steps", steps.get().name());
            return new TimeAxis.ByNumber(steps.get().numbers());
        }
        if (!table.options().has(ReadOption.DATE)) {
            DateColumn.candidates(table)
                    .filter(column -> table.columns().size() > 1
                            && !table.log().isUsed(column)
                            && !column.isEmpty()
                            && DateColumn.looksLikePeriods(column))
                    .findFirst()
                    .ifPresent(column -> {
                        throw column.error(0, "error.unreadable-periods", column.text(0))
                                .offering(ReadOption.DATE.name(), List.of(ReadOption.NONE));
                    });
        }
        table.log().assume(ReadOption.DATE, "reading.file-order");
        return new TimeAxis.InOrder();
    }

    private static Dimensions dimensions(Table table, Codes periods) {
        List<Column> stated = table.columns(ReadOption.VALUE);
        Optional<Column> series =
                table.find(SERIES).filter(column -> !table.options().has(ReadOption.BY));
        return Dimensions.find(
                table,
                periods,
                column -> series.equals(Optional.of(column)),
                column -> stated.contains(column) || VALUE.contains(column.key()));
    }

    /** Thousands and millions, or two currencies, would pass for a change in the series. */
    private static void requireSteadyUnits(Table table, Dimensions dimensions) {
        for (Column units : table.freeColumns()) {
            if (!UNITS.matcher(units.key()).matches()
                    || (units.holdsNumbers() && !units.key().equals("unit_mult"))) {
                continue;
            }
            for (int[] rows : dimensions.series().groups()) {
                int[] given =
                        IntStream.of(rows).filter(row -> !units.isMissing(row)).toArray();
                for (int row : given) {
                    if (!Names.sameLabel(units.text(row), units.text(given[0]))) {
                        throw units.error(
                                        row,
                                        "error.unit-of-series-changes",
                                        units.text(given[0]),
                                        units.text(row),
                                        ReadOption.IGNORE.typed(units.name()))
                                .offering(ReadOption.IGNORE.name(), List.of(units.name()));
                    }
                }
            }
        }
    }

    private static List<Numbers> valueColumns(Table table, TimeAxis time) {
        List<Column> free = table.freeColumns();
        List<Column> chosen = table.options().has(ReadOption.VALUE)
                ? table.columns(ReadOption.VALUE)
                : table.find(VALUE)
                        .filter(column -> !table.log().isUsed(column))
                        .map(List::of)
                        .orElseGet(() -> free.stream()
                                .filter(column ->
                                        column.holdsNumbers() && !column.name().isEmpty())
                                .toList());
        if (chosen.isEmpty()) {
            throw table.error("error.nothing-to-forecast");
        }
        if (chosen.size() == 1
                && time.column().isEmpty()
                && chosen.get(0).name().matches("-?[\\d.,]+")) {
            throw table.error("error.series-without-header");
        }
        chosen.forEach(column -> table.log().use(column, Role.VALUE));
        // A table of several series may lawfully gain or lose one, so only a lone column is settled.
        if (chosen.size() == 1) {
            table.log().settle(ReadOption.VALUE, chosen.get(0).name());
        }
        return chosen.stream()
                .map(column -> MissingCodes.apply(column.numbers().logged()))
                .toList();
    }

    /** @param file the table whose columns the reading describes; {@code values} may belong to its sums instead */
    private static IndicatorTable assemble(
            Table file,
            TimeAxis time,
            Dimensions dimensions,
            List<Numbers> values,
            List<Numbers> regressors,
            Options options) {
        Table table = values.get(0).column().table();
        SeriesNames names = new SeriesNames(time, dimensions, values);
        int[][] groups = names.series().groups();
        Function<Options, List<Entry>> series = wanted -> {
            SeriesReader reader = new SeriesReader(table, time, regressors, wanted);
            return Stream.of(groups)
                    .flatMap(rows -> values.stream().map(column -> {
                        String name = names.of(rows[0], column);
                        return new Entry(name, () -> reader.read(name, rows, column));
                    }))
                    .toList();
        };
        List<Entry> entries = series.apply(options);
        SeriesNotes.log(table, entries);
        List<Sum> sums = names.sums();
        return new IndicatorTable(
                entries,
                until -> series.apply(new Options(options.regressors, options.season, until)),
                sums,
                file.log().finish(file));
    }
}
