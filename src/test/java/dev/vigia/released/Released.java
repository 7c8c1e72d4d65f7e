package dev.vigia.released;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The lists of what has been released. A release may add lines to them, but no line is ever removed. */
final class Released {
    static final Path FOLDER = Path.of("src/test/resources/dev/vigia/released");
    private static final Path CURRENT = Path.of("target/released");

    private Released() {}

    /** Returns the lines of a list, without comments and empty lines. */
    static List<String> lines(String list) throws IOException {
        List<String> lines = Files.readAllLines(FOLDER.resolve(list), UTF_8).stream()
                .filter(line -> !line.isBlank() && !line.startsWith("#"))
                .toList();
        assertThat(lines).as(list).isNotEmpty();
        return lines;
    }

    /**
     * Fails if a line of the list is not among {@code current}. It also writes {@code current} to
     * {@code target/released}, from where it is copied over the list when a release is made.
     */
    static void assertKept(String list, Stream<String> current) throws IOException {
        Set<String> now = current.collect(Collectors.toCollection(TreeSet::new));
        Files.write(Files.createDirectories(CURRENT).resolve(list), now, UTF_8);
        assertThat(lines(list).stream().filter(line -> !now.contains(line)))
                .as("released in %s, but now missing", list)
                .isEmpty();
    }

    /** Returns every class of the product. */
    static List<JavaClass> classes() {
        return Product.CLASSES;
    }

    /** Reads the class files on first use. */
    private static final class Product {
        static final List<JavaClass> CLASSES = List.copyOf(new ClassFileImporter()
                .withImportOption(new ImportOption.DoNotIncludeTests())
                .importPackages("dev.vigia"));
    }
}
