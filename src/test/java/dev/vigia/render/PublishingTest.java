package dev.vigia.render;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpServer;
import dev.vigia.Cli;
import dev.vigia.Sandbox;
import dev.vigia.workspace.Outputs;
import java.awt.image.BufferedImage;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.apache.pdfbox.text.TextPosition;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.verapdf.gf.foundry.VeraGreenfieldFoundryProvider;
import org.verapdf.pdfa.Foundries;
import org.verapdf.pdfa.PDFAParser;
import org.verapdf.pdfa.PDFAValidator;
import org.verapdf.pdfa.flavours.PDFAFlavour;

/** What a PDF must be to be published, whatever goes into it. Those made here are left in {@code target/published}. */
class PublishingTest {
    private static final String LONG = "Unidade Local de Saúde do Nordeste Transmontano e Terras de Miranda do Douro ";
    private static final double MARGIN_POINTS = 30;

    @TempDir
    Path folder;

    private static void assertFitToPublish(Path file) throws Exception {
        Outputs.write(Path.of("target/published").resolve(file.getFileName()), Files.readAllBytes(file));
        VeraGreenfieldFoundryProvider.initialise();
        try (PDFAParser parser = Foundries.defaultInstance().createParser(file.toFile());
                PDFAValidator validator = Foundries.defaultInstance().createValidator(PDFAFlavour.PDFA_2_B, false)) {
            assertThat(validator.validate(parser).getFailedChecks())
                    .as(file.toString())
                    .isEmpty();
        }
        try (PDDocument pdf = Loader.loadPDF(file.toFile())) {
            assertThat(pdf.getDocumentInformation().getTitle()).isNotBlank();
            assertThat(pdf.getDocumentCatalog().getLanguage())
                    .startsWith(file.toString().endsWith("-pt.pdf") ? "pt" : "en");
            StringBuilder outside = new StringBuilder();
            new PDFTextStripper() {
                @Override
                protected void processTextPosition(TextPosition glyph) {
                    if (!glyph.getUnicode().isBlank()
                            && (glyph.getX() < MARGIN_POINTS || glyph.getX() > glyph.getPageWidth() - MARGIN_POINTS)) {
                        outside.append(glyph.getUnicode());
                    }
                }
            }.getText(pdf);
            assertThat(outside).as("text in the margins of " + file).isEmpty();
        }
    }

    private static void assertAllFit(Sandbox sandbox, int count) throws Exception {
        assertThat(sandbox.files("out", ".pdf")).hasSize(count);
        for (Path file : sandbox.files("out", ".pdf")) {
            assertFitToPublish(file);
        }
    }

    @Tag("slow")
    @Test
    void everyKindOfReportIsPdfAInTheOrganisationsNameAndColours() throws Exception {
        Sandbox sandbox = Sandbox.example(folder);
        BufferedImage logo = new BufferedImage(300, 100, BufferedImage.TYPE_INT_ARGB);
        IntStream.range(0, 300 * 100).forEach(pixel -> logo.setRGB(pixel % 300, pixel / 300, 0x80006633));
        ImageIO.write(logo, "png", sandbox.file("config/logo.png").toFile());
        sandbox.write("config/vigia.yaml", "organisation: " + LONG + "\nlogo: config/logo.png\ncolour: '006633'\n");
        sandbox.vigia("run").succeeded();
        assertAllFit(sandbox, 10);
        assertThat(Cli.pdfText(sandbox.files("out", ".pdf").get(0))).containsIgnoringCase("Unidade Local de Saúde");
    }

    @Test
    void fortyStrataWithLongNamesAllAppear() throws Exception {
        Sandbox sandbox = Sandbox.small(folder, "");
        Random random = new Random(4);
        StringBuilder deaths = new StringBuilder("date,region,deaths\n");
        LocalDate.of(2023, 1, 1)
                .datesUntil(LocalDate.of(2025, 1, 1))
                .forEach(day -> IntStream.range(10, 50)
                        .forEach(region -> deaths.append(day + "," + LONG + "R" + region + ","
                                + (20 + random.nextInt(15) + (day.isAfter(LocalDate.of(2024, 12, 26)) ? 30 : 0))
                                + "\n")));
        sandbox.write("deaths.csv", deaths.toString());
        sandbox.write(
                "config/reports/strata.yaml", "kind: mortality\nfeed: deaths.csv\ntitle: " + LONG.repeat(2) + "\n");
        sandbox.vigia("run", "strata", "--as-of", "2025-01-01").succeeded();
        assertAllFit(sandbox, 1);
        assertThat(Cli.pdfText(sandbox.files("out", ".pdf").get(0)))
                .contains(
                        IntStream.range(10, 50).mapToObj(region -> "R" + region).toList());
    }

    @Test
    void aSinglePointAnUnbrokenNameAndAGlyphThatTheFontLacksAreShown() throws Exception {
        Sandbox sandbox = Sandbox.small(folder, "");
        sandbox.write(
                "data/beds.csv",
                "date,病床 beds," + "x".repeat(150) + ",lonely\n2024-12-30,120,450,\n2024-12-31,123,456,7\n");
        sandbox.write("config/reports/beds.yaml", "kind: forecast\ndata: data/beds.csv\nhorizon: 7\n");
        sandbox.write(
                "prices.csv",
                "date,product,real_price,selling_price,volume\n2024-12-01," + "y".repeat(90) + ",20,19,1000\n");
        sandbox.write("config/reports/prices.yaml", "kind: prices\ndata: prices.csv\n");
        sandbox.vigia("run", "--as-of", "2025-01-01").succeeded();
        assertAllFit(sandbox, 3);
        assertThat(Cli.pdfText(sandbox.file("out/beds-2025-01-01-en.pdf")))
                .contains("\uFFFD\uFFFD beds", "123", "too few or faulty: lonely", "the font lacks (U+75C5 U+5E8A)");
    }

    private Cli runWith(String body) {
        Sandbox sandbox = Sandbox.small(folder.resolve("workspace"), "");
        sandbox.write(
                "report-templates/forecast.ftlx",
                "<html xmlns=\"http://www.w3.org/1999/xhtml\"><head><title>Own</title><style>body { font-family: Vigia }</style></head><body>"
                        + body + "</body></html>");
        return sandbox.vigia("run", "--as-of", "2025-01-01");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "${'freemarker.template.utility.ObjectConstructor'?new()('java.util.Date')}",
                "${report.class.classLoader}",
                "${report?api}",
                "<#include '../data/beds.csv'>",
                "<#include '/../config/vigia.yaml'>"
            })
    void aTemplateReachesNoClassAndNoOtherFile(String body) {
        assertThat(runWith(body).refusal()).contains("report-templates/forecast.ftlx");
    }

    @Test
    void oneTemplateIsOverriddenAloneAndLoadsNothingFromOutside() throws Exception {
        AtomicInteger requests = new AtomicInteger();
        HttpServer server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.createContext("/", exchange -> {
            requests.incrementAndGet();
            exchange.close();
        });
        server.start();
        try {
            String site = "http://127.0.0.1:" + server.getAddress().getPort();
            Path styles = Files.writeString(folder.resolve("outside.css"), "p::after { content: 'LEAKED' }");
            runWith("<style>@import url('" + styles.toUri() + "'); @import url('" + site
                            + "/a.css');</style><p style=\"background: url(" + site
                            + "/b.png)\">Our own page</p><img src=\"" + site + "/c.png\"/>")
                    .succeeded();
        } finally {
            server.stop(0);
        }
        assertThat(Cli.pdfText(folder.resolve("workspace/out/beds-2025-01-01-en.pdf")))
                .contains("Our own page")
                .doesNotContain("LEAKED");
        assertThat(requests).hasValue(0);
    }
}
