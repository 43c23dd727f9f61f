package org.regulus.worker;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.Arrays;
import java.util.stream.Stream;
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
  void eachPackageOfTheMathematicsUsesOnlyThoseBeforeIt() {
    assertOrder(
        "org.regulus.internal",
        "algebra notation curve surface forms published approximate picture stage");
  }

  @Test
  void eachPackageOfTheWorkerUsesOnlyThoseBeforeIt() {
    assertOrder(
        "org.regulus.worker", "cad catalog compute run kafka metrics quality explain report cli");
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

  private static void assertOrder(String parent, String names) {
    String[] trees =
        Stream.of(names.split(" ")).map(name -> parent + "." + name + "..").toArray(String[]::new);
    classes()
        .that()
        .resideInAPackage(parent + ".*..")
        .should()
        .resideInAnyPackage(trees)
        .check(PRODUCT);
    for (int i = 0; i < trees.length - 1; i++) {
      noClasses()
          .that()
          .resideInAPackage(trees[i])
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(Arrays.copyOfRange(trees, i + 1, trees.length))
          .check(PRODUCT);
    }
  }
}
