package dev.vigia.render;

import static java.util.Objects.requireNonNull;

import com.lowagie.text.pdf.BaseFont;
import com.lowagie.text.pdf.FontMapper;
import java.awt.Font;
import java.awt.FontFormatException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.SecureRandom;
import java.util.stream.IntStream;

/** The embedded font, for the text of a PDF and for its charts. Nothing depends on the fonts of the system. */
final class Typeface implements FontMapper {
    static final String FAMILY = "Vigia";
    static final String REGULAR_FILE = "net/sf/jasperreports/fonts/dejavu/DejaVuSansCondensed.ttf";
    static final String BOLD_FILE = "net/sf/jasperreports/fonts/dejavu/DejaVuSansCondensed-Bold.ttf";
    static final Typeface INSTANCE = new Typeface();

    private final BaseFont regular;
    private final BaseFont bold;
    private final Font chartFont;

    private Typeface() {
        try {
            byte[] regularBytes = bytes(REGULAR_FILE);
            regular = embed(REGULAR_FILE, regularBytes);
            bold = embed(BOLD_FILE, bytes(BOLD_FILE));
            allowNoSystemFonts();
            chartFont = Font.createFont(Font.TRUETYPE_FONT, new ByteArrayInputStream(regularBytes));
        } catch (IOException | FontFormatException e) {
            throw new IllegalStateException("the bundled font cannot be loaded", e);
        }
    }

    private static byte[] bytes(String resource) throws IOException {
        try (InputStream font = requireNonNull(Typeface.class.getClassLoader().getResourceAsStream(resource))) {
            return font.readAllBytes();
        }
    }

    private static BaseFont embed(String name, byte[] bytes) throws IOException {
        BaseFont font = BaseFont.createFont(name, BaseFont.IDENTITY_H, BaseFont.EMBEDDED, false, bytes, null);
        font.setIncludeCidSet(false);
        // The tag of an embedded subset is otherwise drawn at random, and no two runs would give the same file.
        font.setSecureRandom(new SecureRandom() {
            @Override
            public double nextDouble() {
                return 0;
            }
        });
        return font;
    }

    /** On Linux, Java refuses to load any font when the system has none, unless it is given a configuration. */
    private static void allowNoSystemFonts() throws IOException {
        System.setProperty("java.awt.headless", System.getProperty("java.awt.headless", "true"));
        if (System.getProperty("sun.awt.fontconfig") == null
                && System.getProperty("os.name").equals("Linux")) {
            Path configuration = Files.createTempFile("vigia-fonts", ".properties");
            configuration.toFile().deleteOnExit();
            Files.writeString(configuration, "version=1\nsequence.allfonts=default\n");
            System.setProperty("sun.awt.fontconfig", configuration.toString());
        }
    }

    BaseFont regular() {
        return regular;
    }

    BaseFont bold() {
        return bold;
    }

    Font forCharts(float size) {
        return chartFont.deriveFont(size);
    }

    private boolean lacks(int character) {
        return character > '~' && !Character.isISOControl(character) && !regular.charExists(character);
    }

    IntStream lacking(String text) {
        return text.codePoints().filter(this::lacks).distinct();
    }

    /** Replaces each character that the font lacks, which would otherwise vanish, with the replacement mark. */
    String printable(String text) {
        return text.codePoints()
                .map(character -> character == '\n'
                        ? character
                        : Character.isISOControl(character) ? ' ' : lacks(character) ? '\uFFFD' : character)
                .collect(StringBuilder::new, StringBuilder::appendCodePoint, StringBuilder::append)
                .toString();
    }

    @Override
    public BaseFont awtToPdf(Font font) {
        return regular;
    }

    @Override
    public Font pdfToAwt(BaseFont font, int size) {
        return forCharts(size);
    }
}
