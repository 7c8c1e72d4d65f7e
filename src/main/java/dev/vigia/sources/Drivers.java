package dev.vigia.sources;

import dev.vigia.Message;
import dev.vigia.input.TableReader;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.sql.Driver;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.concurrent.ConcurrentHashMap;

/** Finds the JDBC driver for an address, among Vigia's own and those in a folder of jars. */
final class Drivers {
    /** A driver stays loaded once it is used, so each set of jars has one loader for the life of the process. */
    private static final Map<List<Path>, ClassLoader> LOADERS = new ConcurrentHashMap<>();

    private Drivers() {}

    static Driver accepting(String url, Optional<Path> folder) throws FetchException, IOException {
        try {
            for (Driver driver : ServiceLoader.load(Driver.class, loader(folder))) {
                if (driver.acceptsURL(url)) {
                    return driver;
                }
            }
        } catch (ServiceConfigurationError | LinkageError | SQLException e) {
            throw FetchException.lasting("error.driver-not-loaded", Message.about(e));
        }
        throw FetchException.lasting("error.no-driver", url.split(":", -1)[1]);
    }

    private static ClassLoader loader(Optional<Path> folder) throws IOException {
        List<Path> jars = folder.map(TableReader::list).orElse(List.of()).stream()
                .filter(file -> file.toString().endsWith(".jar"))
                .toList();
        List<URL> urls = new ArrayList<>();
        for (Path jar : jars) {
            urls.add(jar.toUri().toURL());
        }
        return LOADERS.computeIfAbsent(
                jars, unused -> new URLClassLoader(urls.toArray(URL[]::new), Drivers.class.getClassLoader()));
    }
}
