package dev.vigia.web.chart;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.vigia.Names;
import dev.vigia.bulletin.ChartFile;
import dev.vigia.delivery.Json;
import dev.vigia.render.Chart;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One chart of a run, as {@link ChartFile} published it. A null is a figure that is absent or withheld. */
record PublishedChart(Map<String, String> title, String axis, boolean fromZero, List<Layer> layers) {
    /** {@code top} is null unless the layer is a band. */
    record Layer(
            Map<String, String> label,
            String style,
            List<Double> x,
            List<@Nullable Double> y,
            @Nullable List<@Nullable Double> top) {
        boolean isPeriods() {
            return style.equals(Names.of(Chart.Style.PERIODS));
        }
    }

    private record File(List<PublishedChart> charts) {}

    static List<PublishedChart> allIn(byte[] file) {
        return Json.read(new String(file, UTF_8), File.class).orElseThrow().charts;
    }

    boolean isDated() {
        return axis.equals(Names.of(Chart.Axis.DATES));
    }
}
