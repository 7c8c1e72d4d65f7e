package dev.vigia;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;

/** The real data sets, which are not part of the repository. A test that asks for one is skipped without them. */
public final class SharedData {
    private SharedData() {}

    public static Path file(String name) {
        Path folder = Path.of(System.getProperty("vigia.data", "../shared/data"));
        assumeTrue(
                Files.isDirectory(folder),
                "the real data are not in " + folder + "; -Dvigia.data=DIR names their folder");
        return folder.resolve(name).toAbsolutePath();
    }
}
