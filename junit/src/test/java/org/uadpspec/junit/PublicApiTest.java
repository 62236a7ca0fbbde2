package org.uadpspec.junit;

import static com.tngtech.archunit.core.domain.JavaModifier.PROTECTED;
import static com.tngtech.archunit.core.domain.JavaModifier.PUBLIC;
import static com.tngtech.archunit.core.domain.JavaModifier.SYNTHETIC;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.uadpspec.conformance.verdict.Report;
import org.uadpspec.spec.message.DataSetMessageType;

class PublicApiTest {
  private static final String API = Conformance.class.getPackageName();
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages(API);
  private static final Path MANUAL = Path.of("../docs/junit.md");

  public interface Leaky {
    List<Report> reports();
  }

  @Test
  void signaturesExposeNoInternalType() {
    assertThat(publicTypes().flatMap(PublicApiTest::leaks)).isEmpty();
    assertThat(leaks(new ClassFileImporter().importClass(Leaky.class)))
        .containsExactly(Report.class.getName());
  }

  @Test
  void theManualNamesEveryPublicType() throws IOException {
    String manual = Files.readString(MANUAL);

    assertThat(publicTypes().filter(JavaClass::isTopLevelClass))
        .isNotEmpty()
        .allSatisfy(type -> assertThat(manual).contains("`" + type.getSimpleName() + "`"));
  }

  @Test
  void theManualsCodeIsThatOfTheExampleProject() throws IOException {
    StringBuilder example =
        new StringBuilder(Files.readString(Path.of("../examples/junit/pom.xml")));
    try (Stream<Path> files = Files.walk(Path.of("../examples/junit/src"))) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        example.append(Files.readString(file));
      }
    }
    String code = example.toString().replaceAll("\\s", "");

    assertThat(
            Pattern.compile("(?s)```(?:java|xml)(.*?)```")
                .matcher(Files.readString(MANUAL))
                .results()
                .map(block -> block.group(1)))
        .isNotEmpty()
        .allMatch(block -> code.contains(block.replaceAll("\\s", "")));
  }

  @Test
  void publicEnumsHaveAConstantForEachInternalOne() {
    assertThat(names(Verdict.values()))
        .containsAll(names(org.uadpspec.conformance.verdict.Verdict.values()));
    assertThat(names(UadpDataSetMessage.Type.values()))
        .containsAll(names(DataSetMessageType.values()));
  }

  private static List<String> names(Enum<?>[] constants) {
    return Stream.of(constants).map(Enum::name).toList();
  }

  private static Stream<JavaClass> publicTypes() {
    return CLASSES.stream().filter(PublicApiTest::isPublic);
  }

  private static boolean isPublic(JavaClass type) {
    return isVisible(type.getModifiers())
        && type.getEnclosingClass().map(PublicApiTest::isPublic).orElse(true);
  }

  private static boolean isVisible(Set<JavaModifier> modifiers) {
    return (modifiers.contains(PUBLIC) || modifiers.contains(PROTECTED))
        && !modifiers.contains(SYNTHETIC);
  }

  private static Stream<String> leaks(JavaClass type) {
    Stream<JavaClass> inherited =
        Stream.concat(type.getSuperclass().stream(), type.getInterfaces().stream())
            .flatMap(parent -> parent.getAllInvolvedRawTypes().stream());
    Stream<JavaClass> signed =
        type.getMembers().stream()
            .filter(member -> isVisible(member.getModifiers()))
            .flatMap(member -> member.getAllInvolvedRawTypes().stream());
    return Stream.concat(inherited, signed)
        .filter(used -> used.getName().startsWith("org.uadpspec."))
        .filter(used -> !used.getPackageName().equals(API) || !isPublic(used))
        .map(JavaClass::getName);
  }
}
