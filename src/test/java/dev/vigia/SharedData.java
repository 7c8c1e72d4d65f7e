package dev.vigia;

import java.nio.file.Files;
import java.nio.file.Path;

/**
 * The real data sets, which are not part of the repository. Without them, a test that asks for one is skipped, except in
 * CI, where it fails.
 */
public final class SharedData {
    private SharedData() {}

    public static Path file(String name) {
        Path folder = Path.of(System.getProperty("vigia.data", "../shared/data"));
        Needs.that(
                Files.isDirectory(folder),
                "the real data are not in " + folder + "; -Dvigia.data=DIR names their folder");
        return folder.resolve(name).toAbsolutePath();
    }
}
