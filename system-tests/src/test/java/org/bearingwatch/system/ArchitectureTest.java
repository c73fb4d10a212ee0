package org.bearingwatch.system;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaMethodCall;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.stream.Stream;
import org.bearingwatch.testkit.TestEnvironment;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ArchitectureTest {
    private static final String[] PURE = {
        "org.bearingwatch.model..",
        "org.bearingwatch.standards..",
        "org.bearingwatch.detection..",
        "org.bearingwatch.assessment..",
        "org.bearingwatch.reports..",
        "org.bearingwatch.formats.."
    };

    private static JavaClasses classes;

    @BeforeAll
    static void importEveryModule() throws IOException {
        try (Stream<Path> paths =
                Files.find(TestEnvironment.root(), 4, (path, attributes) -> path.endsWith("target/classes"))) {
            classes = new ClassFileImporter().importPaths(paths.toList());
        }
    }

    @Test
    void theDomainLibrariesKnowNothingOfFrameworksOrKafka() {
        noClasses()
                .that()
                .resideInAnyPackage(PURE)
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(
                        "io.quarkus..",
                        "jakarta..",
                        "org.apache.kafka..",
                        "io.micrometer..",
                        "org.bearingwatch.messaging..",
                        "org.bearingwatch.runtime..")
                .check(classes);
    }

    @Test
    void theDomainLibrariesNeverReadTheClock() {
        Set<String> clockReads =
                Set.of("now", "currentTimeMillis", "nanoTime", "systemUTC", "systemDefaultZone", "systemDefault");
        noClasses()
                .that()
                .resideInAnyPackage(PURE)
                .should()
                .callMethodWhere(DescribedPredicate.describe(
                        "reads the clock or the machine's zone",
                        (JavaMethodCall call) ->
                                call.getTargetOwner().getPackageName().startsWith("java.")
                                        && clockReads.contains(call.getName())))
                .check(classes);
    }

    @ParameterizedTest
    @ValueSource(strings = {"ingest", "monitor", "history", "reassessment", "alerting", "console"})
    void nothingImportsAService(String service) {
        String own = "org.bearingwatch." + service + "..";
        assertThat(classes.containPackage("org.bearingwatch." + service)).isTrue();
        noClasses()
                .that()
                .resideOutsideOfPackage(own)
                .should()
                .dependOnClassesThat()
                .resideInAPackage(own)
                .check(classes);
    }
}
