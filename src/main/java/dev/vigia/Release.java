package dev.vigia;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.JarURLConnection;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Identifies the running version and build of Vigia. */
public final class Release {
    public static final String VERSION =
            requireNonNullElse(Release.class.getPackage().getImplementationVersion(), "(unpackaged)");

    private Release() {}

    /** Returns the jar, or the folder of classes, that Vigia runs from. */
    public static Path home() {
        try {
            return Path.of(Release.class
                    .getProtectionDomain()
                    .getCodeSource()
                    .getLocation()
                    .toURI());
        } catch (URISyntaxException e) {
            throw new IllegalStateException(e);
        }
    }

    /** Returns the paths of the package's files below {@code folder}, which ends in a slash, from that folder. */
    public static List<String> resourcesIn(String folder) {
        try {
            URL own = requireNonNull(Release.class.getResource("Release.class"));
            if (own.openConnection() instanceof JarURLConnection jar) {
                // Java shares this open jar with the class loader, so it is not closed here.
                return jar.getJarFile().stream()
                        .filter(entry -> !entry.isDirectory() && entry.getName().startsWith(folder))
                        .map(entry -> entry.getName().substring(folder.length()))
                        .toList();
            }
            Path root = home().resolve(folder);
            try (Stream<Path> files = Files.walk(root)) {
                return files.filter(Files::isRegularFile)
                        .map(file -> root.relativize(file).toString().replace(File.separatorChar, '/'))
                        .toList();
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static String resourceText(String path) {
        try (InputStream file = requireNonNull(Release.class.getResourceAsStream("/" + path))) {
            return new String(file.readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Returns a text that differs between builds of one version, so that no build reads the cache of another. */
    public static String build() {
        File home = home().toFile();
        return VERSION + " " + home.length() + " " + home.lastModified();
    }
}
