package dev.vigia.editing;

import dev.vigia.workspace.Workspace;

/** What approving a draft would put in force, whether it changes rules or settings. */
public interface Reviewable {
    /** Changes if either what is in force or its replacement does, so that nobody approves what they have not seen. */
    String digest();

    Workspace live();

    Workspace proposed();

    /**
     * Checks that it can be put in force.
     *
     * @throws dev.vigia.DeclinedException if the draft changes nothing, is in conflict or has errors
     */
    void requireReady();
}
