package dev.vigia;

import static java.util.Objects.requireNonNullElse;

import java.io.File;
import java.net.URISyntaxException;
import java.nio.file.Path;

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

    /** Returns a text that differs between builds of one version, so that no build reads the cache of another. */
    public static String build() {
        File home = home().toFile();
        return VERSION + " " + home.length() + " " + home.lastModified();
    }
}
