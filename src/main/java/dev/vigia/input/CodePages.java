package dev.vigia.input;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.mozilla.universalchardet.UniversalDetector;

/**
 * Recognises the code page of a text that is not Unicode. A table has too few words for statistics of letters to tell
 * the Latin code pages apart, so one of those is accepted only if it spells every word in some language's alphabet.
 * Other scripts are left to juniversalchardet.
 */
final class CodePages {
    static final Charset WESTERN = Charset.forName("windows-1252");

    private static final int MOST_WORDS = 2_000;
    private static final int LONGEST_WORD = 200;
    /** With fewer bytes outside ASCII, the detector confuses one script with another. */
    private static final int FEWEST_BYTES_TO_DETECT = 16;
    /** The share of the words that must be well spelt. A long list of names has a few foreign ones. */
    private static final double WELL_SPELT = 0.95;

    /** Portuguese, Spanish, French, Italian and Catalan, German and Dutch, and the Nordic languages. */
    private static final List<String> WESTERN_ALPHABETS =
            List.of("áàâãçéêíóôõúü", "áéíñóúü", "àâæçéèêëîïôœùûüÿ", "àçèéìíïòóùú", "äöüßéëï", "åäöæøé");
    /** Polish, Czech and Slovak, Hungarian, Romanian, and the South Slavic languages. */
    private static final List<String> CENTRAL_ALPHABETS =
            List.of("ąćęłńóśźż", "áäčďéěíĺľňóôŕřšťúůýž", "áéíóöőúüű", "ăâîşţ", "čćđšž");

    private record Latin(String name, List<String> alphabets) {}

    private static final List<Latin> OTHER_LATIN = List.of(
            new Latin("windows-1252", List.of("áæðéíóöøúýþ")),
            new Latin("windows-1250", CENTRAL_ALPHABETS),
            new Latin("ISO-8859-2", CENTRAL_ALPHABETS),
            new Latin("windows-1254", List.of("âçğıîöşûü\u0307")),
            new Latin("windows-1257", List.of("ąčęėįšųūž", "āčēģīķļņšūž", "äõöüšž")),
            new Latin("IBM850", WESTERN_ALPHABETS),
            new Latin("x-MacRoman", WESTERN_ALPHABETS));

    /** Signs that tables use, where they can stand: between words, before a word, or after one. */
    private static final Pattern SIGNS =
            Pattern.compile("[\u00A0\u00AD’´–—·°º×]|(?<!\\p{L})[€£¥§µ±«‘“„¿¡©•½¼¾]|[ª²³¹€£‰»”“…®™†](?!\\p{L})");

    private static final Pattern NOT_A_WORD = Pattern.compile("[\\p{ASCII}&&\\P{L}]+");
    /** A capital in the middle of a word, or a run of accented letters that no Latin word has. */
    private static final Pattern MISSPELT_LATIN = Pattern.compile(
            "\\p{Ll}[\\p{Lu}&&\\P{ASCII}]|\\p{L}[\\p{Lu}&&\\P{ASCII}]\\p{Ll}|\\P{ASCII}{5}|^\\P{ASCII}{2,}$");

    /** The letters of another script are not mixed with Latin ones, and have capitals only at the start or throughout. */
    private static final Pattern MISSPELT_ALPHABETIC = Pattern.compile(
            "\\p{Ll}\\p{Lu}|\\p{Lu}{2}\\p{Ll}{2}|[a-zA-Z]\\P{ASCII}|\\P{ASCII}[a-zA-Z]|[\\p{So}\\p{Cc}&&[^№°]]");

    private CodePages() {}

    /** Returns the code page, if the evidence for one is good. */
    static Optional<Charset> recognise(InputStream text) throws IOException {
        byte[] sample = wordsOutsideAscii(text);
        if (spells(sample, WESTERN, WESTERN_ALPHABETS)) {
            return Optional.of(WESTERN);
        }
        Map<String, Charset> readings = new LinkedHashMap<>();
        for (Latin page : OTHER_LATIN) {
            if (Charset.isSupported(page.name) && spells(sample, Charset.forName(page.name), page.alphabets)) {
                readings.putIfAbsent(new String(sample, Charset.forName(page.name)), Charset.forName(page.name));
            }
        }
        if (readings.isEmpty()) {
            return detect(sample);
        }
        return readings.size() == 1 ? readings.values().stream().findFirst() : Optional.empty();
    }

    /** Returns the different words that have a byte outside ASCII, with spaces between them. */
    private static byte[] wordsOutsideAscii(InputStream text) throws IOException {
        Set<String> words = new LinkedHashSet<>();
        byte[] buffer = new byte[1 << 16];
        byte[] word = new byte[LONGEST_WORD];
        int size = 0;
        boolean isAscii = true;
        for (int length = text.read(buffer); length > 0 && words.size() < MOST_WORDS; length = text.read(buffer)) {
            for (int i = 0; i < length; i++) {
                // The second byte of an East Asian character can be any from "@" upwards.
                if (buffer[i] >= 0 && buffer[i] < '@') {
                    if (!isAscii) {
                        words.add(new String(word, 0, size, ISO_8859_1));
                    }
                    size = 0;
                    isAscii = true;
                } else if (size < LONGEST_WORD) {
                    word[size++] = buffer[i];
                    isAscii &= buffer[i] >= 0;
                }
            }
        }
        if (!isAscii) {
            words.add(new String(word, 0, size, ISO_8859_1));
        }
        return String.join(" ", words).getBytes(ISO_8859_1);
    }

    private static boolean spells(byte[] sample, Charset charset, List<String> alphabets) {
        String text = SIGNS.matcher(new String(sample, charset)).replaceAll(" ");
        List<String> words = Arrays.stream(NOT_A_WORD.split(text))
                .filter(word -> word.chars().anyMatch(letter -> letter > 127))
                .toList();
        // Text in another script must not pass because its bytes happen to be signs.
        boolean hasSignsOnly = words.isEmpty() && new String(sample, ISO_8859_1).matches("(?s).*\\P{ASCII}{3}.*");
        long good = words.stream()
                .filter(word -> !MISSPELT_LATIN.matcher(word).find())
                .map(word -> word.toLowerCase(Locale.ROOT))
                .filter(word -> alphabets.stream()
                        .anyMatch(alphabet ->
                                word.chars().allMatch(letter -> letter < 128 || alphabet.indexOf(letter) >= 0)))
                .count();
        return !hasSignsOnly && good >= WELL_SPELT * words.size();
    }

    private static Optional<Charset> detect(byte[] sample) {
        if (new String(sample, ISO_8859_1).chars().filter(each -> each > 127).count() < FEWEST_BYTES_TO_DETECT) {
            return Optional.empty();
        }
        UniversalDetector detector = new UniversalDetector();
        detector.handleData(sample);
        detector.dataEnd();
        return Optional.ofNullable(detector.getDetectedCharset())
                .map(CodePages::asWindowsWritesIt)
                .filter(Charset::isSupported)
                .map(Charset::forName)
                .filter(charset -> !charset.equals(WESTERN) && isWellFormed(sample, charset));
    }

    /** Windows adds characters to these standards, and spreadsheets use them. */
    private static String asWindowsWritesIt(String name) {
        return switch (name) {
            case "SHIFT_JIS" -> "windows-31j";
            case "EUC-KR" -> "x-windows-949";
            case "TIS620" -> "x-windows-874";
            // The two differ mainly in capitals, and the detector often takes the common one for the rare.
            case "MACCYRILLIC" -> "windows-1251";
            default -> name;
        };
    }

    private static boolean isWellFormed(byte[] sample, Charset charset) {
        try {
            String text = charset.newDecoder().decode(ByteBuffer.wrap(sample)).toString();
            List<String> words = List.of(NOT_A_WORD.split(text));
            boolean hasSeveralBytesPerLetter = text.length() < sample.length;
            return hasSeveralBytesPerLetter
                    || words.stream()
                                    .filter(MISSPELT_ALPHABETIC.asPredicate().negate())
                                    .count()
                            >= WELL_SPELT * words.size();
        } catch (CharacterCodingException e) {
            return false;
        }
    }
}
