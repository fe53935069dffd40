package org.domset.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.domset.Instance;
import org.domset.Pipeline;
import org.domset.graph.InputException;
import org.domset.graph.Positions;
import org.domset.run.Budget;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * What formats.txt cannot say: arcs, costs, positions, sets and archives. In the texts, ~ ends a
 * line.
 */
class FormatDetailsTest {
  /** One network in several forms, which the fuzz test damages. */
  static final List<String> FULL =
      List.of(
          "*Vertices 3~1 a 0 0 box rent 0.5~2 b 1 0 rent 7~3 c 1 1 rent 2~*Arcs~1 2 2.5~*Edges~3 2",
          "*Network n~*Vertices 3~1 a 0 0~2 b 1 0~3 c 1 1~*Matrix~0 2.5 0~0 0 1~0 1 0~"
              + "*Vector rent.vec~*Vertices 3~0.5~7~2",
          "{'edges':[{'source':'a','target':'b','km':2.5},~{'source':'c','target':'b','km':1,'directed':false}],~"
              + "'nodes':[{'id':'a','rent':0.5,'x':0,'y':0},{'id':'b','rent':7,'x':1,'y':0},~"
              + "{'id':'c','rent':'2','x':1,'y':-1}],'directed':true}",
          "{'elements':{'nodes':[{'data':{'id':'a','rent':0.5},'position':{'x':0,'y':0}},~"
              + "{'data':{'id':'b','rent':7},'position':{'x':1,'y':0}},{'data':{'id':'c','rent':2},'position':{'x':1,'y':1}}],~"
              + "'edges':[{'data':{'source':'a','target':'b','km':2.5}},{'data':{'source':'b','target':'c','km':1}},~"
              + "{'data':{'source':'c','target':'b','km':1}}]}}");

  /**
   * The same set cover by rows and by columns. Column 1 alone costs 5, and the other two cost 4.
   */
  static final List<String> COVERS =
      List.of(" 3 3~ 5 1 3~ 2~ 1 2~ 2~ 1 3~ 3~ 1 2~ 3~", " 3 3~ 5 3 1 2 3~ 1 2 1 3~ 3 2 2 3~");

  private static final String PROSE = "This file holds the roads of a county.\nPlease cite us.\n";

  private static Instance read(String text, ReadOption... options) {
    return Samples.read(text.replace('~', '\n'), options);
  }

  @ParameterizedTest
  @FieldSource("FULL")
  void directionsLengthsCostsAndPositionsAreRead(String text) {
    Instance read =
        read(text, ReadOption.directed(), ReadOption.lengths("km"), ReadOption.costsFrom("rent"));
    assertThat(Samples.arcs(read)).containsExactly("a>b=2.5", "b>c=1.0", "c>b=1.0");
    assertThat(List.of(read.cost("a"), read.cost("b"), read.cost("c")))
        .containsExactly(0.5, 7.0, 2.0);
    Positions positions = read.graph().positions();
    assertThat(positions.x(1)).isGreaterThan(positions.x(0));
    assertThat(positions.y(2)).isLessThan(positions.y(1));
  }

  @Test
  void theFileOrElseTheUserSaysWhetherEdgesAreArcs() {
    ReadOption[] both = {ReadOption.directed(), ReadOption.lengths("weight")};
    assertThat(Samples.arcs(read("a~b~#~a b 3", both))).containsExactly("a>b=3.0");
    assertThat(Samples.arcs(read("{'edges':[['a','b',3]]}", both))).containsExactly("a>b=3.0");
    assertThat(Samples.arcs(read("{'directed':false,'edges':[['a','b',3]]}", both)))
        .containsExactly("a>b=3.0", "b>a=3.0");
    assertThatThrownBy(() -> read("*Vertices 2~*Edges~1 2", both))
        .hasMessageContaining("no attribute");
    assertThatThrownBy(() -> read("{'edges':[['a','b',3],~['b','c']]}", both))
        .hasMessageContainingAll("line 2", "from \"b\" to \"c\"");
  }

  @ParameterizedTest
  @FieldSource("COVERS")
  void aSetCoverKeepsItsCosts(String text) {
    Instance sets = read(text);
    assertThat(sets.problem()).isEqualTo(Instance.Problem.HITTING_SET);
    assertThat(Pipeline.solve(sets, Budget.steps(1000)).labels()).containsExactly("2", "3");
    assertThat(sets.cost("1")).isEqualTo(5);
    assertThatThrownBy(() -> read(text, ReadOption.directed()))
        .hasMessageContaining("no directions");
  }

  @Test
  void aSteinerSystemIsToldFromEdgesWithWeights() {
    String fano = "7 7~1 2 3~1 4 5~1 6 7~2 4 6~2 5 7~3 4 7~3 5 6";
    assertThat(read(fano).hasCosts()).isFalse();
    assertThat(Pipeline.solve(read(fano), Budget.steps(1000)).size()).isEqualTo(3);
    assertThat(detected(fano.replace("3 5 6", "3 5 7"))).doesNotContain("OR-Library");
  }

  @Test
  void aLargeSetCoverIsDetectedByItsStartAndMustBeWhole() {
    StringBuilder text = new StringBuilder("9000 24~" + "1 1 1 1 1 1 1 1 1 1 1 1~".repeat(2));
    IntStream.range(0, 9000).forEach(row -> text.append("2~").append(1 + row % 23).append(" 24 ~"));
    assertThat(Samples.notes(read(text.toString())))
        .contains("24 columns", "9000 rows", "each column costs 1");
    assertThatThrownBy(() -> read(text.substring(0, 500)))
        .hasMessageContainingAll("promises 9000 rows", "cut off");
  }

  @Test
  void noSmallEdgeListOrMetisFileIsTakenForASetCover() {
    Random random = new Random(4);
    for (int round = 0; round < 200; round++) {
      int n = 2 + random.nextInt(4);
      List<String> edges = new ArrayList<>();
      String[] lists = new String[n];
      Arrays.fill(lists, "");
      for (int pair = 0; pair < n * n; pair++) {
        int u = pair / n;
        int v = pair % n;
        if (u < v && random.nextBoolean()) {
          edges.add((u + 1) + " " + (v + 1));
          lists[u] += " " + (v + 1);
          lists[v] += " " + (u + 1);
        }
      }
      String counts = n + " " + edges.size() + "~";
      for (String text :
          List.of(
              counts + String.join("~", lists) + "~",
              counts + String.join("~", edges),
              counts + String.join(" 1~", edges) + " 1")) {
        assertThat(detected(text)).as(text).doesNotContain("OR-Library");
      }
    }
  }

  private static String detected(String text) {
    try {
      return read(text).notes().get(0);
    } catch (InputException e) {
      return e.getMessage();
    }
  }

  @Test
  void theRowsAndColumnsOfAMatrixMayBeTwoKinds() {
    String matrix = "%%MatrixMarket matrix coordinate pattern general~1 2 1~1 1";
    assertThatThrownBy(() -> read(matrix)).hasMessageContaining("--bipartite");
    assertThat(Samples.edges(read(matrix, ReadOption.bipartite())))
        .containsExactly("column:1~row:1", "column:2");
  }

  @Test
  void anOptionThatWouldDoNothingIsRefused() {
    assertThatThrownBy(() -> read("p ds 1 0", ReadOption.bipartite()))
        .hasMessageContaining("Leave out bipartite()");
    assertThatThrownBy(() -> read("p ds 1 0", ReadOption.exactLabels()))
        .hasMessageContaining("Leave out exactLabels()");
  }

  @Test
  void aDescriptionBesideAGraphIsSkippedInEitherOrder() throws IOException {
    for (byte[] zip :
        List.of(
            Samples.zip("a.txt", PROSE, "b.txt", "1 2\n"),
            Samples.zip("b.txt", "1 2\n", "a.txt", PROSE))) {
      Instance read = Samples.read(zip, "x.zip");
      assertThat(Samples.edges(read)).containsExactly("1~2");
      assertThat(Samples.notes(read)).contains("Skipped \"a.txt\"");
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "# This file holds the roads of a county.\n1 2\n",
        "This file holds the roads of a county.\n1 2\n2 3\n",
        "The Lord of the Rings,The Return of the King\n",
        "cat dog bird fish cow\ndog cat hen pig ant\n"
      })
  void aSecondGraphIsNoDescription(String second) throws IOException {
    byte[] zip = Samples.zip("a.txt", second, "b.txt", "1 2\n");
    assertThatThrownBy(() -> Samples.read(zip, "x.zip")).hasMessageContaining("several files");
  }

  @Test
  void theOnlyFileIsReadWhateverItsName() throws IOException {
    assertThat(Samples.edges(Samples.read(Samples.zip("a.md", "1 2\n"), "x")))
        .containsExactly("1~2");
  }
}
