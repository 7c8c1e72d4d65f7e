package dev.vigia.bulletin;

import dev.vigia.bulletin.profile.InputProfile;
import java.util.List;
import java.util.function.Supplier;

/**
 * The inputs of a run, with the profiles by which they are compared with the last accepted ones.
 *
 * @param profiler is called only if the files differ from the last accepted ones
 */
public record ProfiledInputs(Supplier<List<InputProfile>> profiler, Supplier<Bulletin.Conclusions> analysis)
        implements Bulletin.Inputs {
    @Override
    public Bulletin.Conclusions analyse() {
        return analysis.get();
    }

    public List<InputProfile> profiles() {
        return profiler.get();
    }
}
