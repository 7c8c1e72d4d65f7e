package dev.vigia.workspace;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.vigia.Release;
import dev.vigia.input.Source;
import java.net.URL;
import java.util.Optional;
import java.util.stream.Collectors;

/** The default workspace, which the package carries. */
public final class Defaults {
    private static final String FOLDER = "dev/vigia/defaults/";

    /** Read on first use, which most commands never make. */
    private static final class Whole {
        static final FileSet FILES = new FileSet(Release.resourcesIn(FOLDER).stream()
                .collect(Collectors.toMap(path -> path, path -> Content.copyOf(get(path)))));
    }

    private Defaults() {}

    public static Optional<Source> find(String path) {
        URL url = Defaults.class.getClassLoader().getResource(FOLDER + path);
        return Optional.ofNullable(url).map(found -> new Source(path, found::openStream));
    }

    public static Source get(String path) {
        return find(path).orElseThrow(() -> new IllegalStateException("the package lacks " + path));
    }

    /** Every bundled file, by its path in a workspace. */
    public static FileSet all() {
        return Whole.FILES;
    }

    /** Adds a byte-order mark to a CSV file with accents. Without it, Excel reads the file as Windows-1252. */
    public static Content asInstalled(String path, Content content) {
        return path.endsWith(".csv") && content.named(path).text().chars().anyMatch(character -> character > '~')
                ? Content.of(("\uFEFF" + content.named(path).text()).getBytes(UTF_8))
                : content;
    }
}
