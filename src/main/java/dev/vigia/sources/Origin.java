package dev.vigia.sources;

import java.io.IOException;

/** Where a source's data come from. */
sealed interface Origin permits HttpOrigin, SqlOrigin {
    /** Whether a fetch brought data. */
    enum Outcome {
        WRITTEN,
        UNCHANGED
    }

    /**
     * Writes the whole of the data to the attempt's file, unless the origin says that the last copy is still current.
     *
     * @throws IOException if the file cannot be written
     */
    Outcome fetch(Attempt attempt) throws FetchException, IOException, InterruptedException;
}
