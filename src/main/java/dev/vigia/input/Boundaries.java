package dev.vigia.input;

import dev.vigia.InputException;
import dev.vigia.Names;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The areas of a map, as a file has them.
 *
 * @param inDegrees whether positions are longitudes and latitudes; if not, they are already projected
 */
public record Boundaries(String file, List<Shape> shapes, boolean inDegrees) {
    private static final int MOST_EXAMPLES = 3;

    /**
     * One feature of the file.
     *
     * @param rings its outlines and holes, each as x, y, x, y and so on
     */
    public record Shape(Map<String, String> properties, List<double[]> rings) {}

    /**
     * Pairs shapes with regions whose name they have, ignoring case, accents and punctuation. Names that are only alike
     * are never paired.
     *
     * @param property the property that holds the names, or null for the one that names the most regions
     * @throws InputException if no region is found, or if two properties would pair them differently
     */
    public RegionMatch match(List<String> regions, @Nullable String property) {
        List<String> properties = shapes.stream()
                .flatMap(shape -> shape.properties.keySet().stream())
                .distinct()
                .toList();
        if (property != null && !properties.contains(property)) {
            throw InputException.of("error.unknown-map-property", property, Names.choices(property, properties))
                    .at(file);
        }
        Map<String, List<String>> regionsByKey =
                regions.stream().distinct().collect(Collectors.groupingBy(Names::fold));
        List<RegionMatch> best = new ArrayList<>();
        int most = 1;
        for (String candidate : property == null ? properties : List.of(property)) {
            RegionMatch match = by(candidate, property != null, regions, regionsByKey);
            int found = regions.size() - match.regionsWithoutShape().size();
            if (found > most) {
                best.clear();
                most = found;
            }
            if (found == most) {
                best.add(match);
            }
        }
        if (best.isEmpty()) {
            throw InputException.of(
                            "error.map-names-no-region",
                            regions.stream().limit(MOST_EXAMPLES).toList())
                    .at(file);
        }
        if (best.stream().map(RegionMatch::regionOfShape).distinct().count() > 1) {
            throw InputException.of(
                            "error.map-properties-disagree",
                            best.stream().map(RegionMatch::property).toList())
                    .at(file);
        }
        return best.get(0);
    }

    private RegionMatch by(
            String property, boolean isStated, List<String> regions, Map<String, List<String>> regionsByKey) {
        Map<String, List<Integer>> shapesByKey = new LinkedHashMap<>();
        IntStream.range(0, shapes.size())
                .forEach(index -> shapesByKey
                        .computeIfAbsent(
                                Names.fold(shapes.get(index).properties.getOrDefault(property, "")),
                                key -> new ArrayList<>())
                        .add(index));
        Map<Integer, String> regionOfShape = new HashMap<>();
        shapesByKey.forEach((key, indexes) -> {
            List<String> named = regionsByKey.getOrDefault(key, List.of());
            // Two towns can have one name, so features that differ otherwise are joined only when the user says so.
            if (!key.isEmpty() && named.size() == 1 && (isStated || haveSameProperties(indexes))) {
                indexes.forEach(index -> regionOfShape.put(index, named.get(0)));
            }
        });
        Set<String> found = Set.copyOf(regionOfShape.values());
        return new RegionMatch(
                this,
                property,
                Map.copyOf(regionOfShape),
                regions.stream().filter(region -> !found.contains(region)).toList(),
                IntStream.range(0, shapes.size())
                        .filter(index -> !regionOfShape.containsKey(index))
                        .mapToObj(index -> Optional.ofNullable(
                                        shapes.get(index).properties.get(property))
                                .orElse("#" + (index + 1)))
                        .distinct()
                        .toList());
    }

    private boolean haveSameProperties(Collection<Integer> indexes) {
        return indexes.stream()
                        .map(index -> shapes.get(index).properties)
                        .distinct()
                        .count()
                == 1;
    }
}
