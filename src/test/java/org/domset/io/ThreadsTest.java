package org.domset.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.domset.Instance;
import org.domset.graph.Graph;
import org.domset.graph.GraphBuilder;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A large PACE graph is read to the same result by any number of threads. */
class ThreadsTest {
  private static final int VERTICES = 20_000;
  private static final int EDGES = 500_000;

  /** Random edges with loops and repeats, and one odd line among them. */
  private static Instance read(int threads, int oddEdge, String oddLine, GraphBuilder expected) {
    SplittableRandom random = new SplittableRandom(1);
    StringBuilder text = new StringBuilder("p ds " + VERTICES + " " + EDGES + "\n");
    for (int edge = 0; edge < EDGES; edge++) {
      int u = random.nextInt(VERTICES);
      int v = edge % 300_000 == 0 ? u : (u + random.nextInt(1, VERTICES)) % VERTICES;
      text.append(edge == oddEdge ? oddLine : "").append(u + 1).append(' ').append(v + 1);
      text.append('\n');
      expected.addEdge(u, v);
    }
    byte[] bytes = text.toString().getBytes(UTF_8);
    return Inputs.read(new ByteArrayInputStream(bytes), "big.gr", ReadOption.threads(threads));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void theGraphIsTheSame(int threads) {
    GraphBuilder builder = Graph.builder(VERTICES);
    Instance read = read(threads, 450_000, "c a comment\n", builder);
    Graph expected = builder.build();
    assertThat(IntStream.range(0, VERTICES))
        .allMatch(v -> Arrays.equals(read.graph().neighbours(v), expected.neighbours(v)));
    assertThat(read.notes()).contains("Dropped 2 loops.").anyMatch(n -> n.contains("repeated"));
  }

  @ParameterizedTest
  @ValueSource(ints = {100_000, 280_000})
  void anErrorNamesItsLine(int edge) {
    assertThatThrownBy(() -> read(2, edge, "1 20001\n", Graph.builder(0)))
        .hasMessageContaining("line " + (edge + 2) + ":");
  }
}
