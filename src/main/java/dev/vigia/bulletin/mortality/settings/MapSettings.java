package dev.vigia.bulletin.mortality.settings;

import dev.vigia.workspace.Settings;
import dev.vigia.workspace.SourceCopies;
import dev.vigia.workspace.Workspace;
import java.nio.file.Path;
import java.util.Optional;

/**
 * The {@code map} of a mortality report: the path of a GeoJSON file, or a block with {@code path} and {@code property}.
 *
 * @param property the property of the features that names the regions; it is found from the file if not given
 */
public record MapSettings(Path path, Optional<String> property) {

    static Optional<MapSettings> of(Settings settings, String key, Workspace workspace) {
        if (!settings.isSection(key) || !settings.section(key).keys().contains("path")) {
            return SourceCopies.fileOrSource(settings, key, workspace)
                    .map(path -> new MapSettings(path, Optional.empty()));
        }
        Settings block = settings.section(key).allowing("path", "property");
        return SourceCopies.fileOrSource(block, "path", workspace)
                .map(path -> new MapSettings(path, block.text("property")));
    }
}
