package dev.vigia.input.layout;

import static java.util.Objects.requireNonNull;

import dev.vigia.InputException;
import dev.vigia.Message;
import dev.vigia.Names;
import dev.vigia.input.ColumnText;
import dev.vigia.input.Doubts;
import dev.vigia.input.ReadOption;
import dev.vigia.input.ReadingLog;
import dev.vigia.input.Table;
import dev.vigia.input.TotalWords;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Which labels of one dimension are totals or subtotals. The figures prove it; a word such as "total" only settles what
 * they leave open. Labels are known by their places in {@link Figures#labels}.
 */
public final class Totals {
    /** The name under which {@code --total} knows the headings of a table that has a column for each label. */
    public static final String COLUMNS = "columns";

    private final Table table;
    private final String dimension;
    private final List<String> labels;
    private final Figures figures;
    private final double precision;
    private final Map<Integer, BitSet> parts = new TreeMap<>();
    private final Map<Integer, BitSet> doubts = new TreeMap<>();
    private final BitSet proven = new BitSet();
    private final BitSet namedWhole = new BitSet();
    private final List<SumSearch.EqualSums> divisions = new ArrayList<>();
    private final List<SumSearch.EqualSums> nested = new ArrayList<>();
    private final List<List<String>> twins = new ArrayList<>();

    /**
     * @param dimension the name of the column of labels, or {@link #COLUMNS}
     * @param isPart accepts the labels that are known to be no total, such as "female"
     * @throws InputException if {@code --total} names a label that this dimension lacks
     */
    public Totals(Table table, String dimension, Figures figures, Predicate<String> isPart) {
        this.table = table;
        this.dimension = dimension;
        this.figures = figures;
        labels = figures.labels();
        precision = figures.precision();
        BitSet stated = stated();
        if (labels.size() > 1 && !(stated.isEmpty() && isStated())) {
            search(stated, isPart);
        }
    }

    /** Finds the totals of one of a table's dimensions, in the figures of one column. */
    public static Totals of(
            Dimensions dimensions, Dimension dimension, IntToDoubleFunction values, Predicate<String> isPart) {
        return new Totals(
                dimension.column().table(),
                dimension.name(),
                Figures.of(dimension, dimensions.across(dimension), values),
                isPart);
    }

    /** Refuses a {@code --total} that matches none of the dimensions that {@code all} stand for. */
    public static void requireStatedExist(Table table, List<Totals> all) {
        for (ColumnText given : table.options().all(ReadOption.TOTAL)) {
            boolean matches = all.stream()
                    .filter(totals -> totals.concerns(given))
                    .anyMatch(totals -> totals.labels.stream().anyMatch(label -> Names.sameLabel(label, given.text())));
            // "none" stays true of a column that has stopped being a dimension, so that only its spelling is checked.
            if (given.text().equals(ReadOption.NONE)) {
                if (!given.column().isEmpty() && !given.column().equals(COLUMNS)) {
                    table.column(given.column());
                }
            } else if (!matches) {
                throw table.error(
                        "error.total-matches-no-label",
                        given,
                        Names.choices(
                                given.toString(),
                                all.stream()
                                        .flatMap(totals ->
                                                totals.labels.stream().map(label -> totals.dimension + "=" + label))
                                        .toList()));
            }
        }
    }

    private boolean concerns(ColumnText given) {
        return given.column().isEmpty() || Names.same(given.column(), dimension);
    }

    /** Whether the user has said which labels of this dimension are totals, or that none is. */
    public boolean isStated() {
        return table.options().all(ReadOption.TOTAL).stream()
                .anyMatch(given -> concerns(given) && (given.text().equals(ReadOption.NONE) || !stated().isEmpty()));
    }

    private BitSet stated() {
        BitSet stated = new BitSet();
        table.options().all(ReadOption.TOTAL).stream()
                .filter(this::concerns)
                .forEach(given -> IntStream.range(0, labels.size())
                        .filter(label -> Names.sameLabel(labels.get(label), given.text()))
                        .forEach(stated::set));
        return stated;
    }

    private void search(BitSet stated, Predicate<String> isPart) {
        SumSearch search = new SumSearch(figures);
        // A label that says it is a total waits until all the parts are known, even if its figures are smaller.
        BitSet named = (BitSet) stated.clone();
        IntStream.range(0, labels.size())
                .filter(label -> TotalWords.isTotal(labels.get(label)))
                .forEach(named::set);
        int[] candidates = search.candidates();
        for (int label : candidates) {
            if (named.get(label)) {
                continue;
            }
            boolean isSum = isPart.test(labels.get(label))
                    ? isSumOfUnknownGroups(label, search, isPart)
                    : isSum(label, search, label == candidates[candidates.length - 1]);
            if (!isSum) {
                Optional.of(search.balance(label)).filter(this::isProven).ifPresent(divisions::add);
                search.addLeaf(label);
            }
        }
        named.stream().forEach(label -> {
            BitSet all = search.leaves();
            all.andNot(named);
            Optional<BitSet> exact = search.proposals(label).stream()
                    .filter(some -> evidence(label, some) == SumEvidence.PROVEN)
                    .findFirst();
            proven.set(label, exact.isPresent());
            namedWhole.set(label, TotalWords.isTotal(labels.get(label)) || isLargest(label));
            parts.put(label, exact.orElse(all));
        });
    }

    private boolean isLargest(int label) {
        return IntStream.range(0, labels.size()).allMatch(other -> figures.size(other) <= figures.size(label));
    }

    private boolean isSum(int label, SumSearch search, boolean isLargest) {
        boolean isHinted = TotalWords.couldBeTotal(labels.get(label));
        for (BitSet some : search.proposals(label)) {
            SumEvidence evidence = evidence(label, some);
            boolean isWhole = isLargest && some.equals(search.leaves());
            if (some.cardinality() == 1 && !isHinted) {
                if (evidence == SumEvidence.PROVEN && isCopy(label, some.nextSetBit(0))) {
                    parts.put(label, some);
                    return true;
                }
            } else if (evidence == SumEvidence.PROVEN
                    || (isHinted
                            && (evidence == SumEvidence.POSSIBLE
                                    || (evidence == SumEvidence.AT_LEAST
                                            && isWhole
                                            && !labels.get(label).isEmpty())))) {
                doubts.remove(label);
                proven.set(label, evidence == SumEvidence.PROVEN);
                namedWhole.set(label, isLargest && TotalWords.isCodeOfTotal(labels.get(label)));
                parts.put(label, some);
                return true;
            } else if (evidence == SumEvidence.POSSIBLE && isWhole) {
                doubts.put(label, some);
            }
        }
        return false;
    }

    /** An age group stays a stratum if it holds groups whose names say so. If it holds any other, it is a subtotal. */
    private boolean isSumOfUnknownGroups(int label, SumSearch search, Predicate<String> isPart) {
        for (BitSet some : search.proposals(label)) {
            if (some.cardinality() > 1 && evidence(label, some) == SumEvidence.PROVEN) {
                if (some.stream().allMatch(part -> isPart.test(labels.get(part)))) {
                    nested.add(new SumSearch.EqualSums(partsOf(label), some));
                    return false;
                }
                proven.set(label);
                parts.put(label, some);
                return true;
            }
        }
        return false;
    }

    /** In a tree of codes, an area with one part has that part's figures, as LU has those of LU0. */
    private boolean isCopy(int label, int other) {
        String one = labels.get(label);
        String two = labels.get(other);
        if (one.startsWith(two) || two.startsWith(one) || TotalWords.couldBeTotal(two)) {
            return true;
        }
        twins.add(List.of(two, one));
        return false;
    }

    private SumEvidence evidence(int label, BitSet some) {
        return SumEvidence.of(figures, row -> row[label], some, precision);
    }

    private boolean isProven(SumSearch.EqualSums sums) {
        return sums.one().cardinality() > 1
                && sums.other().cardinality() > 1
                && SumEvidence.of(
                                figures,
                                row -> sums.one().stream()
                                        .mapToDouble(label -> row[label])
                                        .sum(),
                                sums.other(),
                                precision)
                        == SumEvidence.PROVEN;
    }

    /**
     * For labels that are added up whatever they name, as those of a long table are.
     *
     * @throws InputException if the labels divide the same whole in two ways, and none of them is that whole
     */
    public Totals requireOneDivision() {
        if (!divisions.isEmpty() && whole().isEmpty()) {
            SumSearch.EqualSums sums = divisions.get(0);
            throw table.error(
                    "error.labels-count-twice",
                    dimension,
                    quoted(sums.other()),
                    quoted(sums.one()),
                    sums.other().stream()
                            .limit(2)
                            .mapToObj(label -> ReadOption.WHERE.typed(dimension + "=" + labels.get(label)))
                            .collect(Collectors.joining(" ")));
        }
        return this;
    }

    /**
     * For figures that are to be added up, where a total that is missed would be counted twice.
     *
     * @throws InputException if a label may or may not be a total
     */
    public Totals requireCertain() {
        if (!isStated()) {
            doubts.forEach((label, some) -> {
                throw Doubts.about(
                                ReadOption.TOTAL,
                                Message.of("doubt.total-or-part", labels.get(label), quoted(some)),
                                List.of(dimension + "=" + labels.get(label), dimension + "=" + ReadOption.NONE))
                        .at(table.name());
            });
            twins.forEach(pair -> table.log().warn("reading.same-figures", pair.get(0), pair.get(1), dimension));
        }
        return this;
    }

    /** Returns the label that may be a total of which only some parts are listed, if no label is the whole. */
    public Optional<DominantLabel> dominant() {
        if (isStated() || whole().isPresent()) {
            return Optional.empty();
        }
        int largest = IntStream.range(0, labels.size())
                .boxed()
                .max(Comparator.comparingDouble(figures::size))
                .orElseThrow();
        BitSet others = new BitSet();
        IntStream.range(0, labels.size()).filter(label -> !isTotal(label)).forEach(others::set);
        others.andNot(partsOf(largest));
        return evidence(largest, others) == SumEvidence.NONE && !TotalWords.startsWithAll(labels.get(largest))
                ? Optional.empty()
                : Optional.of(DominantLabel.of(figures, largest, others, isTotal(largest)));
    }

    /** Records the totals in the reading, so that the next delivery has the same ones. */
    public Totals logged() {
        parts.forEach((label, some) -> {
            String key = proven.get(label) ? "reading.total" : "reading.total-named";
            if (TotalWords.isTotal(labels.get(label))) {
                table.log().detail(key, labels.get(label), dimension, quoted(some));
            } else {
                table.log().assume(ReadOption.TOTAL, key, labels.get(label), dimension, quoted(some));
            }
        });
        whole().stream()
                .filter(label -> !TotalWords.isTotal(labels.get(label)))
                .forEach(label -> table.log().settle(ReadOption.TOTAL, dimension + "=" + labels.get(label)));
        return this;
    }

    private String quoted(BitSet some) {
        return ReadingLog.quoted(some.stream().mapToObj(labels::get).toList());
    }

    public boolean isTotal(int label) {
        return parts.containsKey(label);
    }

    /** Returns the labels that are totals or subtotals. */
    public List<Integer> all() {
        return List.copyOf(parts.keySet());
    }

    /** Whether the figures show that the label is the sum of its parts. A total that is only named so may not be. */
    public boolean isProven(int label) {
        return proven.get(label);
    }

    /** Returns the labels that {@code label} adds up, none of which is a total. Any other label is its own only part. */
    public BitSet partsOf(int label) {
        BitSet own = new BitSet();
        if (isTotal(label)) {
            own.or(requireNonNull(parts.get(label)));
        } else {
            own.set(label);
        }
        return own;
    }

    /** Returns the label that is the total of all the others, if there is one. */
    public OptionalInt whole() {
        return parts.keySet().stream()
                .filter(label -> namedWhole.get(label) || coversAll(withOtherDivisions(partsOf(label))))
                .max(Comparator.comparing((Integer label) -> TotalWords.isTotal(labels.get(label)))
                        .thenComparingDouble(figures::size))
                .map(OptionalInt::of)
                .orElse(OptionalInt.empty());
    }

    /** Whether the label is the sum of every label that is not a total, so that they can stand in for it. */
    public boolean isSumOfAll(int label) {
        return isProven(label) && coversAll(partsOf(label));
    }

    private boolean coversAll(BitSet some) {
        return IntStream.range(0, labels.size())
                .allMatch(label -> some.get(label) || isTotal(label) || figures.size(label) == 0);
    }

    /** Adds to the labels those that divide the same people in another way. */
    private BitSet withOtherDivisions(BitSet some) {
        BitSet all = (BitSet) some.clone();
        List<SumSearch.EqualSums> equal =
                Stream.concat(divisions.stream(), nested.stream()).toList();
        for (int pass = 0; pass < equal.size(); pass++) {
            for (SumSearch.EqualSums sums : equal) {
                if (sums.one().stream().allMatch(all::get)
                        || sums.other().stream().allMatch(all::get)) {
                    all.or(sums.one());
                    all.or(sums.other());
                }
            }
        }
        return all;
    }
}
