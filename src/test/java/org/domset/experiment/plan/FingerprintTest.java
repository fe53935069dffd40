package org.domset.experiment.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.domset.Solvers;
import org.domset.reduce.Rule;
import org.domset.reduce.State;
import org.junit.jupiter.api.Test;

/** Rules in ordinary classes. Those in cells are the subject of ExperimentKernelIT. */
class FingerprintTest {
  private static final int[] LIMIT = {1};

  private record Holding(Object value) implements Rule {
    @Override
    public String name() {
      return "Mine";
    }

    @Override
    public void apply(State state) {}
  }

  private static final class ReadsThroughHelper {
    static Rule make() {
      return Rule.atEachVertex("Mine", (state, u) -> helper(state, u));
    }

    private static void helper(State state, int u) {
      if (state.degree(u) > LIMIT[0]) {
        state.select(u);
      }
    }
  }

  private static final class TwoBodies {
    static Rule make(boolean first) {
      return Rule.atEachVertex("Mine", first ? (s, u) -> s.select(u) : (s, u) -> s.forbid(u));
    }
  }

  @Test
  void equalValuesMatchAndOthersDoNot() {
    List<String> prints =
        Stream.of(1, 2, 1L, "1", List.of(1), List.of(2), Map.of(1, 1), Map.of(1, 2), new int[] {1})
            .map(value -> Fingerprint.of(new Holding(value)))
            .toList();
    assertThat(prints).doesNotHaveDuplicates().noneMatch(Fingerprint::isFleeting);
    assertThat(Fingerprint.of(new Holding(new int[] {1}))).isEqualTo(prints.get(8));
  }

  @Test
  void aVariableThatAHelperReadsCounts() {
    String before = Fingerprint.of(ReadsThroughHelper.make());
    assertThat(Fingerprint.isFleeting(before)).isFalse();
    assertThat(Fingerprint.of(ReadsThroughHelper.make())).isEqualTo(before);
    assertThat(Fingerprint.of(ReadsThroughHelper.make().trusted())).isNotEqualTo(before);
    LIMIT[0]++;
    assertThat(Fingerprint.of(ReadsThroughHelper.make())).isNotEqualTo(before);
  }

  @Test
  void theClassFilesOfALaterJavaAreReadAndOthersAreNotPassedOver() throws IOException {
    byte[] code;
    try (InputStream in = Holding.class.getResourceAsStream("FingerprintTest$Holding.class")) {
      code = in.readAllBytes();
    }
    code[7] = 44 + 60;
    assertThat(Bytecode.decode(code, "Holding").methods)
        .anyMatch(method -> method.name.equals("apply"));

    code[10] = 99; // a kind of constant that no Java has
    assertThatThrownBy(() -> Bytecode.decode(code, "Holding"))
        .hasMessageContainingAll("Holding", "newer domset");
  }

  @Test
  void lambdasThatLookAlikeStayApart() {
    String first = Fingerprint.of(TwoBodies.make(true));
    assertThat(Fingerprint.isFleeting(first)).isTrue();
    assertThat(Fingerprint.of(TwoBodies.make(true))).isEqualTo(first);
    assertThat(Fingerprint.of(TwoBodies.make(false))).isNotEqualTo(first);
  }

  @Test
  void whatCannotBeReadNeverMatches() {
    Rule rule = new Holding(new Random(1));
    assertThat(Fingerprint.of(rule)).isNotEqualTo(Fingerprint.of(rule));
  }

  @Test
  void theArgumentsOfAnExternalSolverCount() {
    String plain = Fingerprint.of(Solvers.externalMaxSat("prog"));
    assertThat(Fingerprint.of(Solvers.externalMaxSat("prog"))).isEqualTo(plain);
    assertThat(Fingerprint.of(Solvers.externalMaxSat("prog", "-x"))).isNotEqualTo(plain);
  }
}
