package org.domset;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.GeneralCodingRules.ACCESS_STANDARD_STREAMS;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Holds the layers of docs/architecture.md. */
class ArchitectureTest {
  private static final String CORE = "graph run cover question reduce solve root ";
  private static final Map<String, String> MAY_USE =
      Map.ofEntries(
          Map.entry("graph", "run"),
          Map.entry("run", ""),
          Map.entry("cover", "run"),
          Map.entry("question", "graph cover"),
          Map.entry("reduce", "graph cover question run"),
          Map.entry("solve", "cover question reduce run"),
          Map.entry("root", CORE),
          Map.entry("io", CORE),
          Map.entry("check", CORE),
          Map.entry("optima", CORE),
          Map.entry("experiment", CORE + "io"),
          Map.entry("view", CORE + "io check optima experiment"),
          Map.entry("notebook", CORE + "io check optima experiment view"),
          Map.entry("cli", CORE + "io check optima experiment view"));

  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("org.domset");

  private static String layer(JavaClass type) {
    String[] parts = type.getPackageName().split("\\.", -1);
    return parts.length == 2 ? "root" : parts[2];
  }

  @Test
  void eachLayerUsesOnlyThoseBelowIt() {
    List<String> breaches = new ArrayList<>();
    for (JavaClass type : CLASSES) {
      List<String> allowed = List.of((layer(type) + " " + MAY_USE.get(layer(type))).split(" ", -1));
      for (Dependency use : type.getDirectDependenciesFromSelf()) {
        JavaClass target = use.getTargetClass().getBaseComponentType();
        if (target.getPackageName().startsWith("org.domset") && !allowed.contains(layer(target))) {
          breaches.add(use.getDescription());
        }
      }
    }
    assertThat(CLASSES).isNotEmpty();
    assertThat(breaches).isEmpty();
  }

  @Test
  void solversFormNoCycle() {
    slices().matching("org.domset.solve.(*)..").should().beFreeOfCycles().check(CLASSES);
  }

  @Test
  void noFolderIsCrowdedAndEachSaysWhatItIsFor() throws IOException {
    try (Stream<Path> files = Files.walk(Path.of("src/main/java"))) {
      Map<Path, Long> sizes =
          files
              .filter(Files::isRegularFile)
              .collect(Collectors.groupingBy(Path::getParent, Collectors.counting()));
      assertThat(sizes)
          .isNotEmpty()
          .allSatisfy(
              (folder, size) -> {
                assertThat(folder.resolve("package-info.java")).exists();
                assertThat(size - 1).as("the classes in %s", folder).isLessThanOrEqualTo(15);
              });
    }
  }

  @Test
  void tablesawStaysAtTheTop() {
    noClasses()
        .that()
        .resideOutsideOfPackages("..io..", "..experiment..", "..view..", "..notebook..", "..cli..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("tech.tablesaw..")
        .check(CLASSES);
  }

  @Test
  void orToolsStaysInItsAdapter() {
    noClasses()
        .that()
        .resideOutsideOfPackage("org.domset.solve.backend")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("com.google.ortools..")
        .check(CLASSES);
  }

  @Test
  void onlyTheFrontEndsPrint() {
    noClasses()
        .that()
        .resideOutsideOfPackages("..notebook..", "..cli..")
        .should(ACCESS_STANDARD_STREAMS)
        .check(CLASSES);
  }
}
