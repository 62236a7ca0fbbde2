package org.uadpspec.cli;

import static com.tngtech.archunit.core.domain.JavaCall.Predicates.target;
import static com.tngtech.archunit.core.domain.properties.HasName.Predicates.name;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.Arrays;
import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ArchitectureTest {
  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .withImportOption(location -> !location.contains("-tests.jar"))
          .importPackages("org.uadpspec");

  @ParameterizedTest
  @CsvSource({
    "spec, wire conformance fuzz cli",
    "wire, spec conformance fuzz cli",
    "conformance, fuzz cli",
    "fuzz, cli"
  })
  void modulesDependOneWay(String module, String forbidden) {
    noClasses()
        .that()
        .resideInAPackage(packagesOf(module))
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(
            Arrays.stream(forbidden.split(" "))
                .map(ArchitectureTest::packagesOf)
                .toArray(String[]::new))
        .allowEmptyShould(module.equals("fuzz"))
        .check(PRODUCT);
  }

  @Test
  void specHasNoSocketsFilesThreadsOrClocks() {
    noClasses()
        .that()
        .resideInAPackage(packagesOf("spec"))
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(
            "java.net..", "java.nio.channels..", "java.nio.file..", "java.util.concurrent")
        .orShould()
        .dependOnClassesThat()
        .haveNameMatching(
            "java\\.(io\\.(File|RandomAccessFile).*|lang\\.(Thread|Process).*|time\\.Clock|util\\.(Timer|Date))")
        .orShould()
        .callMethod(System.class, "nanoTime")
        .orShould()
        .callMethod(System.class, "currentTimeMillis")
        .orShould()
        .callMethodWhere(target(name("now")))
        .check(PRODUCT);
  }

  @Test
  void packagesHaveNoCycles() {
    slices().matching("org.uadpspec.(**)").should().beFreeOfCycles().check(PRODUCT);
  }

  @Test
  void everyPackageIsMarkedAsNullSafeAndInternal() {
    assertThat(PRODUCT.stream().map(JavaClass::getPackage).distinct())
        .filteredOn(p -> !p.getName().contains(".generated"))
        .isNotEmpty()
        .filteredOn(
            p ->
                !p.isAnnotatedWith(NullMarked.class)
                    || p.tryGetAnnotationOfType(API.class).map(API::status).orElse(null)
                        != API.Status.INTERNAL)
        .isEmpty();
  }

  private static String packagesOf(String module) {
    return "org.uadpspec." + module + "..";
  }
}
