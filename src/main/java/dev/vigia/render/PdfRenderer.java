package dev.vigia.render;

import dev.vigia.InputException;
import dev.vigia.Message;
import dev.vigia.workspace.Workspace;
import java.awt.Color;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.apache.commons.text.StringEscapeUtils;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Document;
import org.xhtmlrenderer.extend.ReplacedElement;
import org.xhtmlrenderer.extend.UserAgentCallback;
import org.xhtmlrenderer.layout.LayoutContext;
import org.xhtmlrenderer.pdf.ITextFontResolver;
import org.xhtmlrenderer.pdf.ITextOutputDevice;
import org.xhtmlrenderer.pdf.ITextRenderer;
import org.xhtmlrenderer.pdf.ITextReplacedElementFactory;
import org.xhtmlrenderer.pdf.ITextTextRenderer;
import org.xhtmlrenderer.pdf.ITextUserAgent;
import org.xhtmlrenderer.render.BlockBox;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

/** Turns a template and its figures into a PDF. It loads nothing but templates: no network, no other file. */
public final class PdfRenderer {
    private static final String LOGO = "/vigia-logo";

    private static final int MOST_GLYPHS_NAMED = 20;
    private final Templates templates;

    public PdfRenderer(Workspace workspace) {
        templates = new Templates(workspace);
    }

    /** Refuses templates or messages that cannot be parsed. */
    public static void check(Workspace workspace) {
        Templates templates = new Templates(workspace);
        workspace.definitions().files().keySet().stream()
                .filter(path -> path.matches("report-templates/.*\\.ftlx"))
                .forEach(path -> templates.parse(path.substring(path.indexOf('/') + 1)));
        workspace.languages().all().forEach(language -> new Texts(language).dateline(LocalDate.EPOCH));
    }

    /** The charts of one document. A template calls {@code charts.place(chart)} for the id to put in its element. */
    public static final class Charts {
        private final List<ChartElement.Painter> placed = new ArrayList<>();
        private final Texts texts;
        private final Brand brand;

        private Charts(Texts texts, Brand brand) {
            this.texts = texts;
            this.brand = brand;
        }

        public int place(Chart chart) {
            return add((graphics, width, height) ->
                    ChartPainter.paint(chart, texts, Color.decode(brand.colour()), graphics, width, height));
        }

        public int place(RegionMap map) {
            return add(map::paint);
        }

        private int add(ChartElement.Painter painter) {
            placed.add(painter);
            return placed.size() - 1;
        }
    }

    /** The template sees {@code cover}, the figures as {@code report}, and the texts as {@code t}. */
    public byte[] render(String template, Cover cover, Object report, Texts texts) {
        Charts charts = new Charts(texts, cover.brand());
        String page = templates.fill(template, Map.of("cover", cover, "report", report, "t", texts, "charts", charts));
        ITextOutputDevice device = new ITextOutputDevice(ITextRenderer.DEFAULT_DOTS_PER_POINT);
        ITextRenderer renderer = new ITextRenderer(
                ITextRenderer.DEFAULT_DOTS_PER_POINT,
                ITextRenderer.DEFAULT_DOTS_PER_PIXEL,
                device,
                new Offline(device, cover.brand()),
                fonts(),
                new ChartFactory(device, charts),
                new ITextTextRenderer());
        renderer.setListener(new ArchivalPdf(page, texts.language()));
        return renderer.createPDF(parse(Typeface.INSTANCE.printable(withNoteOnGlyphs(page, texts)), template));
    }

    private static String withNoteOnGlyphs(String page, Texts texts) {
        String lacking = Typeface.INSTANCE
                .lacking(page)
                .limit(MOST_GLYPHS_NAMED)
                .mapToObj(character -> String.format(Locale.ROOT, "U+%04X", character))
                .collect(Collectors.joining(" "));
        return lacking.isEmpty()
                ? page
                : page.replace(
                        "</body>",
                        "<p class=\"note further\">" + StringEscapeUtils.escapeXml10(texts.say("glyphs", lacking))
                                + "</p></body>");
    }

    private static ITextFontResolver fonts() {
        ITextFontResolver fonts = new ITextFontResolver();
        fonts.addFont(Typeface.INSTANCE.regular(), Typeface.REGULAR_FILE, Typeface.FAMILY);
        fonts.addFont(Typeface.INSTANCE.bold(), Typeface.BOLD_FILE, Typeface.FAMILY);
        return fonts;
    }

    private static Document parse(String page, String template) {
        try {
            DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultNSInstance();
            factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
            DocumentBuilder parser = factory.newDocumentBuilder();
            parser.setErrorHandler(new DefaultHandler());
            return parser.parse(new InputSource(new StringReader(page)));
        } catch (SAXException e) {
            throw InputException.of("error.malformed-xhtml", Message.about(e)).at("report-templates/" + template);
        } catch (IOException | ParserConfigurationException e) {
            throw new IllegalStateException(e);
        }
    }

    private static final class Offline extends ITextUserAgent {
        private static final String BASE_STYLES = "/resources/css/XhtmlNamespaceHandler.css";

        private final Brand brand;

        Offline(ITextOutputDevice device, Brand brand) {
            super(device, ITextRenderer.DEFAULT_DOTS_PER_PIXEL);
            this.brand = brand;
        }

        @Override
        protected @Nullable InputStream resolveAndOpenStream(@Nullable String uri) {
            if (uri != null && uri.endsWith(LOGO) && brand.logo().isPresent()) {
                return new ByteArrayInputStream(brand.logo().get().image());
            }
            // The library's own style sheet, which says what a table or a heading is, comes this way too.
            return uri != null && uri.endsWith(BASE_STYLES)
                    ? ITextRenderer.class.getResourceAsStream(BASE_STYLES)
                    : null;
        }
    }

    private static final class ChartFactory extends ITextReplacedElementFactory {
        private final Charts charts;

        ChartFactory(ITextOutputDevice device, Charts charts) {
            super(device);
            this.charts = charts;
        }

        @Override
        public @Nullable ReplacedElement createReplacedElement(
                LayoutContext context, BlockBox box, UserAgentCallback agent, int width, int height) {
            String id = box.getElement() == null ? "" : box.getElement().getAttribute("data-chart");
            if (!id.isEmpty()) {
                return new ChartElement(charts.placed.get(Integer.parseInt(id)), width, height);
            }
            return box.getElement() != null
                            && box.getElement().getAttribute("src").endsWith(LOGO)
                    ? super.createReplacedElement(context, box, agent, width, height)
                    : null;
        }
    }
}
