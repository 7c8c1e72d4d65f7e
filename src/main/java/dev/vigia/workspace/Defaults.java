package dev.vigia.workspace;

import dev.vigia.input.Source;
import java.io.IOException;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The default workspace, which the package carries. */
public final class Defaults {
    private static final String FOLDER = "dev/vigia/defaults/";

    private Defaults() {}

    public static Optional<Source> find(String path) {
        URL url = Defaults.class.getClassLoader().getResource(FOLDER + path);
        return Optional.ofNullable(url).map(found -> new Source(path, found::openStream));
    }

    public static Source get(String path) {
        return find(path).orElseThrow(() -> new IllegalStateException("the package lacks " + path));
    }

    /** Every bundled file, by its path in a workspace. */
    static List<String> paths() throws IOException {
        Path home;
        try {
            home = Path.of(Defaults.class
                    .getProtectionDomain()
                    .getCodeSource()
                    .getLocation()
                    .toURI());
        } catch (URISyntaxException e) {
            throw new IllegalStateException(e);
        }
        if (Files.isDirectory(home)) {
            return below(home.resolve(FOLDER));
        }
        try (FileSystem jar = FileSystems.newFileSystem(home)) {
            return below(jar.getPath(FOLDER));
        }
    }

    private static List<String> below(Path folder) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            return files.filter(Files::isRegularFile)
                    .map(file -> folder.relativize(file).toString().replace('\\', '/'))
                    .sorted()
                    .toList();
        }
    }
}
