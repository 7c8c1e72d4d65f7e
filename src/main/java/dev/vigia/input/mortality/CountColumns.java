package dev.vigia.input.mortality;

import dev.vigia.Names;
import dev.vigia.input.Column;
import dev.vigia.input.MissingCodes;
import dev.vigia.input.Numbers;
import dev.vigia.input.ReadOption;
import dev.vigia.input.Reading.Role;
import dev.vigia.input.Table;
import dev.vigia.input.layout.Figures;
import dev.vigia.input.layout.Totals;
import dev.vigia.mortality.Stratum;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The columns that count deaths: one in a long table, and one for each stratum in a wide table. */
record CountColumns(List<Counts> all, Totals totals) {
    private static final Pattern NOT_COUNTS = Pattern.compile(
            "(.*_)?(rates?|taxas?|tasas?|taux|thousands|milhares|miles|milliers|tausend|000s|(per|por|pour)_(100|1000|100000|100k|million)\\w*)(_.*)?");

    /** A column of counts, and the stratum that its heading names. */
    record Counts(Numbers numbers, Stratum stratum, boolean addsToTotal) {
        Column column() {
            return numbers.column();
        }
    }

    /** Returns the one column that the headings call the deaths, if they name one. */
    static Optional<Column> named(Table table) {
        List<Column> free = table.freeColumns();
        boolean hasTotal = free.stream().anyMatch(column -> Headings.isTotal(column.name()));
        List<Column> deaths = free.stream()
                .filter(column -> column.holdsNumbers() && Headings.namesDeaths(column.name()))
                .toList();
        return table.find(Headings.COUNT)
                .filter(column -> !table.log().isUsed(column) && (!hasTotal || column.holdsNumbers()))
                .or(() -> deaths.stream()
                        .findFirst()
                        .filter(column -> deaths.size() == 1 && !hasTotal && Headings.isPlainDeaths(column.name())));
    }

    /** Chooses among the columns that have no role yet. */
    static List<Column> choose(Table table) {
        List<Column> numeric = table.freeColumns().stream()
                .filter(column -> column.holdsNumbers() && !column.name().isEmpty())
                .toList();
        List<Column> chosen = table.options().has(ReadOption.VALUE)
                ? withTotal(table.columns(ReadOption.VALUE), numeric)
                : named(table).map(List::of).orElseGet(() -> recognise(table, numeric));
        chosen.forEach(CountColumns::requireCounts);
        chosen.forEach(column -> table.log().use(column, Role.VALUE));
        // The column that Vigia makes for a wide triangle is not one that an option could name.
        if (chosen.size() == 1 && !chosen.get(0).name().equals(WideTriangle.COUNT)) {
            table.log().settle(ReadOption.VALUE, chosen.get(0).name());
        }
        return chosen;
    }

    /** Limits and intervals follow from the size of a count, so they would be wrong for a rate or for thousands. */
    private static void requireCounts(Column column) {
        if (NOT_COUNTS.matcher(Names.fold(column.name() + " " + column.unit())).matches()) {
            if (!column.table().options().has(ReadOption.VALUE)) {
                throw column.error("error.rates-for-deaths", ReadOption.VALUE.typed(column.name()));
            }
            column.table().log().warn("reading.not-counts", column.name());
        }
    }

    private static List<Column> withTotal(List<Column> values, List<Column> numeric) {
        Optional<Column> total = numeric.stream()
                .filter(column -> Headings.isTotal(column.name()) && !values.contains(column))
                .findFirst();
        return values.size() == 1
                        && (total.isEmpty() || Headings.ofColumn(values.get(0)).isEmpty())
                ? values
                : Stream.concat(total.stream(), values.stream()).toList();
    }

    private static List<Column> recognise(Table table, List<Column> numeric) {
        List<Column> varying =
                numeric.stream().filter(column -> !column.isConstant()).toList();
        if (numeric.size() == 1
                || (varying.size() == 1
                        && numeric.stream()
                                .allMatch(column -> varying.contains(column)
                                        || Headings.ofColumn(column).isEmpty())
                        && table.size() > 20)) {
            return numeric.size() == 1 ? numeric : varying;
        }
        if (numeric.isEmpty()) {
            throw table.error("error.no-count-column");
        }
        Totals totals = totalsOf(numeric, numeric.stream().map(Column::counts).toList());
        BitSet adding = new BitSet();
        for (int total : totals.all()) {
            if (totals.isProven(total) || totals.isStated()) {
                adding.set(total);
                adding.or(totals.partsOf(total));
            }
        }
        List<Column> known = IntStream.range(0, numeric.size())
                .filter(i -> adding.get(i) || Headings.ofColumn(numeric.get(i)).isPresent())
                .mapToObj(numeric::get)
                .toList();
        boolean hasTotal = numeric.stream().anyMatch(column -> Headings.isTotal(column.name()));
        if (known.isEmpty()
                || (!hasTotal && known.size() < numeric.size())
                || (!hasTotal
                        && !adding.isEmpty()
                        && totals.whole().isEmpty()
                        && known.stream()
                                .anyMatch(column -> Headings.ofColumn(column).isEmpty()))) {
            throw table.error(
                            "error.unclear-count-columns",
                            Names.choices(
                                    "deaths", numeric.stream().map(Column::name).toList()))
                    .offering(
                            ReadOption.VALUE.name(),
                            numeric.stream().map(Column::name).toList());
        }
        return known;
    }

    private static Totals totalsOf(List<Column> columns, List<Numbers> numbers) {
        return new Totals(
                columns.get(0).table(),
                Totals.COLUMNS,
                Figures.of(columns, numbers),
                heading -> Headings.isPart(Stratum.SEX, heading) || Headings.isPart(Stratum.AGE, heading));
    }

    /** With no column for the total, the columns of the first dimension add up to it. */
    static CountColumns of(List<Column> columns) {
        List<Numbers> numbers = columns.stream()
                .map(column -> MissingCodes.apply(column.counts().unmerged().logged()))
                .toList();
        Totals totals = totalsOf(columns, numbers);
        if (columns.size() == 1) {
            return new CountColumns(List.of(new Counts(numbers.get(0), Stratum.TOTAL, true)), totals);
        }
        List<Stratum> named = columns.stream()
                .map(column -> Headings.ofColumn(column)
                        .orElseGet(() -> Headings.stratum(Headings.OTHER, column.name(), column.name())))
                .toList();
        if (!named.contains(Stratum.TOTAL)) {
            totals.requireCertain().logged();
        }
        Partition partition = Partition.of(named, totals);
        List<Stratum> strata = partition.strata();
        String summed = strata.contains(Stratum.TOTAL)
                ? Stratum.TOTAL.dimension()
                : strata.stream()
                        .map(Stratum::dimension)
                        .filter(name -> !name.equals(Stratum.GROUP))
                        .findFirst()
                        .orElseThrow();
        List<Counts> counts = new ArrayList<>();
        for (int i = 0; i < columns.size(); i++) {
            if (strata.indexOf(strata.get(i)) < i) {
                throw columns.get(i)
                        .error(
                                0,
                                "error.same-people-twice",
                                columns.get(strata.indexOf(strata.get(i))).name());
            }
            boolean adds = strata.get(i).dimension().equals(summed) && !isInsideAnother(partition, i, columns);
            counts.add(new Counts(numbers.get(i), strata.get(i), adds));
        }
        return new CountColumns(List.copyOf(counts), totals);
    }

    /** Ages 85+ are already counted in 65+. */
    private static boolean isInsideAnother(Partition partition, int column, List<Column> columns) {
        for (int other = 0; other < columns.size(); other++) {
            if (other != column
                    && partition
                            .strata()
                            .get(other)
                            .dimension()
                            .equals(partition.strata().get(column).dimension())
                    && partition.overlap(column, other)
                    && partition.pieces().get(other).cardinality()
                            >= partition.pieces().get(column).cardinality()) {
                if (!partition.pieces().get(column).stream()
                        .allMatch(partition.pieces().get(other)::get)) {
                    throw columns.get(column)
                            .error(
                                    "error.count-columns-overlap",
                                    columns.get(other).name());
                }
                return true;
            }
        }
        return false;
    }

    /** Returns the column that best stands for the deaths of a row. */
    Numbers main() {
        return all.stream().filter(Counts::addsToTotal).findFirst().orElse(all.get(0)).numbers;
    }

    /** Whether {@code column} is one of those that add up to {@code target}, in a row whose labels allow it. */
    boolean addsTo(Counts column, Stratum target) {
        Stratum own = column.stratum;
        boolean isNamed = own.equals(target.region())
                || (own.dimension().equals(target.dimension()) && own.key().equals(target.key()));
        return (column.addsToTotal || isNamed)
                && (!own.isTotal()
                        || all.stream()
                                .noneMatch(other -> !other.stratum.isTotal()
                                        && other.stratum.dimension().equals(target.dimension())));
    }
}
