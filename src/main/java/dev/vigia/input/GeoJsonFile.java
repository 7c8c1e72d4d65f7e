package dev.vigia.input;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.io.JsonEOFException;
import dev.vigia.InputException;
import dev.vigia.Message;
import dev.vigia.Places;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;

/** Reads the polygons of a GeoJSON file (RFC 7946). Features that are only points or lines are left out. */
public final class GeoJsonFile {
    private static final int MOST_MEGABYTES = 64;
    private static final int MOST_FEATURES = 20_000;
    private static final int MOST_POSITIONS = 2_000_000;
    private static final int MOST_PROPERTIES = 500_000;
    /** A longer property is a description, and not a name or a code. */
    private static final int LONGEST_NAME = 200;

    private final String file;
    private final JsonParser json;
    private final List<Boundaries.Shape> shapes = new ArrayList<>();
    private int features;
    private int positions;
    private int propertyCount;

    private GeoJsonFile(String file, JsonParser json) {
        this.file = file;
        this.json = json;
    }

    /**
     * Returns the features that have polygons, in the file's order.
     *
     * @throws InputException if the file is not GeoJSON, has no polygon, or is past a limit
     */
    public static Boundaries read(Source source) {
        String file = source.name();
        try {
            requireSmallText(source);
            try (Reader text = TextDecoder.open(source);
                    JsonParser json = new JsonFactory().createParser(text)) {
                return new GeoJsonFile(file, json).readAll();
            }
        } catch (StreamConstraintsException e) {
            throw InputException.of("error.geojson-value-too-long").at(file);
        } catch (JsonEOFException e) {
            throw InputException.of("error.geojson-cut-short").at(file);
        } catch (JsonProcessingException e) {

            throw InputException.of("error.invalid-json")
                    .at(
                            e.getLocation() == null
                                    ? Message.verbatim(file)
                                    : Places.line(file, e.getLocation().getLineNr()));
        } catch (IOException e) {
            throw Source.unreadable(file, e);
        }
    }

    private static void requireSmallText(Source source) throws IOException {
        try (InputStream bytes = source.open()) {
            if (FileRows.isWorkbook(bytes) || Source.startsWith(bytes, 0, 0, 0x27, 0x0a)) {
                throw InputException.of("error.shapefile").at(source.name());
            }
            byte[] buffer = new byte[1 << 20];
            for (int megabytes = 0; bytes.readNBytes(buffer, 0, buffer.length) > 0; megabytes++) {
                if (megabytes == MOST_MEGABYTES) {
                    throw InputException.of("error.geojson-too-large", MOST_MEGABYTES)
                            .at(source.name());
                }
            }
        }
    }

    private Boundaries readAll() throws IOException {
        json.nextToken();
        readFeature();
        if (json.nextToken() != null) {
            throw error("error.geojson-several-objects");
        }
        if (shapes.isEmpty()) {
            throw InputException.of("error.no-polygons").at(file);
        }
        // Longitudes go to 180 or to 360. Larger numbers are the metres of a national grid.
        boolean inDegrees = largest(0) <= 360 && largest(1) <= 360;
        if (inDegrees && largest(1) > 90) {
            throw InputException.of("error.latitude-first").at(file);
        }
        return new Boundaries(file, List.copyOf(shapes), inDegrees);
    }

    private double largest(int axis) {
        double largest = 0;
        for (Boundaries.Shape shape : shapes) {
            for (double[] ring : shape.rings()) {
                for (int i = axis; i < ring.length; i += 2) {
                    largest = Math.max(largest, Math.abs(ring[i]));
                }
            }
        }
        return largest;
    }

    /** Reads a feature or a collection of them. Their members can come in any order. */
    private void readFeature() throws IOException {
        expect(JsonToken.START_OBJECT, "error.geojson-object-expected");
        Map<String, String> properties = new LinkedHashMap<>();
        List<double[]> rings = new ArrayList<>();
        for (String member = json.nextFieldName(); member != null; member = json.nextFieldName()) {
            if (json.nextToken() == JsonToken.VALUE_NULL) {
                continue;
            }
            switch (member) {
                case "features" -> readFeatures();
                case "geometry" -> readGeometry(rings);
                case "properties" -> readProperties(properties);
                case "id" -> readProperty("id", properties);
                case "arcs", "objects" ->
                    throw InputException.of("error.topojson").at(file);
                default -> json.skipChildren();
            }
        }
        if (!rings.isEmpty()) {
            shapes.add(new Boundaries.Shape(properties, List.copyOf(rings)));
        }
    }

    private void readFeatures() throws IOException {
        expect(JsonToken.START_ARRAY, "error.geojson-features-expected");
        while (json.nextToken() != JsonToken.END_ARRAY) {
            requireAtMost(MOST_FEATURES, ++features, "error.too-many-features");
            readFeature();
        }
    }

    private void readProperties(Map<String, String> properties) throws IOException {
        if (json.currentToken() != JsonToken.START_OBJECT) {
            json.skipChildren();
            return;
        }
        for (String name = json.nextFieldName(); name != null; name = json.nextFieldName()) {
            json.nextToken();
            readProperty(name, properties);
        }
    }

    private void readProperty(String name, Map<String, String> properties) throws IOException {
        JsonToken value = json.currentToken();
        if ((value == JsonToken.VALUE_STRING || value.isNumeric()) && json.getTextLength() <= LONGEST_NAME) {
            requireAtMost(MOST_PROPERTIES, ++propertyCount, "properties");
            properties.put(name, RawRow.tidy(json.getText()));
        }
        json.skipChildren();
    }

    private void readGeometry(List<double[]> rings) throws IOException {
        expect(JsonToken.START_OBJECT, "error.geojson-geometry-expected");
        String type = "";
        List<double[]> lines = new ArrayList<>();
        for (String member = json.nextFieldName(); member != null; member = json.nextFieldName()) {
            boolean isList = json.nextToken() == JsonToken.START_ARRAY;
            if (member.equals("coordinates") && isList) {
                readCoordinates(lines);
            } else if (member.equals("geometries") && isList) {
                while (json.nextToken() != JsonToken.END_ARRAY) {
                    readGeometry(rings);
                }
            } else {
                type = member.equals("type") ? json.getText() : type;
                json.skipChildren();
            }
        }
        if (type.equals("Polygon") || type.equals("MultiPolygon")) {
            lines.stream().filter(ring -> ring.length >= 6).forEach(rings::add);
        }
    }

    /** Returns x and y if the list is a position. Otherwise it adds each list of positions in it to {@code lines}. */
    private double[] readCoordinates(List<double[]> lines) throws IOException {
        if (json.nextToken().isNumeric()) {
            requireAtMost(MOST_POSITIONS, ++positions, "error.too-many-positions");
            double x = number();
            json.nextToken();
            double y = number();
            while (json.nextToken() != JsonToken.END_ARRAY) {
                json.skipChildren();
            }
            return new double[] {x, y};
        }
        DoubleStream.Builder line = DoubleStream.builder();
        for (; json.currentToken() != JsonToken.END_ARRAY; json.nextToken()) {
            expect(JsonToken.START_ARRAY, "error.geojson-position-expected");
            Arrays.stream(readCoordinates(lines)).forEach(line);
        }
        double[] ring = line.build().toArray();
        if (ring.length > 0) {
            lines.add(ring);
        }
        return new double[0];
    }

    private double number() throws IOException {
        if (!json.currentToken().isNumeric() || !Double.isFinite(json.getDoubleValue())) {
            throw error("error.geojson-position-expected");
        }
        return json.getDoubleValue();
    }

    private void expect(JsonToken token, String key) {
        if (json.currentToken() != token) {
            throw error(key);
        }
    }

    private void requireAtMost(int limit, int count, String key) {
        if (count > limit) {
            throw InputException.of(key, limit).at(file);
        }
    }

    private InputException error(String key) {
        Message line = Places.line(file, json.currentLocation().getLineNr());
        return InputException.of(key)
                .at(features > 0 ? Message.of("place.feature", line, String.valueOf(features)) : line);
    }
}
