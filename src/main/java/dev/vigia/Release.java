package dev.vigia;

import static java.util.Objects.requireNonNullElse;

import java.io.File;
import java.net.URISyntaxException;
import java.nio.file.Path;

/** Which Vigia this is. */
public final class Release {
    public static final String VERSION =
            requireNonNullElse(Release.class.getPackage().getImplementationVersion(), "(unpackaged)");

    private Release() {}

    /** The jar, or the folder of classes, that Vigia runs from. */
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

    /** Differs between builds of one version, so that no build reads another's cache. */
    public static String build() {
        File home = home().toFile();
        return VERSION + " " + home.length() + " " + home.lastModified();
    }
}
