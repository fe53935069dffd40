package org.domset.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import org.domset.Instance;
import org.domset.Pipeline;
import org.domset.graph.InputException;
import org.jgrapht.Graph;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.DirectedWeightedPseudograph;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.IntColumn;
import tech.tablesaw.api.StringColumn;
import tech.tablesaw.api.Table;

class InputsTest {
  @Test
  void aTableGivesItsEdgesWhateverTheTypesOfItsColumns() {
    Table table =
        Table.create(
            "roads",
            StringColumn.create("kind", "x", "y", "z"),
            IntColumn.create("from", 1, 20_000_000, 7),
            DoubleColumn.create("to", 20_000_000, 3, Double.NaN));
    Instance instance = Inputs.of(table);
    assertThat(instance.name()).isEqualTo("roads");
    assertThat(Samples.edges(instance)).containsExactly("1~20000000", "20000000~3", "7");
    assertThat(Samples.notes(instance)).contains("\"from\" and \"to\"", "\"kind\"", "row 2");
    assertThat(Samples.edges(Inputs.of(table, ReadOption.columns(1, 2))))
        .containsExactly("1~x", "20000000~y", "7~z");
    assertThatThrownBy(() -> Inputs.of(table, ReadOption.columns("from", "goal")))
        .hasMessageContainingAll("roads", "\"goal\"", "kind, from, to");
  }

  @Test
  void aTableMayBeAMatrixOrHoldTwoKindsOfVertex() {
    Table matrix =
        Table.create(
            StringColumn.create("town", "a", "b", "c"),
            IntColumn.create("a", 0, 2, 0),
            IntColumn.create("b", 5, 0, 0),
            IntColumn.create("c", 0, 0, 0));
    assertThat(Samples.edges(Inputs.of(matrix))).containsExactly("a~b", "c");
    assertThatThrownBy(() -> Inputs.of(matrix.first(2))).hasMessageContaining("format(\"matrix\")");
    assertThat(Samples.edges(Inputs.of(matrix.first(2), ReadOption.format("matrix"))))
        .containsExactly("a~b", "c");
    assertThat(DetailsTest.arcs(Inputs.of(matrix, ReadOption.directed(), ReadOption.lengths("km"))))
        .isEqualTo("a>b=5.0 b>a=2.0");
    Table likes = Table.create(IntColumn.create("user", 1, 2), IntColumn.create("film", 2, 2));
    Table users = Table.create(StringColumn.create("id", "user:1", "user:2", "film:2", "user:3"));
    assertThatThrownBy(() -> Inputs.of(likes)).hasMessageContaining("bipartite()");
    assertThat(
            Samples.edges(Inputs.of(likes, ReadOption.bipartite(), ReadOption.verticesFrom(users))))
        .containsExactly("film:2~user:1", "film:2~user:2", "user:3");
  }

  @Test
  void theCellsOfATableAreNeverCommentsOrTitles() {
    Table table =
        Table.create(
            StringColumn.create("hunter", "#fox", "from", "'=1"),
            StringColumn.create("prey", "NA!", "to", "a,b"));
    assertThat(Samples.edges(Inputs.of(table))).containsExactly("#fox~NA!", "'=1~a,b", "from~to");
  }

  @Test
  void aJGraphTGraphIsCopiedWithNotesAndAnsweredInItsOwnVertices() {
    Graph<List<Integer>, DefaultWeightedEdge> graph =
        new DirectedWeightedPseudograph<>(DefaultWeightedEdge.class);
    List.of(1, 2, 3).forEach(i -> graph.addVertex(List.of(i)));
    for (int[] edge : new int[][] {{1, 2}, {2, 1}, {3, 2}, {3, 3}}) {
      graph.addEdge(List.of(edge[0]), List.of(edge[1]));
    }
    Instance instance = Inputs.of(graph);
    assertThat(Samples.edges(instance)).containsExactly("[1]~[2]", "[2]~[3]");
    assertThat(Samples.notes(instance))
        .contains("1 loop", "1 repeated edge", "direction of 4 edges", "weight of 4 edges");
    assertThat(Pipeline.solve(graph)).containsExactly(List.of(2));
  }

  @Test
  void aHittingSetProblemKeepsItsSets() {
    Instance sets = Samples.read("c two sets\np hs 4 2\n1 2 3\n3 4\n");
    assertThat(sets.notes()).containsExactly("Read as a PACE hitting set problem.");
    assertThat(Pipeline.solve(sets).labels()).containsExactly("3");
  }

  @Test
  void aWrongPathOrOptionIsNamed(@TempDir Path folder) {
    assertThatThrownBy(() -> Inputs.read("absent.gr"))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("absent.gr", "no such file", "looked for in");
    assertThatThrownBy(() -> Inputs.read(folder)).hasMessageContaining("this is a folder");
    assertThatThrownBy(() -> ReadOption.format("ods")).hasMessageContainingAll("ods", "graphml");
    assertThatThrownBy(() -> ReadOption.encoding("ansi")).hasMessageContaining("windows-1252");
  }
}
