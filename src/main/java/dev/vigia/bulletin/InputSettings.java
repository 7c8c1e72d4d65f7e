package dev.vigia.bulletin;

import dev.vigia.Names;
import dev.vigia.input.FileTree;
import dev.vigia.input.ReadOptions;
import dev.vigia.input.Reading;
import dev.vigia.input.Table;
import dev.vigia.input.TableReader;
import java.nio.file.Path;
import java.util.function.Function;

/**
 * A file that is read, and what has been said about how to read it.
 */
public record InputSettings(Path path, ReadOptions options) {

    /**
     * Reads the file as its last good run did, and tells {@code files} how it was read.
     *
     * @param reader turns the table into figures
     * @param reading takes the reading from those figures
     */
    public <T> T read(FileTree files, Function<Table, T> reader, Function<T, Reading> reading) {
        T figures = reader.apply(TableReader.read(files.open(path), files.remembered(path, options)));
        files.note(path, reading.apply(figures));
        return figures;
    }

    /** The label follows the file, so that it neither stays on real data nor falls off simulated data. */
    public boolean isSimulated() {
        return Names.fold(String.valueOf(path.getFileName())).matches("(.*_)?simula(ted|d[oa]s?)(_.*)?");
    }
}
