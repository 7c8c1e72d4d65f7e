package dev.vigia.sources;

import dev.vigia.InputException;
import dev.vigia.input.Limits;
import dev.vigia.input.Typed;
import dev.vigia.net.Secret;
import dev.vigia.workspace.Settings;
import dev.vigia.workspace.SourceCopies;
import dev.vigia.workspace.Workspace;
import java.time.Duration;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * One entry under {@code sources} in {@code config/service.yaml}.
 *
 * @param timeLimit how long one attempt may take
 * @param sizeLimit the most bytes that are accepted
 * @param retries how many more attempts follow a failure that may pass
 * @param checkEvery how often the service looks for new data; empty to let it choose
 */
public record SourceSettings(
        String name, Origin origin, Duration timeLimit, long sizeLimit, int retries, Optional<Duration> checkEvery) {
    private static final Duration USUAL_TIME_LIMIT = Duration.ofMinutes(5);
    private static final int USUAL_RETRIES = 2;
    private static final Pattern SIZE = Pattern.compile("(?i)([1-9]\\d{0,6}) ?([kmg])b");

    /**
     * Reads every source in the block, by name.
     *
     * @throws InputException if one is wrong, or has a secret written in it
     */
    public static Map<String, SourceSettings> allOf(Settings sources, Workspace workspace) {
        Map<String, SourceSettings> all = new LinkedHashMap<>();
        for (String name : sources.keys()) {
            try {
                SourceCopies.path(workspace, name);
            } catch (InputException badName) {
                throw sources.locate(name, badName);
            }
            // Such names would share a variable, and on some systems a file.
            if (all.keySet().stream().anyMatch(other -> variable(other, "").equals(variable(name, "")))) {
                throw sources.error(name, "error.sources-named-alike");
            }
            Settings block = sources.section(name);
            if (block.keys().contains("url") == block.keys().contains("jdbc")) {
                throw sources.error(name, "error.url-or-jdbc");
            }
            all.put(name, of(name, block, workspace));
        }
        return Collections.unmodifiableMap(all);
    }

    private static SourceSettings of(String name, Settings block, Workspace workspace) {
        for (String secret : List.of("password", "token")) {
            if (block.keys().contains(secret)) {
                throw block.error(
                        secret,
                        secret.equals("token") ? "error.token-in-source" : "error.password-in-source",
                        variable(name, secret));
            }
        }
        block.sharing("user", "password-file", "time-limit", "size-limit", "retries", "check-every");
        return new SourceSettings(
                name,
                block.keys().contains("url")
                        ? HttpOrigin.of(name, block, workspace)
                        : SqlOrigin.of(name, block, workspace),
                block.value("time-limit", Typed::duration).orElse(USUAL_TIME_LIMIT),
                block.value("size-limit", SourceSettings::bytes).orElse(Limits.FILE_BYTES),
                block.whole("retries", 0, 10).orElse(USUAL_RETRIES),
                block.value("check-every", Typed::duration));
    }

    /** {@code kind} is "password" or "token". */
    static Secret secret(String name, String kind, Settings block, Workspace workspace) {
        return new Secret(block.value(kind + "-file", workspace::resolve), variable(name, kind));
    }

    static String variable(String name, String kind) {
        return ("VIGIA_SOURCE_" + name + "_" + kind).toUpperCase(Locale.ROOT).replace('-', '_');
    }

    private static long bytes(String text) {
        Matcher size = SIZE.matcher(text);
        long bytes = size.matches()
                ? Long.parseLong(size.group(1))
                        << (10 * (1 + "kmg".indexOf(size.group(2).toLowerCase(Locale.ROOT))))
                : Long.MAX_VALUE;
        if (bytes > Limits.FILE_BYTES) {
            throw InputException.of("error.not-a-size", text);
        }
        return bytes;
    }
}
