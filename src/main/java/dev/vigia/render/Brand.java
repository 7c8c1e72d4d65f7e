package dev.vigia.render;

import dev.vigia.InputException;
import dev.vigia.input.Source;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Iterator;
import java.util.Locale;
import java.util.Optional;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;

/**
 * An organisation's look.
 *
 * @param colour of headings, rules and the main line of charts, like "#12355b"
 */
public record Brand(String colour, Optional<Logo> logo) {
    public static final Brand NONE = new Brand("#12355b", Optional.empty());

    private static final double LEAST_CONTRAST = 3;

    /** A PNG or JPEG image, and its width over its height. */
    public record Logo(byte[] image, double aspect) {
        private static final int MOST_PIXELS = 16_000_000;

        public static Logo read(Source source) {
            byte[] image = source.bytes();
            try (ImageInputStream stream = new MemoryCacheImageInputStream(new ByteArrayInputStream(image))) {
                Iterator<ImageReader> readers = ImageIO.getImageReaders(stream);
                if (readers.hasNext()) {
                    ImageReader reader = readers.next();
                    reader.setInput(stream);
                    // A CMYK image would break the PDF's promise of RGB colour.
                    if (reader.getFormatName().matches("(?i)png|jpeg")
                            && (long) reader.getWidth(0) * reader.getHeight(0) <= MOST_PIXELS
                            && reader.read(0).getColorModel().getNumColorComponents() <= 3) {
                        return new Logo(image, (double) reader.getWidth(0) / reader.getHeight(0));
                    }
                }
                throw new IOException("not a usable image");
            } catch (IOException e) {
                throw InputException.of("error.unusable-logo").at(source.name());
            }
        }
    }

    /** Refuses a colour that headings could not be read in, by the contrast ratio of WCAG 2. */
    public static String colour(String text) {
        if (!text.matches("#?\\p{XDigit}{6}")) {
            throw InputException.of("error.not-a-colour", text);
        }
        String digits = text.replace("#", "").toLowerCase(Locale.ROOT);
        double luminance = 0.2126 * linear(digits, 0) + 0.7152 * linear(digits, 2) + 0.0722 * linear(digits, 4);
        if (1.05 / (luminance + 0.05) < LEAST_CONTRAST) {
            throw InputException.of("error.colour-too-pale", text);
        }
        return "#" + digits;
    }

    private static double linear(String digits, int at) {
        double level = Integer.parseInt(digits, at, at + 2, 16) / 255.0;
        return level <= 0.04045 ? level / 12.92 : Math.pow((level + 0.055) / 1.055, 2.4);
    }
}
