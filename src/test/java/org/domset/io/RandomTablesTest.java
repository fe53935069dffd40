package org.domset.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import org.domset.io.RandomTable.Outcome;
import org.junit.jupiter.api.Test;

/** Random networks in tables. EndsBenchmark counts the outcomes of many more. */
class RandomTablesTest {
  private static final int ROUNDS = 300;

  @Test
  void shuffledColumnsAreReadRightlyOrRefusedWithAdviceThatHelps() {
    int refused = 0;
    for (int seed = 0; seed < ROUNDS; seed++) {
      RandomTable table = new RandomTable(seed, 16 + seed % 50, true);
      Outcome outcome = table.read();
      assertThat(outcome).as(table.text).isIn(Outcome.RIGHT, Outcome.REFUSED_WITH_THE_FIX);
      refused += outcome == Outcome.RIGHT ? 0 : 1;
    }
    assertThat(refused).isBetween(1, ROUNDS / 6);
  }

  @Test
  void aMatrixGivesItsGraphWithAnyNames() {
    Random random = new Random(1);
    for (int round = 0; round < ROUNDS / 3; round++) {
      int n = round == 0 ? 500 : 4 + random.nextInt(12); // the first is longer than the sample
      boolean above = random.nextBoolean();
      boolean beside = random.nextBoolean();
      String prefix = (above || beside) && random.nextBoolean() ? "town" : "";
      String separator = "" + ",;\t".charAt(random.nextInt(3));
      int[][] matrix = matrix(n, random);
      StringBuilder text = new StringBuilder();
      Set<String> edges = new TreeSet<>();
      for (int j = 0; above && j < n; j++) {
        text.append(j > 0 || beside ? separator : "").append(prefix).append(j + 1);
      }
      for (int i = 0; i < n; i++) {
        text.append('\n').append(beside ? prefix + (i + 1) + separator : "");
        for (int j = 0; j < n; j++) {
          text.append(j > 0 ? separator : "").append(matrix[i][j]);
          if (matrix[i][j] > 0) {
            edges.add(Samples.edge(prefix + (i + 1), prefix + (j + 1)));
          }
        }
      }
      assertThat(Samples.edges(Samples.read(text.toString()))).as("%s", text).isEqualTo(edges);
    }
  }

  /** A tree, with or without weights and directions. */
  private static int[][] matrix(int n, Random random) {
    int heaviest = random.nextBoolean() ? 1 : 9;
    boolean symmetric = random.nextBoolean();
    int[][] matrix = new int[n][n];
    for (int v = 1; v < n; v++) {
      int u = random.nextInt(v);
      matrix[u][v] = 1 + random.nextInt(heaviest);
      matrix[v][u] = symmetric ? matrix[u][v] : 0;
    }
    return matrix;
  }

  @Test
  void twoKindsThatCountFromOneAreToldWithoutNames() {
    Random random = new Random(2);
    StringBuilder text = new StringBuilder();
    for (int row = 0; row < 600; row++) {
      text.append("%d\t%d\t4.5\n".formatted(1 + random.nextInt(30), 1 + random.nextInt(50)));
    }
    assertThatThrownBy(() -> Samples.read(text.toString()))
        .hasMessageContainingAll("two kinds", "--bipartite");
    assertThat(Samples.read(text.toString(), ReadOption.bipartite()).graph().vertexCount())
        .isEqualTo(80);
  }
}
