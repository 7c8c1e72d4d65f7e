package dev.vigia.input.mortality;

import static java.util.Objects.requireNonNull;

import dev.vigia.Names;
import dev.vigia.input.Column;
import dev.vigia.input.Numbers;
import dev.vigia.input.TotalWords;
import dev.vigia.mortality.AgeGroup;
import dev.vigia.mortality.Stratum;
import dev.vigia.series.TimeSeries;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.function.ToLongFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** A column of a table of population whose cells name parts of the population, matched to the strata of the deaths. */
final class PopulationLabels {

    private static final Pattern AGE = Pattern.compile("(.*_)?(ages?|idades?|etario)(_.*)?");
    private static final Pattern SEX = Pattern.compile("sex|sexo|gender|genero");

    /** A label whose people are this close to the sum of all the others is their total, whatever it is called. */
    private static final double TOTAL_TOLERANCE = 0.001;

    /** Places that have no population, such as "abroad", may hold at most this part of the deaths. */
    private static final double NEGLIGIBLE_SHARE = 0.01;

    private final Column column;
    private final Map<String, Stratum> byText;
    private final Set<Stratum> used;

    private PopulationLabels(Column column, Map<String, Stratum> byText, Set<Stratum> used) {
        this.column = column;
        this.byText = byText;
        this.used = used;
    }

    /**
     * Reads the labels of a column. It returns nothing for a column that has the same text in every row and names no stratum.
     *
     * @throws dev.vigia.InputException if the labels are neither ages, nor sexes, nor strata of {@code deaths}
     */
    static Optional<PopulationLabels> of(Column column, int rows, Numbers people, Map<Stratum, TimeSeries> deaths) {
        Map<String, Double> sums = new LinkedHashMap<>();
        IntStream.range(0, rows).forEach(row -> sums.merge(column.text(row), people.value(row), Double::sum));
        boolean ages = isAboutAge(column)
                || (!column.holdsNumbers()
                        && sums.keySet().stream()
                                                .filter(text ->
                                                        AgeGroup.parse(text).isPresent())
                                                .count()
                                        * 2
                                > sums.size());
        Map<String, Stratum> known = ages ? Map.of() : matchingDimension(sums.keySet(), deaths.keySet());
        if (sums.size() == 1 && known.isEmpty() && !ages) {
            return Optional.empty();
        }
        Map<String, Stratum> byText = new LinkedHashMap<>();
        double all = sums.values().stream().mapToDouble(Double::doubleValue).sum();
        sums.forEach((text, sum) -> {
            Optional<Stratum> part = ages ? ageGroup(text) : Optional.ofNullable(known.get(Names.fold(text)));
            boolean isTotal = TotalWords.couldBeTotal(text)
                    || (sums.size() > 2 && Math.abs(2 * sum - all) <= TOTAL_TOLERANCE * sum);
            byText.put(text, part.orElse(isTotal ? Stratum.TOTAL : new Stratum(column.key(), Names.fold(text), text)));
        });
        Set<Stratum> used = new HashSet<>(byText.values());
        if (ages) {
            requireEveryAgeOnce(column, used);
        } else if (!SEX.matcher(column.key()).matches()) {
            requireMatch(column, used, Set.copyOf(known.values()), deaths);
            used.removeIf(label -> !label.isTotal() && !deaths.containsKey(label));
            // A row of totals also covers the places that the deaths do not, such as the other countries of a region.
            if (used.size() < Set.copyOf(byText.values()).size()) {
                used.remove(Stratum.TOTAL);
            }
        }
        return Optional.of(new PopulationLabels(column, byText, used));
    }

    static boolean isAboutAge(Column column) {
        return AGE.matcher(column.key()).matches();
    }

    private static Optional<Stratum> ageGroup(String text) {
        Optional<AgeGroup> ages = text.matches("Y?\\d{1,3}")
                ? Optional.of(Integer.parseInt(text.replace("Y", ""))).map(age -> new AgeGroup(age, age))
                : AgeGroup.parse(text);
        return ages.map(group -> new Stratum(Stratum.AGE, group.label(), text));
    }

    /** Returns the strata of the dimension of the deaths that has most of these labels, under each of their names. */
    private static Map<String, Stratum> matchingDimension(Set<String> texts, Set<Stratum> strata) {
        Map<String, Map<String, Stratum>> dimensions = new TreeMap<>();
        for (Stratum stratum : strata) {
            if (!stratum.isTotal()
                    && !stratum.isGridCell()
                    && !stratum.dimension().equals(Stratum.GROUP)
                    && !stratum.key().equals(Stratum.UNKNOWN)) {
                Map<String, Stratum> names = dimensions.computeIfAbsent(stratum.dimension(), unused -> new HashMap<>());
                names.put(Names.fold(stratum.name()), stratum);
                names.put(stratum.key(), stratum);
            }
        }
        ToLongFunction<Map<String, Stratum>> matches = names ->
                texts.stream().map(Names::fold).filter(names::containsKey).count();
        return dimensions.values().stream()
                .filter(names -> matches.applyAsLong(names) > 0)
                .max(Comparator.comparingLong(matches))
                .orElse(Map.of());
    }

    private static void requireEveryAgeOnce(Column column, Set<Stratum> labels) {
        int next = 0;
        for (Stratum label : labels.stream()
                .filter(label -> !label.isTotal())
                .sorted(Stratum.ORDER)
                .toList()) {
            AgeGroup ages = label.ages().orElse(null);
            if (ages == null || ages.youngest() != next) {
                throw column.error("error.age-groups-not-contiguous", label.name());
            }
            next = ages.oldest() + 1;
        }
    }

    private static void requireMatch(
            Column column, Set<Stratum> labels, Set<Stratum> strata, Map<Stratum, TimeSeries> deaths) {
        if (strata.isEmpty()) {
            throw column.error("error.population-divided-otherwise");
        }
        ToDoubleFunction<Stratum> count =
                stratum -> Arrays.stream(requireNonNull(deaths.get(stratum)).values())
                        .filter(Double::isFinite)
                        .sum();
        List<Stratum> lacking = strata.stream()
                .filter(stratum -> !labels.contains(stratum))
                .sorted(Stratum.ORDER)
                .toList();
        if (lacking.stream().mapToDouble(count).sum()
                > NEGLIGIBLE_SHARE * strata.stream().mapToDouble(count).sum()) {
            throw column.error(
                    "error.population-lacks-strata",
                    lacking.stream().limit(10).map(Stratum::name).toList());
        }
    }

    Stratum at(int row) {
        return requireNonNull(byText.get(column.text(row)));
    }

    /** Returns whether the label is about people whose deaths are counted. */
    boolean isUsed(Stratum label) {
        return used.contains(label);
    }

    /** Returns whether rows with this label make up the whole: the totals if there are any, and otherwise the parts. */
    boolean addsToWhole(Stratum label) {
        return isUsed(label) && label.isTotal() == used.contains(Stratum.TOTAL);
    }
}
