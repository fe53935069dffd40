package org.domset.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.domset.io.ReadOption.costsFrom;
import static org.domset.io.ReadOption.directed;
import static org.domset.io.ReadOption.lengths;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.domset.Instance;
import org.domset.Pipeline;
import org.domset.Solution;
import org.domset.graph.Graph;
import org.domset.graph.InputException;
import org.domset.question.Arcs;
import org.domset.run.Budget;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.DirectedWeightedPseudograph;
import org.jgrapht.graph.WeightedPseudograph;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.StringColumn;
import tech.tablesaw.api.Table;

/** Directions, lengths and costs in the file of a graph. In the texts, ~ ends a line. */
class DetailsTest {
  private static final String GRAPHML_KEYS =
      "<graphml><key id='a' for='edge' attr.name='km'><default>4</default></key>"
          + "<key id='b' for='node' attr.name='rent'><default>7</default></key>~";
  private static final String GRAPHML =
      GRAPHML_KEYS
          + "<graph edgedefault='directed'><node id='1'><data key='b'>0.5</data></node>~"
          + "<node id='2'/><node id='3'><data key='b'> 2 </data></node>~"
          + "<edge source='1' target='2'><data key='a'>2.5</data></edge>~"
          + "<edge source='3' target='2' directed='false'/></graph></graphml>";
  private static final String GEXF =
      "<gexf><graph defaultedgetype='directed'>~"
          + "<attributes class='node'><attribute id='0' title='rent'><default>7</default></attribute></attributes>"
          + "<attributes class='edge'><attribute id='0' title='km'/></attributes>~"
          + "<nodes><node id='1'><attvalues><attvalue for='0' value='0.5'/></attvalues></node><node id='2'/>"
          + "<node id='3'><attvalues><attvalue for='0' value='2'/></attvalues></node></nodes>~"
          + "<edges><edge source='1' target='2' weight='9'><attvalues><attvalue for='0' value='2.5'/></attvalues></edge>~"
          + "<edge source='3' target='2' type='mutual'><attvalues><attvalue for='0' value='4'/></attvalues></edge>"
          + "</edges></graph></gexf>";
  private static final String GML =
      "graph [ directed 1~node [ id 1 rent 0.5 ]~node [ id 2 Rent 7 ]~node [ id 3 rent 2 ]~"
          + "edge [ source 1 target 2 km 2.5 ]~edge [ source 3 target 2 km 4 ]~"
          + "edge [ source 2 target 3 km 4 ] ]";
  private static final String DOT =
      "digraph { node [rent=7]; edge [km=4]~1 [rent=0.5]~{ node [rent=2]; edge [km=1]; 3 }~"
          + "1 -> 2 [km=2.5]~3 -> 2 -> 3 }";

  /** Files with directions, lengths and costs, which the fuzz test damages. */
  static final List<String> FULL = List.of(GRAPHML, GEXF, GML, DOT);

  private static Instance read(String text, ReadOption... options) {
    return Samples.read(text.replace('~', '\n'), options);
  }

  static String arcs(Instance instance) {
    Graph graph = instance.graph();
    Arcs arcs = instance.question().arcs().orElseThrow();
    TreeSet<String> all = new TreeSet<>();
    for (int u = 0; u < graph.vertexCount(); u++) {
      for (int i = 0; i < graph.degree(u); i++) {
        if (arcs.out(u, i) != Arcs.NONE) {
          all.add(graph.label(u) + ">" + graph.label(graph.neighbour(u, i)) + "=" + arcs.out(u, i));
        }
      }
    }
    return String.join(" ", all);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        GRAPHML,
        GEXF,
        GML,
        DOT,
        "from,to,km~1,2,9~1,2,2.5~3,2,4~2,3,4~3,3,1",
        "Km;x;y~2,5;1;2~4;3;2~4;2;3",
        "Source,Target,Type,km~1,2,Directed,2.5~3,2,Undirected,4",
        "# x y km~1 2 2.5~3 2 4~2 3 4",
        "1 2 2.5~2 3 4~3 2 4",
        "1 2 {'name': 'a, b', 'km': np.float64(2.5)}~2 3 {'km': 4}~3 2 {'km': 4, 'x': 1}",
        "p sp 3 2~a 1 2 2.5~e 3 2 4",
        "p ds 3 3~1 2 2.5~3 2 4~2 3 4",
        "%%MatrixMarket matrix coordinate real general~3 3 3~1 2 2.5~3 2 4e0~2 3 4"
      })
  void eachFormatGivesTheSameArcs(String text) {
    assertThat(arcs(read(text, directed(), lengths("km")))).isEqualTo("1>2=2.5 2>3=4.0 3>2=4.0");
    assertThat(arcs(read(text, lengths("km")))).isEqualTo("1>2=2.5 2>1=2.5 2>3=4.0 3>2=4.0");
  }

  @Test
  void eachFormatGivesTheSameCosts() {
    List<String> texts = new ArrayList<>(FULL);
    texts.add("p edge 3 2~n 1 0.5~n 3 2~n 2 7~e 1 2~e 2 3");
    for (String text : texts) {
      Instance instance = read(text, costsFrom("rent"));
      assertThat(List.of(instance.cost(1), instance.cost(2), instance.cost(3)))
          .containsExactly(0.5, 7.0, 2.0);
      assertThat(read(text).question().isGraphAlone()).isTrue();
      assertThat(read(text).question().arcs()).isEmpty();
    }
  }

  @Test
  void aKeyWithoutANameGoesByItsIdButGivesNoLabel() {
    String text =
        "<graphml><key id='name'/><graph><node id='1'><data key='name'>5</data></node></graph></graphml>";
    assertThat(read(text, costsFrom("name")).cost(1)).isEqualTo(5);
  }

  @Test
  void metisHasWeightsOfBothKinds() {
    ReadOption metis = ReadOption.format("metis");
    String text = "3 2 111 2~9 5 50 2 3~9 6 60 1 2 3 4~9 7 70 2 4";
    Instance instance = read(text, metis, lengths("weight"), costsFrom("2"));
    assertThat(AmountsTest.costs(instance)).isEqualTo("50 60 70");
    assertThat(arcs(instance)).isEqualTo("1>2=2.0 2>1=2.0 2>3=4.0 3>2=4.0");
    assertThat(AmountsTest.costs(read("2 1 10~5 2~6 1", metis, costsFrom("cost"))))
        .isEqualTo("5 6");
    assertThatThrownBy(() -> read(text, metis, costsFrom("cost")))
        .hasMessageContainingAll("2 weights", "--costs-from 1");
    assertThatThrownBy(() -> read(text, metis, directed()))
        .hasMessageContaining("METIS, which holds no directions");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "graph { 1 -- 2 }",
        "graph [ node [ id 1 ] node [ id 2 ] edge [ source 1 target 2 ] ]",
        "%%MatrixMarket matrix coordinate pattern symmetric~2 2 1~2 1",
        "p edge 2 1~e 1 2",
        "% sym unweighted~1 2"
      })
  void whatIsMarkedAsUndirectedStaysSo(String text) {
    Instance instance = read(text, directed());
    assertThat(instance.question().isDirected()).isFalse();
    assertThat(Samples.notes(instance)).contains("each counts both ways");
  }

  @Test
  void tablesListsAndJGraphTGraphsHaveArcsToo() {
    Table table =
        Table.create(
            StringColumn.create("from", "a"),
            StringColumn.create("to", "b"),
            DoubleColumn.create("km", 1.234));
    assertThat(arcs(Inputs.of(table, directed(), lengths(3)))).isEqualTo("a>b=1.234");
    assertThat(arcs(read("a b c~c a", ReadOption.format("adjlist"), directed())))
        .isEqualTo("a>b=1.0 a>c=1.0 c>a=1.0");
    assertThat(arcs(read(GEXF, directed(), lengths("weight"))))
        .isEqualTo("1>2=9.0 2>3=1.0 3>2=1.0");
    List<org.jgrapht.Graph<String, DefaultWeightedEdge>> graphs =
        List.of(
            new DirectedWeightedPseudograph<>(DefaultWeightedEdge.class),
            new WeightedPseudograph<>(DefaultWeightedEdge.class));
    for (org.jgrapht.Graph<String, DefaultWeightedEdge> graph : graphs) {
      List.of("a", "b").forEach(graph::addVertex);
      graph.setEdgeWeight(graph.addEdge("b", "a"), 2e-5);
    }
    assertThat(graphs.stream().map(g -> arcs(Inputs.of(g, directed(), lengths("weight")))))
        .containsExactly("b>a=2.0E-5", "a>b=2.0E-5 b>a=2.0E-5");
  }

  @Test
  void theFastWayThroughAPaceFileKeepsTheDirections() {
    String path =
        IntStream.range(1, 900).mapToObj(v -> (v + 1) + " " + v).collect(Collectors.joining("~"));
    Instance instance = read("p ds 900 899~" + path, directed());
    assertThat(arcs(instance).split(" ", -1)).hasSize(899).contains("451>450=1.0");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "from,to,km~a,b,1~b,c, => line 3: the length of the edge from \"b\" to \"c\" is missing",
        "x,y,km~a,b,-1~b,c,2 => line 2: the length of the edge from \"a\" to \"b\" is -1",
        "x,y,km~a,b,far~b,c,2 => line 2|is \"far\"",
        "x,y,km~a,b,1e999~b,c,2 => line 2|larger unit",
        "from,to,miles~a,b,1 => no column \"km\"|from, to, miles",
        "a b {'w': 1}~b c {'x': 2} => no attribute \"km\"|\"w\", \"x\"",
        "graph {~a -- b [km=1]~b -- c~} => line 3|from \"b\" to \"c\" is missing",
        "graph { a -- b [len=1] } => no attribute \"km\"|\"len\"",
        "p sp 3 2~a 1 2 1~a 2 3 => line 3|is missing",
        "p ds 2 1~1 2 => no attribute \"km\", nor any other",
        "p hs 2 1~1 2 => has no edges"
      })
  void aFaultyLengthIsNamed(String example) {
    String[] parts = example.split(" => ", -1);
    assertThatThrownBy(() -> read(parts[0], lengths("km")))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll(parts[1].split("\\|", -1));
  }

  @Test
  void aFaultyCostIsNamedUnderTheLabelThatTheUserSees() {
    String gml = "graph [~node [ id 0 label \"Ash\" rent 1 ]~node [ id 1 label \"Elm\" ] ]";
    assertThatThrownBy(() -> read(gml, costsFrom("rent")))
        .hasMessageContaining("line 3: the cost of \"Elm\" is missing");
    assertThatThrownBy(() -> read(GRAPHML.replace("0.5", "-1"), costsFrom("rent")))
        .hasMessageContaining("line 2: the cost of \"1\" is -1");
    assertThatThrownBy(() -> read(GEXF, costsFrom("price")))
        .hasMessageContainingAll("no attribute \"price\"", "\"rent\"");
    assertThatThrownBy(() -> read("from,to,cost~a,b,1", costsFrom("cost")))
        .hasMessageContaining("--costs");
    assertThatThrownBy(() -> read("p edge 2 0~n 1 1~n 1 2", costsFrom("w")))
        .hasMessageContainingAll("line 3", "second time");
  }

  @Test
  void theNotesPointToTheOptions() {
    assertThat(Samples.notes(read("digraph { a [cost=1]; a -> b [weight=2] }")))
        .contains("--directed", "--length", "--costs-from");
  }

  private record Edge(int from, int to, int tenths) {
    String in(String form) {
      return form.formatted(from + 1, to + 1, tenths / 10 + "." + tenths % 10);
    }
  }

  @Test
  void directionAndRadiusFromFilesAgreeWithBruteForce() {
    Random random = new Random(4);
    for (int round = 0; round < 120; round++) {
      int n = 2 + random.nextInt(8);
      List<Edge> edges = new ArrayList<>();
      IntStream.range(0, n).forEach(v -> edges.add(new Edge(v, v, 1))); // so that each is named
      for (int i = random.nextInt(2 * n); i > 0; i--) {
        edges.add(new Edge(random.nextInt(n), random.nextInt(n), random.nextInt(15)));
      }
      Function<String, String> lines =
          form -> edges.stream().map(edge -> edge.in(form)).collect(Collectors.joining("~"));
      String text =
          List.of(
                  "from,to,km~" + lines.apply("%s,%s,%s"),
                  "p sp " + n + " " + edges.size() + "~" + lines.apply("a %s %s %s"),
                  "digraph {" + lines.apply("%s -> %s [km=%s]") + "}")
              .get(round % 3);
      boolean oneWay = random.nextBoolean();
      int radius = oneWay && random.nextBoolean() ? -1 : random.nextInt(20);
      Instance instance =
          radius < 0
              ? read(text, directed())
              : (oneWay ? read(text, directed(), lengths("km")) : read(text, lengths("km")))
                  .withinRadius(radius / 10.0);
      int[] reach = reach(n, edges, oneWay, radius);
      Solution solution = Pipeline.solve(instance, Budget.steps(100_000));
      int chosen = solution.labels().stream().mapToInt(v -> 1 << (Integer.parseInt(v) - 1)).sum();
      int fewest =
          IntStream.range(0, 1 << n)
              .filter(set -> dominates(set, reach))
              .map(Integer::bitCount)
              .min()
              .orElseThrow();
      assertThat(dominates(chosen, reach)).as(text).isTrue();
      assertThat(List.of(solution.size(), solution.lowerBound())).as(text).containsOnly(fewest);
    }
  }

  /** For each vertex the bits of those that it dominates; along one arc if the radius is -1. */
  private static int[] reach(int n, List<Edge> edges, boolean oneWay, int radius) {
    int[] reach = new int[n];
    for (int u = 0; u < n; u++) {
      int[] far = new int[n];
      Arrays.fill(far, 1000);
      far[u] = 0;
      for (int pass = 0; pass < n; pass++) {
        for (Edge edge : edges) {
          int length = radius < 0 ? 1 : edge.tenths;
          far[edge.to] = Math.min(far[edge.to], far[edge.from] + length);
          far[edge.from] = Math.min(far[edge.from], oneWay ? 1000 : far[edge.to] + length);
        }
      }
      reach[u] =
          IntStream.range(0, n).filter(v -> far[v] <= Math.abs(radius)).map(v -> 1 << v).sum();
    }
    return reach;
  }

  private static boolean dominates(int set, int[] reach) {
    int reached = 0;
    for (int v = 0; v < reach.length; v++) {
      reached |= (set >> v & 1) * reach[v];
    }
    return reached == (1 << reach.length) - 1;
  }
}
