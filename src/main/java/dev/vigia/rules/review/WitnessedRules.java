package dev.vigia.rules.review;

import dev.vigia.Languages;
import dev.vigia.input.Source;
import dev.vigia.rules.Fact;
import dev.vigia.rules.RuleFiles;
import dev.vigia.rules.TableKind;
import java.util.List;
import java.util.function.Consumer;

/** Rule files that pass the facts of one table to {@code witness}, which may be called from several threads. */
public record WitnessedRules(RuleFiles files, TableKind kind, Consumer<List<Fact>> witness) implements RuleFiles {
    @Override
    public Source table(String name) {
        return files.table(name);
    }

    @Override
    public Source logic(String name) {
        return files.logic(name);
    }

    @Override
    public Languages languages() {
        return files.languages();
    }

    @Override
    public void witness(TableKind asked, List<Fact> facts) {
        if (asked.name().equals(kind.name())) {
            witness.accept(facts);
        }
    }
}
