package dev.vigia.bulletin.forecast;

import dev.vigia.Names;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * A setting that is written as VALUE for every series, or as SERIES=VALUE for one.
 *
 * @param series its name, or empty for every series
 */
record ForSeries<T>(String series, T value) {

    /** Splits the text at its last equals sign. */
    static <T> ForSeries<T> parse(String text, Function<String, T> parser) {
        int sign = text.lastIndexOf('=');
        return new ForSeries<>(
                text.substring(0, Math.max(0, sign)).strip(),
                parser.apply(text.substring(sign + 1).strip()));
    }

    /** Returns whether a setting for {@code written}, which is empty for every series, applies to {@code name}. */
    static boolean covers(String written, String name) {
        return written.isEmpty() || Names.sameLabel(written, name);
    }

    /** Returns the value for one series. A setting that names it comes before one for every series. */
    static <T> Optional<T> find(List<ForSeries<T>> settings, String series) {
        return settings.stream()
                .filter(setting -> covers(setting.series, series))
                .max(Comparator.comparing(setting -> !setting.series.isEmpty()))
                .map(ForSeries::value);
    }
}
