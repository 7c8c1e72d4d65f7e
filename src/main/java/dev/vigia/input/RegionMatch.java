package dev.vigia.input;

import java.util.List;
import java.util.Map;

/**
 * Which shapes of a map are which regions of the data.
 *
 * @param property the property of the features that holds the regions' names
 * @param regionOfShape the region of each shape that has one, by the shape's index
 * @param shapesWithoutRegion each one's value of the property, or its number in the file, like "#3", if it has none
 */
public record RegionMatch(
        Boundaries boundaries,
        String property,
        Map<Integer, String> regionOfShape,
        List<String> regionsWithoutShape,
        List<String> shapesWithoutRegion) {}
