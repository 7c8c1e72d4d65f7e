package dev.vigia.store;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import dev.vigia.InputException;
import java.net.URLDecoder;
import java.nio.file.Path;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Where the database is. Its text never shows a password. */
public sealed interface Location {
    /** A SQLite file, for one machine. */
    record Embedded(Path file) implements Location {
        @Override
        public String toString() {
            return file.toString();
        }
    }

    /** A PostgreSQL database, which several machines may share. */
    record Shared(String jdbcUrl, String user, String password) implements Location {
        @Override
        public String toString() {
            return jdbcUrl.replaceFirst("^jdbc:", "").replaceFirst("\\?.*", "");
        }
    }

    /** From "postgresql://user:password@host:port/database?options", or the same as a JDBC URL. */
    static Shared postgres(String url, String otherwisePassword) {
        Matcher parts = Pattern.compile(
                        "(?:jdbc:)?postgres(?:ql)?://(?:([^:@/?]*)(?::([^/?]*))?@)?([^@/?]+/[^@?]+)(\\?.*)?")
                .matcher(url);
        if (!parts.matches() || url.matches(".*%(?!\\p{XDigit}{2}).*")) {
            throw InputException.of("error.not-a-postgresql-url");
        }
        UnaryOperator<String> decoded = text -> URLDecoder.decode(text.replace("+", "%2B"), UTF_8);
        return new Shared(
                "jdbc:postgresql://" + parts.group(3) + requireNonNullElse(parts.group(4), ""),
                decoded.apply(requireNonNullElse(parts.group(1), "")),
                parts.group(2) == null ? otherwisePassword : decoded.apply(parts.group(2)));
    }
}
