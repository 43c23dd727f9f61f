package org.regulus.worker;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The arrows of docs/architecture.md. */
class ArchitectureTest {
  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
          .importPackages("org.regulus");

  @Test
  void packagesFormNoCycle() {
    slices().matching("org.regulus.(**)").should().beFreeOfCycles().check(PRODUCT);
  }

  @Test
  void eachLayerOfTheMathematicsUsesOnlyThoseBelowIt() {
    List<String> layers = List.of("algebra", "curve", "surface", "approximate", "stage");
    for (int i = 0; i < layers.size() - 1; i++) {
      forbid(layers.get(i), layers.subList(i + 1, layers.size()));
    }
  }

  @Test
  void notationUsesOnlyAlgebra() {
    forbid("notation", List.of("curve", "surface", "approximate", "stage"));
    forbid("algebra", List.of("notation"));
  }

  @Test
  void pipelineKnowsNeitherKafkaNorFilesNorTheWorker() {
    noClasses()
        .that()
        .resideOutsideOfPackage("org.regulus.worker..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(
            "org.regulus.worker..", "org.apache.kafka..", "java.nio.file..", "java.net..")
        .orShould()
        .dependOnClassesThat()
        .haveNameMatching("java\\.io\\.(RandomAccess)?File.*")
        .check(PRODUCT);
  }

  @Test
  void onlyTheKafkaAndMetricsPackagesUseKafka() {
    noClasses()
        .that()
        .resideOutsideOfPackages("org.regulus.worker.kafka", "org.regulus.worker.metrics")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("org.apache.kafka..", "kafka..")
        .check(PRODUCT);
  }

  private static void forbid(String layer, List<String> others) {
    noClasses()
        .that()
        .resideInAPackage(tree(layer))
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(others.stream().map(ArchitectureTest::tree).toArray(String[]::new))
        .check(PRODUCT);
  }

  private static String tree(String layer) {
    return "org.regulus.internal." + layer + "..";
  }
}
