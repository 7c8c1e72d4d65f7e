package dev.vigia.input.mortality;

import dev.vigia.InputException;
import dev.vigia.Message;
import dev.vigia.Names;
import dev.vigia.input.Column;
import dev.vigia.input.Doubts;
import dev.vigia.input.Numbers;
import dev.vigia.input.ReadOption;
import dev.vigia.input.Reading.Role;
import dev.vigia.input.ReadingLog;
import dev.vigia.input.Table;
import dev.vigia.input.TotalWords;
import dev.vigia.input.layout.Codes;
import dev.vigia.input.layout.Dimension;
import dev.vigia.input.layout.Dimensions;
import dev.vigia.input.layout.DominantLabel;
import dev.vigia.input.layout.Totals;
import dev.vigia.mortality.Stratum;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The strata that the labels of a table's rows name. A line is the rows that have the same labels. This class chooses
 * the lines that add up to each stratum, so that no death is counted twice.
 */
final class RowStrata {
    /** Headings and labels which show that the rows measure different things, or the same thing twice. */
    private static final Pattern MEASURES = Pattern.compile(
            "(.*_)?(indica[dt]\\w*|variab\\w+|variavel|measure|medida|metric|unit|unidade?|statistic|series?|type|tipo|status|estado_do\\w+|version|versao|source|fonte|scenario|cenario|method|vintage)(_(de|do|da|of)_.*)?");

    private static final Pattern NOT_DEATHS = Pattern.compile(
            "(.*_)?(expected|esperad[oa]s?|baseline|rate|taxa|tasa|population|populacao|poblacion|percent\\w*|average|mean|media|lower|upper|excess|excesso|cumul\\w*|kumul\\w*|acumulad[oa]s?|ytd|to_date|provisional|provisorio|cases|casos|births|occurr\\w+|regist(?:ered|rations)|adjusted|estimated|predicted|of_which|dos_quais)(_.*)?");

    private static final Pattern CAUSES =
            Pattern.compile(".*(caus[ae]|ursache|oorzaak|orsak|diagnos).*|(icd|cid)_?\\d*");

    /** Causes that are defined by what they leave out, and so are no total. */
    private static final Pattern REMAINDER =
            Pattern.compile("(non|nao|not|no|other|outr[oa]s|otr[oa]s|autres|andere|natura\\w+)(_.*)?");

    private final Table table;
    private final List<Labels> labels;
    private final List<Partition> partitions = new ArrayList<>();
    private final List<Totals> totals = new ArrayList<>();
    private final List<Labels> groupings;
    private final Codes lines;
    private final int[] firstRows;
    private final int[] overlapping;

    /** @param counts the column whose figures show which labels are totals */
    RowStrata(Dimensions found, Numbers counts) {
        table = counts.column().table();
        labels = found.all().stream()
                .map(dimension -> Labels.of(
                        Headings.dimension(dimension.column()).equals(Stratum.AGE)
                                ? AgeBounds.toGroups(dimension, found.periods())
                                : dimension))
                .toList();
        Dimensions dimensions = new Dimensions(
                found.periods(), labels.stream().map(Labels::dimension).toList(), List.of());
        for (Labels column : labels) {
            Totals own = Totals.of(
                            dimensions,
                            column.dimension(),
                            counts::valueOrNaN,
                            text -> Headings.isPart(column.kind(), text))
                    .requireCertain()
                    .requireOneDivision()
                    .logged();
            totals.add(own);
            partitions.add(Partition.of(column.strata(), own));
            if (column.strata().size() > 1 && own.whole().isEmpty()) {
                requireAdditive(column, own, counts);
                own.dominant()
                        .filter(dominant -> !Headings.isPart(column.kind(), dominant.label()))
                        .ifPresent(dominant -> requireSeparate(column.dimension(), dominant));
            }
        }
        groupings = table.options().has(ReadOption.BY)
                ? List.of()
                : found.groupings().stream().map(Labels::of).toList();
        groupings.forEach(column -> table.log().use(column.dimension().column(), Role.LABEL));
        lines = dimensions.series();
        firstRows = lines.firstRows();
        overlapping = IntStream.range(0, labels.size())
                .filter(i -> !partitions.get(i).isDisjoint())
                .toArray();
    }

    /** Labels without a total are added up, which is right only if they are parts of one population. */
    private void requireAdditive(Labels column, Totals own, Numbers counts) {
        Dimension dimension = column.dimension();
        boolean isKnown = List.of(Stratum.REGION, Stratum.AGE, Stratum.SEX).contains(column.kind());
        if (own.isStated() || isKnown) {
            table.log().detail("reading.summed", dimension.name(), ReadingLog.quoted(dimension.labels()));
            return;
        }
        boolean isDoubtful = namesMeasures(dimension) || mixesCountsAndFractions(dimension, counts);
        if (isDoubtful && !table.columns(ReadOption.BY).contains(dimension.column())) {
            throw dimension.doubtOfAdding(
                    Message.of("doubt.measures-or-parts", dimension.name(), ReadingLog.quoted(dimension.labels())));
        }
        table.log().assume(ReadOption.BY, "reading.summed", dimension.name(), ReadingLog.quoted(dimension.labels()));
    }

    /** The "organisation unit" of DHIS2 is a place, and not a unit of measure. */
    private static boolean namesMeasures(Dimension dimension) {
        Column column = dimension.column();
        return (MEASURES.matcher(column.key()).matches() && !column.key().matches("org\\w*unit"))
                || dimension.labels().stream()
                        .anyMatch(label -> label.contains("%")
                                || NOT_DEATHS.matcher(Names.fold(label)).matches())
                || (column.holdsNumbers() && !Headings.namesPlaces(column));
    }

    private static boolean mixesCountsAndFractions(Dimension dimension, Numbers counts) {
        Predicate<int[]> areFractions = rows -> 2
                        * IntStream.of(rows)
                                .filter(row -> counts.valueOrNaN(row) % 1 > 0)
                                .count()
                > rows.length;
        List<int[]> byLabel = List.of(dimension.codes().groups());
        return byLabel.stream().anyMatch(areFractions) && !byLabel.stream().allMatch(areFractions);
    }

    /** A country beside a few of its regions, or all causes beside a few of them, would be counted twice. */
    private void requireSeparate(Dimension dimension, DominantLabel dominant) {
        String others = ReadingLog.quoted(dominant.others());
        if (dominant.seemsToInclude()
                || TotalWords.startsWithAll(dominant.label())
                || (CAUSES.matcher(dimension.column().key()).matches()
                        && !dominant.isSubtotal()
                        && !REMAINDER.matcher(Names.fold(dominant.label())).matches())) {
            // "none" would also deny a subtotal that the figures prove.
            throw Doubts.about(
                            ReadOption.TOTAL,
                            Message.of("doubt.includes-or-part", dominant.label(), others),
                            Stream.of(dominant.label(), ReadOption.NONE)
                                    .limit(dominant.isSubtotal() ? 1 : 2)
                                    .map(answer -> dimension.name() + "=" + answer)
                                    .toList())
                    .at(table.name());
        }
        table.log().assume("reading.dominant-label", dominant.label(), others);
    }

    List<Totals> totals() {
        return totals;
    }

    Codes lines() {
        return lines;
    }

    private int code(int dimension, int line) {
        return labels.get(dimension).dimension().codes().at(firstRows[line]);
    }

    String name(int line) {
        return String.join(
                " / ",
                labels.stream()
                        .map(column -> column.dimension().label(firstRows[line]))
                        .toList());
    }

    /** Whether the line adds up others that could stand in for it where it has no figure. */
    boolean isReplaceable(int line) {
        return isSum(line) && !isUnproven(line);
    }

    /** Whether the line is called a total although the other lines do not add up to it. */
    boolean isUnproven(int line) {
        return IntStream.range(0, labels.size())
                .anyMatch(i -> partitions.get(i).unproven().get(code(i, line)));
    }

    private boolean isSum(int line) {
        return IntStream.range(0, labels.size()).anyMatch(i -> totals.get(i).isTotal(code(i, line)));
    }

    /** The size of the population that the line covers, in pieces. Lines that cover the same people add up to the same. */
    double breadth(int line) {
        return IntStream.range(0, labels.size())
                .mapToDouble(i -> partitions.get(i).pieces().get(code(i, line)).cardinality())
                .reduce(1, (product, pieces) -> product * pieces);
    }

    /** Returns the strata that the line's own labels name, other than the total. */
    List<Stratum> strataOf(int line) {
        List<Column> by = table.columns(ReadOption.BY);
        Stream<Stratum> own = IntStream.range(0, labels.size())
                .filter(i -> by.isEmpty()
                        ? labels.get(i).strata().size() > 1
                        : by.stream()
                                .anyMatch(column -> column.name()
                                        .equals(labels.get(i).dimension().name())))
                .mapToObj(i -> partitions.get(i).strata().get(code(i, line)));
        Stream<Stratum> grouped =
                groupings.stream().filter(unused -> !isSum(line)).map(column -> column.at(firstRows[line]));
        return Stream.concat(own, grouped).filter(stratum -> !stratum.isTotal()).toList();
    }

    /**
     * Returns those of {@code present} that count each death once: the widest first, and then what they leave out.
     *
     * @throws InputException if two lines share only some of their deaths, so that no choice adds up
     */
    int[] cover(int[] present) {
        if (overlapping.length == 0) {
            return present;
        }
        // Lines that differ in a dimension without overlaps cannot meet, so they need not be compared.
        Map<List<Integer>, List<Integer>> chosen = new LinkedHashMap<>();
        Map<Integer, Double> breadths = new HashMap<>();
        IntStream.of(present)
                .boxed()
                .sorted(Comparator.comparingDouble(line -> -breadths.computeIfAbsent(line, this::breadth)))
                .forEach(line -> {
                    List<Integer> rivals = chosen.computeIfAbsent(disjointCodes(line), unused -> new ArrayList<>());
                    List<Integer> met = rivals.stream()
                            .filter(other -> overlap(line, other))
                            .toList();
                    if (met.isEmpty()) {
                        rivals.add(line);
                    } else if (!isSum(line)) {
                        requireContained(line, met);
                    }
                });
        return chosen.values().stream()
                .flatMap(List::stream)
                .mapToInt(Integer::intValue)
                .sorted()
                .toArray();
    }

    private List<Integer> disjointCodes(int line) {
        return IntStream.range(0, labels.size())
                .filter(i -> IntStream.of(overlapping).noneMatch(other -> other == i))
                .mapToObj(i -> code(i, line))
                .toList();
    }

    private boolean overlap(int line, int other) {
        return IntStream.of(overlapping).allMatch(i -> partitions.get(i).overlap(code(i, line), code(i, other)));
    }

    private void requireContained(int line, List<Integer> wider) {
        for (int i : overlapping) {
            BitSet left = (BitSet) partitions.get(i).pieces().get(code(i, line)).clone();
            wider.forEach(other -> left.andNot(partitions.get(i).pieces().get(code(i, other))));
            if (!left.isEmpty()) {
                throw table.error("error.strata-overlap", name(line), name(wider.get(0)));
            }
        }
    }
}
