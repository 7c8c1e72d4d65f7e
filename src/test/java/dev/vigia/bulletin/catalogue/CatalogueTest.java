package dev.vigia.bulletin.catalogue;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vigia.Languages;
import dev.vigia.Names;
import dev.vigia.rules.OneOf;
import dev.vigia.rules.review.RuleGroup;
import dev.vigia.rules.service.Publication;
import dev.vigia.workspace.Defaults;
import dev.vigia.workspace.Settings;
import dev.vigia.workspace.Workspace;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Checks the parts of a kind's declaration that are text, which the compiler cannot see. */
class CatalogueTest {
    @ParameterizedTest
    @EnumSource(Catalogue.Kind.class)
    void everyKindHasAnExampleOfThatKind(Catalogue.Kind kind) {
        String file = Catalogue.FOLDER + kind.declaration().example().report() + ".yaml";

        assertThat(Catalogue.kind(Settings.read(Workspace.DEFAULTS.find(file).orElseThrow())))
                .isEqualTo(kind);
    }

    @ParameterizedTest
    @EnumSource(Catalogue.Kind.class)
    void theConsoleNamesEveryKind(Catalogue.Kind kind) {
        assertThat(Languages.bundled().english().ownWords()).containsKey("console.kind." + Names.of(kind));
    }

    @Test
    void theTableOfAudiencesCanNameEveryKind() {
        OneOf allowed = Arrays.stream(Publication.class.getRecordComponents())
                .filter(component -> component.getName().equals("kind"))
                .findFirst()
                .orElseThrow()
                .getAnnotation(OneOf.class);

        assertThat(allowed.value())
                .containsExactlyInAnyOrderElementsOf(
                        Stream.of(Catalogue.Kind.values()).map(Names::of).toList());
    }

    @Test
    void everyBundledRuleFileIsInAGroup() {
        List<RuleGroup> groups = List.of(RuleGroup.values());

        assertThat(Defaults.all().files().keySet().stream().filter(path -> path.matches("rules/[^/]+")))
                .containsExactlyInAnyOrderElementsOf(Stream.concat(
                                RuleGroup.tablesOf(groups).stream().map(table -> "rules/" + table.name() + ".csv"),
                                RuleGroup.logicOf(groups).stream().map(logic -> "rules/" + logic + ".drl"))
                        .toList());
    }

    @Test
    void examplesAreLeftOutOnlyBesideRealData() {
        Predicate<String> isSimulated = name -> name.startsWith("example");

        assertThat(Catalogue.withoutExamples(List.of("example-1", "real"), isSimulated))
                .containsExactly("real");
        assertThat(Catalogue.withoutExamples(List.of("example-1", "example-2"), isSimulated))
                .hasSize(2);
    }
}
