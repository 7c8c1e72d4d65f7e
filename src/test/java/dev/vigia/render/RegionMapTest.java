package dev.vigia.render;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.vigia.InputException;
import dev.vigia.input.Boundaries;
import dev.vigia.input.GeoJsonFile;
import dev.vigia.input.RegionMatch;
import dev.vigia.input.Source;
import dev.vigia.render.RegionMap.Fill;
import dev.vigia.render.RegionMap.Shade;
import java.awt.geom.Rectangle2D;
import java.io.ByteArrayInputStream;
import java.util.List;
import java.util.Map;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.w3c.dom.Document;

class RegionMapTest {
    private static final Map<Shade, String> LEGEND =
            Map.of(Shade.HIGH, "High", Shade.WITHHELD, "Withheld", Shade.NO_DATA, "No data");

    private static Boundaries read(String json) {
        return GeoJsonFile.read(
                Source.ofBytes("map.json", json.replace('\'', '"').getBytes(UTF_8)));
    }

    private static Boundaries collection(String... features) {
        return read("{'features':[" + String.join(",", features) + "],'type':'FeatureCollection'}");
    }

    /** A square of one unit, with the geometry's type after its coordinates. */
    private static String square(String properties, int x, int y) {
        return "{'properties':{" + properties + "},'geometry':{'coordinates':[[[" + x + "," + y + ",0],[" + (x + 1)
                + "," + y + "],[" + (x + 1) + "," + (y + 1) + "],[" + x + "," + (y + 1) + "]]],'type':'Polygon'}}";
    }

    private static List<Rectangle2D> boxes(String... features) {
        return MapProjection.of(collection(features)).outlines().stream()
                .map(outline -> outline.getBounds2D())
                .toList();
    }

    @Test
    void regionsAreFoundByThePropertyThatNamesThemAndNeverByLikeness() {
        RegionMatch match = collection(
                        square("'code':1,'nome':'ACORES'", 0, 0),
                        square("'code':2,'nome':'Norte'", 1, 0),
                        square("'code':3,'nome':'Centre'", 2, 0),
                        "{'properties':{'nome':'Centro'},'geometry':{'type':'Point','coordinates':[2,0]}}")
                .match(List.of("Norte", "Centro", "Açores"), null);
        assertThat(match.regionOfShape()).isEqualTo(Map.of(0, "Açores", 1, "Norte"));
        assertThat(match.regionsWithoutShape()).containsExactly("Centro");
        assertThat(match.shapesWithoutRegion()).containsExactly("Centre");
    }

    @Test
    void twoFeaturesOfOneNameAreOneRegionOnlyIfThePropertyIsStated() {
        Boundaries towns = collection(
                square("'id':1,'name':'Lagoa'", 0, 0),
                square("'id':2,'name':'Lagoa'", 1, 0),
                square("'id':3,'name':'Faro'", 2, 0));
        assertThat(towns.match(List.of("Lagoa", "Faro"), null).regionsWithoutShape())
                .containsExactly("Lagoa");
        assertThat(towns.match(List.of("Lagoa", "Faro"), "name").regionOfShape())
                .hasSize(3);
    }

    @Test
    void propertiesThatDisagreeAreRefused() {
        Boundaries map = collection(square("'old':1,'new':2", 0, 0), square("'old':2,'new':1", 1, 0));
        assertThatThrownBy(() -> map.match(List.of("1", "2"), null)).hasMessageContaining("differently: old, new");
        assertThatThrownBy(() -> map.match(List.of("Norte"), null)).hasMessageContaining("no feature has the name");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            <kml/>                                   | line 1: this is not valid JSON
            ``                                       | a GeoJSON object was expected
            {'features':[{'geometry':{               | cut short
            {'type':'Topology','objects':{}}         | TopoJSON
            {'features':[{'geometry':null}]}         | no feature with a polygon
            {'features':[]} {'features':[]}          | one FeatureCollection
            {'features':[{'geometry':{'coordinates':[[['1','2']]]}}]}                  | feature 1: a position of two
            {'geometry':{'type':'Polygon','coordinates':[[[35,139],[36,139],[36,140]]]}} | longitude first
            """)
    void aFileThatIsNoMapIsRefusedWithItsCause(String json, String cause) {
        assertThatThrownBy(() -> read(json)).isInstanceOf(InputException.class).hasMessageContaining(cause);
    }

    @Test
    void tooManyFeaturesAreRefused() {
        assertThatThrownBy(() -> collection("{},".repeat(20_000) + "{}")).hasMessageContaining("20,000 features");
    }

    @Test
    void aDegreeAtSixtyNorthIsHalfAsWideAsItIsTall() {
        Rectangle2D box = boxes(square("", 10, 60)).get(0);
        assertThat(box.getWidth() / box.getHeight()).isCloseTo(0.5, withinPercentage(1));
    }

    @Test
    void northIsUpAndNeighboursAcrossTheDateLineStayNeighbours() {
        List<Rectangle2D> boxes = boxes(square("", 179, 0), square("", -180, 0), square("", 179, 1));
        assertThat(boxes.get(1).getCenterX() - boxes.get(0).getCenterX())
                .isCloseTo(Math.toRadians(1), withinPercentage(1));
        assertThat(boxes.get(2).getCenterY()).isLessThan(boxes.get(0).getCenterY());
    }

    @Test
    void aDistantIslandIsBroughtCloserBehindACut() {
        MapProjection map = MapProjection.of(collection(square("", 500_000, 4_000), square("", 400_000, 4_000)));
        assertThat(map.bounds().getWidth()).isBetween(2.0, 2.5);
        assertThat(map.cuts()).hasSize(1);
        assertThat(map.cuts().get(0).getX1())
                .isStrictlyBetween(
                        map.outlines().get(1).getBounds2D().getMaxX(),
                        map.outlines().get(0).getBounds2D().getMinX());
    }

    @Test
    void aWithheldFigureIsNowhereInTheSvgAndNamesStayText() throws Exception {
        String name = "<script>A & B";
        RegionMatch match = collection(square("'name':'" + name + "'", 0, 0), square("'name':'Small'", 1, 0))
                .match(List.of(name, "Small"), null);
        String svg = RegionMap.of(
                        match,
                        region -> region.equals(name) ? new Fill(Shade.HIGH, "+31%") : new Fill(Shade.WITHHELD, "+77%"),
                        LEGEND)
                .toSvg("Excess");
        Document document = DocumentBuilderFactory.newDefaultInstance()
                .newDocumentBuilder()
                .parse(new ByteArrayInputStream(svg.getBytes(UTF_8)));
        assertThat(document.getDocumentElement().getTextContent())
                .contains(name + " · +31% · High", "Small · Withheld")
                .doesNotContain("+77%", "No data");
    }

    @Test
    void theDemosMapHasEverySimulatedRegion() {
        RegionMatch match = GeoJsonFile.read(new Source(
                        "demo", () -> RegionMapTest.class.getResourceAsStream("/dev/vigia/simulation/country.geojson")))
                .match(List.of("Norte", "Centro", "LVT", "Alentejo", "Algarve", "Açores", "Madeira"), null);
        assertThat(match.regionsWithoutShape()).isEmpty();
        assertThat(match.shapesWithoutRegion()).isEmpty();
    }
}
