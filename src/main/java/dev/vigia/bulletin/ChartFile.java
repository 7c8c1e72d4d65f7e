package dev.vigia.bulletin;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import dev.vigia.Language;
import dev.vigia.Names;
import dev.vigia.render.Chart;
import dev.vigia.render.Texts;
import dev.vigia.render.Wordings;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/**
 * Publishes the charts of one part of a run as JSON, from which the console draws them. The file belongs to that part,
 * so it has the same readers as the part's PDF.
 */
public final class ChartFile {
    /** How the name of the file ends. */
    public static final String SUFFIX = "-charts.json";

    /** As a number of decimals, this keeps six significant digits and every digit before the decimal mark. */
    public static final int SIGNIFICANT = -1;

    private static final int SIGNIFICANT_DIGITS = 6;

    /**
     * One chart that a reader can choose. It must hold only figures that may be published, and NaN for the others.
     *
     * @param title names the stratum, series or product, with the unit if it has one
     * @param decimals how many the figures are published with, or {@link #SIGNIFICANT}
     */
    public record Entry(String title, Chart chart, int decimals) {}

    private ChartFile() {}

    /**
     * Returns the file of {@code part}. The first chart is also the small one on the console's home page.
     *
     * @param charts gives the same charts and layers in each language
     */
    public static Bulletin.Output of(
            WorkspaceSettings settings, Bulletin.Part part, Function<Texts, List<Entry>> charts) {
        Wordings<List<Entry>> all = settings.inEveryLanguage(charts);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (JsonGenerator out = new JsonFactory().createGenerator(bytes)) {
            out.writeStartObject();
            out.writeArrayFieldStart("charts");
            for (int i = 0; i < all.english().size(); i++) {
                int index = i;
                write(all.map(entries -> entries.get(index)), out);
            }
            out.writeEndArray();
            out.writeEndObject();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        String prefix = part.name().equals(Bulletin.WHOLE) ? "" : "-" + part.name();
        return new Bulletin.Output(prefix + SUFFIX, bytes.toByteArray(), part.name(), "");
    }

    private static void write(Wordings<Entry> entry, JsonGenerator out) throws IOException {
        Entry english = entry.english();
        out.writeStartObject();
        writeText("title", entry.map(Entry::title), out);
        out.writeStringField("axis", Names.of(english.chart.axis()));
        out.writeBooleanField("from_zero", english.chart.fromZero());
        out.writeArrayFieldStart("layers");
        for (int i = 0; i < english.chart.layers().size(); i++) {
            int index = i;
            Chart.Layer layer = english.chart.layers().get(i);
            Chart.Style style = layer.style();
            out.writeStartObject();
            writeText("label", entry.map(each -> each.chart.layers().get(index).label()), out);
            out.writeStringField("style", Names.of(style));
            writeNumbers("x", layer, Chart.Point::x, SIGNIFICANT, out);
            writeNumbers("y", layer, Chart.Point::y, style == Chart.Style.PERIODS ? 1 : english.decimals, out);
            if (style == Chart.Style.WIDE_BAND || style == Chart.Style.NARROW_BAND) {
                writeNumbers("top", layer, Chart.Point::top, english.decimals, out);
            }
            out.writeEndObject();
        }
        out.writeEndArray();
        out.writeEndObject();
    }

    private static void writeText(String name, Wordings<String> text, JsonGenerator out) throws IOException {
        out.writeObjectFieldStart(name);
        for (Language language : text.languages()) {
            out.writeStringField(language.code(), text.in(language));
        }
        out.writeEndObject();
    }

    private static void writeNumbers(
            String name, Chart.Layer layer, ToDoubleFunction<Chart.Point> part, int decimals, JsonGenerator out)
            throws IOException {
        out.writeArrayFieldStart(name);
        for (Chart.Point point : layer.points()) {
            double value = part.applyAsDouble(point);
            if (Double.isFinite(value)) {
                out.writeNumber(rounded(BigDecimal.valueOf(value), decimals)
                        .stripTrailingZeros()
                        .toPlainString());
            } else {
                out.writeNull();
            }
        }
        out.writeEndArray();
    }

    private static BigDecimal rounded(BigDecimal exact, int decimals) {
        return decimals == SIGNIFICANT
                ? exact.round(new MathContext(Math.max(SIGNIFICANT_DIGITS, exact.precision() - exact.scale())))
                : exact.setScale(decimals, RoundingMode.HALF_UP);
    }
}
