package dev.vigia;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final JavaClasses SOURCE = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("dev.vigia");
    private static final String[] PURE = {
        "dev.vigia.series..", "dev.vigia.stats..", "dev.vigia.mortality..", "dev.vigia.forecast..", "dev.vigia.prices.."
    };
    /** Each may use only those before it. */
    private static final List<String> LAYERS = List.of(
            "series",
            "stats",
            "mortality",
            "forecast",
            "prices",
            "option",
            "input",
            "net",
            "rules",
            "workspace",
            "render",
            "simulation",
            "bulletin",
            "store",
            "schedule",
            "delivery",
            "sources",
            "service",
            "accounts",
            "editing",
            "web",
            "cli");

    @Test
    void packagesHaveNoCycles() {
        slices().matching("dev.vigia.(**)").should().beFreeOfCycles().check(SOURCE);
    }

    @Test
    void everyTopLevelPackageIsALayer() {
        classes()
                .that()
                .resideOutsideOfPackage("dev.vigia")
                .should()
                .resideInAnyPackage(packagesOf(LAYERS))
                .check(SOURCE);
    }

    private static String[] packagesOf(List<String> layers) {
        return layers.stream().map(layer -> "dev.vigia." + layer + "..").toArray(String[]::new);
    }

    @Test
    void thePipelineRunsOneWay() {
        for (int i = 0; i + 1 < LAYERS.size(); i++) {
            noClasses()
                    .that()
                    .resideInAPackage("dev.vigia." + LAYERS.get(i) + "..")
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(packagesOf(LAYERS.subList(i + 1, LAYERS.size())))
                    .check(SOURCE);
        }
    }

    @Test
    void theStatisticsTouchNoFileRuleOrTemplate() {
        noClasses()
                .that()
                .resideInAnyPackage(PURE)
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("java.nio.file..", "java.net..", "org.kie..", "org.drools..", "freemarker..")
                .check(SOURCE);
    }

    @Test
    void onlyTheCommandLineReadsTheClock() {
        noClasses()
                .that()
                .resideOutsideOfPackage("dev.vigia.cli..")
                .should()
                .callMethodWhere(DescribedPredicate.describe(
                        "reads the clock or an unseeded generator",
                        call -> call.getTargetOwner().getPackageName().startsWith("java.")
                                && call.getName().matches("now|currentTimeMillis|nanoTime|random")))
                .check(SOURCE);
    }

    /** Finished text cannot be translated. Those constructors remain only for other programs. */
    @Test
    void everyErrorHasAKey() {
        noClasses()
                .that()
                .doNotBelongToAnyOf(InputException.class)
                .should()
                .callConstructor(InputException.class, String.class, String.class)
                .orShould()
                .callConstructor(InputException.class, String.class, String.class, String.class)
                .orShould()
                .callMethod(InputException.class, "worded", String.class)
                .check(SOURCE);
    }

    @Test
    void thePurePackagesAreMarkedAsPublicApi() {
        classes()
                .that()
                .resideInAnyPackage(PURE)
                .and()
                .haveSimpleName("package-info")
                .should()
                .beAnnotatedWith(PublicApi.class)
                .check(SOURCE);
    }
}
