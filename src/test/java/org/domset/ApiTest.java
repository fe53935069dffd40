package org.domset;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.domset.run.Internal;
import org.junit.jupiter.api.Test;

/**
 * Holds the API still. No line of api.txt may go or change, and a new member is added to it on
 * purpose: the test leaves the present list in target/api.txt.
 */
class ApiTest {
  private static final Path PROMISED = Path.of("src/test/resources/org/domset/api.txt");
  private static final List<Class<?>> TYPES =
      new ClassFileImporter()
              .withImportOption(new ImportOption.DoNotIncludeTests())
              .importPackages("org.domset")
              .stream()
              .<Class<?>>map(JavaClass::reflect)
              .toList();

  @Test
  void theApiIsWhatWasPromised() throws IOException {
    SortedSet<String> present = new TreeSet<>();
    for (Class<?> type : TYPES.stream().filter(ApiTest::isApi).toList()) {
      present.add(shorten(type.getName() + ": " + type.toGenericString()));
      signatures(type).forEach(member -> present.add(shorten(type.getName() + ": " + member)));
    }
    Files.write(Path.of("target", "api.txt"), present);
    List<String> promised = Files.readAllLines(PROMISED);
    assertThat(promised.stream().filter(line -> !present.contains(line))).as("gone").isEmpty();
    assertThat(present.stream().filter(line -> !promised.contains(line))).as("new").isEmpty();
  }

  @Test
  void theApiMentionsNothingHidden() {
    List<String> hidden = TYPES.stream().filter(t -> !isApi(t)).map(Class::getName).toList();
    List<String> leaks =
        TYPES.stream()
            .filter(ApiTest::isApi)
            .flatMap(type -> signatures(type).stream())
            .filter(line -> Stream.of(line.split("[^\\w.$]", -1)).anyMatch(hidden::contains))
            .toList();
    assertThat(hidden).contains("org.domset.reduce.engine.Reducer");
    assertThat(leaks).isEmpty();
  }

  private static boolean isApi(Class<?> type) {
    return Modifier.isPublic(type.getModifiers())
        && isOpen(type)
        && type.getPackageName().matches("org\\.domset(\\.(?!cli|question)\\w+)?")
        && (type.getEnclosingClass() == null || isApi(type.getEnclosingClass()));
  }

  private static boolean isOpen(AnnotatedElement element) {
    return !element.isAnnotationPresent(Internal.class);
  }

  private static List<String> signatures(Class<?> type) {
    List<String> lines = new ArrayList<>();
    for (Field field : type.getFields()) {
      lines.add(field.getName());
    }
    Stream.<Executable>concat(Stream.of(type.getConstructors()), Stream.of(type.getMethods()))
        .filter(member -> member.getDeclaringClass().getName().startsWith("org.domset"))
        .filter(member -> isOpen(member) && !member.isSynthetic())
        .filter(member -> !member.getName().matches("toString|equals|hashCode"))
        .map(member -> member instanceof Method ? withoutOwner(member) : member.toGenericString())
        .forEach(lines::add);
    return lines;
  }

  private static String withoutOwner(Executable method) {
    String name = method.getName() + "(";
    return method
        .toGenericString()
        .replace(method.getDeclaringClass().getName() + "." + name, name);
  }

  private static String shorten(String line) {
    return line.replaceAll("public |org\\.domset\\.|java\\.(lang|util)\\.", "");
  }
}
