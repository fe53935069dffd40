package org.domset.io.catalogue;

import java.util.List;
import java.util.Random;
import org.domset.Instance;
import org.domset.cover.Cover;
import org.domset.cover.CoverBuilder;
import org.domset.graph.Generators;
import org.domset.graph.Graph;
import org.domset.graph.GraphBuilder;
import org.domset.graph.InputException;
import org.domset.io.text.Words;

/** Small generated instances with the structure of the PACE families. */
public final class StandIns {
  /** The families that have a generator. */
  public static final List<String> FAMILIES =
      List.of("road", "sat-vc", "sat", "vc", "dense", "near-regular", "other");

  private static final int LITERALS = 3;

  /** Small enough to draw. */
  private static final int LARGEST_ROAD = 6000;

  /** The side of a square of streets that the rules cannot finish, but a solver can. */
  private static final int DOWNTOWN = 15;

  private StandIns() {}

  /** A graph of a family. */
  public static Graph graph(String family, long seed) {
    Random random = new Random(seed);
    return switch (family) {
      case "road" -> withDowntown(Generators.roadLike(LARGEST_ROAD, seed));
      case "sat-vc" -> Generators.vertexCoverGadget(formulaAsVertexCover(20, 70, random));
      case "sat" -> formulaAsDomination(50, 210, random);
      case "vc" -> Generators.vertexCoverGadget(Generators.random(50, 400, seed));
      case "dense" -> Generators.random(130, 1900, seed);
      case "near-regular" -> Generators.nearRegular(3000, 16, seed);
      case "other" -> setsAsDomination(sets(random));
      default ->
          throw new InputException(
              "No family is named "
                  + Words.quote(family)
                  + ". Use one of "
                  + String.join(", ", FAMILIES)
                  + ".");
    };
  }

  /** What takes the place of an entry. Its first note is the notice. */
  public static Instance of(Entry entry) {
    String name = "stand-in for " + entry.name();
    long seed = entry.name().hashCode();
    Instance instance;
    String what;
    if (entry.problem().equals("hs")) {
      instance = Instance.hittingSet(name, sets(new Random(seed)));
      what = "hitting set problem";
    } else if (entry.family().isEmpty()) {
      instance = Instance.of(name, Generators.random(100, 150, seed));
      what = "random graph, as the family is not known";
    } else {
      boolean smallRoad =
          entry.family().equals("road") && entry.n() > 0 && 2 * entry.n() < LARGEST_ROAD;
      instance =
          Instance.of(
              name, smallRoad ? Generators.roadLike(entry.n(), seed) : graph(entry.family(), seed));
      what = "graph of the same family, " + entry.family();
    }
    return instance.withNote(
        Words.fill(
            "This is not %s, whose file cannot be had, but a small generated %s. Its results say"
                + " nothing about the real instance.",
            entry.name(), what));
  }

  /** The rules solve generated roads outright. With a grid at their end, they leave a kernel. */
  private static Graph withDowntown(Graph roads) {
    int n = roads.vertexCount();
    Graph grid = Generators.grid(DOWNTOWN, DOWNTOWN);
    GraphBuilder builder = Graph.builder(n + grid.vertexCount());
    roads.forEachEdge(builder::addEdge);
    grid.forEachEdge((u, v) -> builder.addEdge(n + u, n + v));
    return builder.addEdge(0, n).build();
  }

  /** Clauses that a hidden assignment satisfies. The literals of variable x are 2x and 2x + 1. */
  private static int[][] formula(int variables, int clauses, Random random) {
    int[] truth = random.ints(variables, 0, 2).toArray();
    int[][] formula = new int[clauses][];
    for (int c = 0; c < clauses; c++) {
      int[] clause = random.ints(0, variables).distinct().limit(LITERALS).toArray();
      for (int i = 0; i < LITERALS; i++) {
        clause[i] = 2 * clause[i] + (i == 0 ? truth[clause[i]] : random.nextInt(2));
      }
      formula[c] = clause;
    }
    return formula;
  }

  /** A triangle for each variable, and for each clause a vertex beside its literals. */
  private static Graph formulaAsDomination(int variables, int clauses, Random random) {
    GraphBuilder builder = Graph.builder(2 * variables);
    for (int x = 0; x < variables; x++) {
      int tip = builder.addVertex();
      builder.addEdge(2 * x, 2 * x + 1).addEdge(2 * x, tip).addEdge(2 * x + 1, tip);
    }
    for (int[] clause : formula(variables, clauses, random)) {
      joinNewVertex(builder, clause);
    }
    return builder.build();
  }

  /** An edge for each variable, and for each clause a triangle whose corners join its literals. */
  private static Graph formulaAsVertexCover(int variables, int clauses, Random random) {
    GraphBuilder builder = Graph.builder(2 * variables);
    for (int x = 0; x < variables; x++) {
      builder.addEdge(2 * x, 2 * x + 1);
    }
    for (int[] clause : formula(variables, clauses, random)) {
      int first = joinNewVertex(builder, clause[0]);
      int second = joinNewVertex(builder, clause[1], first);
      joinNewVertex(builder, clause[2], first, second);
    }
    return builder.build();
  }

  private static Cover sets(Random random) {
    int elements = 40;
    CoverBuilder sets = Cover.builder(elements);
    for (int i = 0; i < 120; i++) {
      sets.addRow(random.ints(0, elements).distinct().limit(2 + random.nextInt(3)).toArray());
    }
    return sets.build();
  }

  /** The elements form a clique, and each set is a vertex beside its elements. */
  private static Graph setsAsDomination(Cover sets) {
    GraphBuilder builder = Graph.builder(sets.columnCount());
    for (int u = 0; u < sets.columnCount(); u++) {
      for (int v = 0; v < u; v++) {
        builder.addEdge(u, v);
      }
    }
    for (int row = 0; row < sets.rowCount(); row++) {
      joinNewVertex(builder, sets.columnsOf(row));
    }
    return builder.build();
  }

  private static int joinNewVertex(GraphBuilder builder, int... neighbours) {
    int vertex = builder.addVertex();
    for (int neighbour : neighbours) {
      builder.addEdge(vertex, neighbour);
    }
    return vertex;
  }
}
