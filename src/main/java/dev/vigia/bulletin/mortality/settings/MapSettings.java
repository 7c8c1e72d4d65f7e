package dev.vigia.bulletin.mortality.settings;

import dev.vigia.bulletin.NamedFiles;
import dev.vigia.option.GivenValue;
import java.nio.file.Path;
import java.util.Optional;

/**
 * The {@code map} of a mortality report: the path of a GeoJSON file, or a block with {@code path} and {@code property}.
 *
 * @param property the property of the features that names the regions; it is found from the file if not given
 */
public record MapSettings(Path path, Optional<String> property) {

    static MapSettings of(GivenValue map, NamedFiles files) {
        return new MapSettings(files.input(map).path(), map.parts().find(MortalityOptions.PROPERTY));
    }
}
