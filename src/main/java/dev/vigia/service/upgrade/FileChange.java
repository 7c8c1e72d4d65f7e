package dev.vigia.service.upgrade;

import dev.vigia.Message;
import dev.vigia.workspace.Content;
import dev.vigia.workspace.Definitions;
import java.util.List;

/**
 * What an upgrade does to one file.
 *
 * @param path the path of the workspace's file
 * @param content the bytes to write at {@link #target()}
 * @param details sentences for the owner, such as the cells that changed
 */
public record FileChange(Action action, String path, Content content, List<Message> details) {
    /** How the file is treated. */
    public enum Action {
        /** The file is new in this release. */
        ADD,
        /** The owner never changed the file. */
        REPLACE,
        /** The table receives the release's changes and keeps the owner's. */
        MERGE,
        /** The owner's file stays as it is, and the new default is saved beside it. */
        KEEP
    }

    public String target() {
        return action == Action.KEEP ? Definitions.newDefaultBeside(path) : path;
    }
}
