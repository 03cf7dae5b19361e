package org.vireo.acceptance.architecture;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.vireo.testkit.product.Product;

class ArchitectureTest {
    private final JavaClasses product = Sources.CLASSES;

    @Test
    void theApiImportsNothingElseOfOurs() {
        classes()
                .that()
                .resideInAPackage("org.vireo.api..")
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage("org.vireo.api..", "java..", "org.osgi..", "org.jspecify..")
                .check(product);
    }

    @Test
    void bundlesMeetOnlyInTheApi() {
        slices().matching("org.vireo.(*)..")
                .should()
                .notDependOnEachOther()
                .ignoreDependency(
                        DescribedPredicate.alwaysTrue(), JavaClass.Predicates.resideInAPackage("org.vireo.api.."))
                .ignoreDependency(
                        JavaClass.Predicates.resideInAPackage("org.vireo.launcher"),
                        JavaClass.Predicates.resideInAPackage("org.vireo.kernel"))
                .check(product);
    }

    @Test
    void packagesFormNoCycle() {
        slices().matching("org.vireo.(**)").should().beFreeOfCycles().check(product);
    }

    @Test
    void thereIsNoStaticMutableState() {
        fields().that().areStatic().should().beFinal().check(product);
    }

    @Test
    void onlyTheLauncherTouchesTheProcessesOwnStreams() {
        noClasses()
                .that()
                .resideOutsideOfPackage("org.vireo.launcher")
                .should()
                .accessField(System.class, "out")
                .orShould()
                .accessField(System.class, "err")
                .orShould()
                .accessField(System.class, "in")
                .orShould()
                .callMethod(System.class, "getenv")
                .check(product);
    }

    @Test
    void theKernelIsSmallAndKnowsNothingOfEditing() throws IOException {
        noClasses()
                .that()
                .resideInAnyPackage("org.vireo.kernel", "org.vireo.launcher")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("..api.buffer", "..api.window", "..api.ex", "..api.input", "..api.ui")
                .check(product);
        long lines = 0;
        try (DirectoryStream<Path> sources =
                Files.newDirectoryStream(Product.HOME.resolve("platform/kernel/src/main/java/org/vireo/kernel"))) {
            for (Path source : sources) {
                lines += Files.readAllLines(source).size();
            }
        }
        assertThat(lines).isLessThan(2000);
    }
}
