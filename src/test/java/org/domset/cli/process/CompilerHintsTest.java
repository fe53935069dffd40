package org.domset.cli.process;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class CompilerHintsTest {
  /** The JVM takes a name that matches nothing without a word. */
  @Test
  void eachNameIsAClassOrAPackage() {
    ClassLoader loader = CompilerHints.class.getClassLoader();
    assertThat(
            Stream.of(
                    CompilerHints.SEARCHES,
                    CompilerHints.SWEEPS,
                    CompilerHints.BESIDE_THE_HEURISTIC)
                .flatMap(List::stream))
        .allSatisfy(
            name ->
                assertThat(loader.getResource(name.endsWith("/") ? name : name + ".class"))
                    .as(name)
                    .isNotNull());
  }

  @Test
  void theJvmTakesTheHint() {
    assertThat(CompilerHints.give(CompilerHints.directive(List.of("no/such/", "no/Such"), true)))
        .isTrue();
  }
}
