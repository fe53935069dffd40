package org.domset.reduce;

import static org.domset.reduce.engine.Workbench.COVERED;
import static org.domset.reduce.engine.Workbench.REDUNDANT;
import static org.domset.reduce.engine.Workbench.SELECTED;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.IntConsumer;
import org.domset.reduce.chain.Account;
import org.domset.reduce.engine.Adjacency;
import org.domset.reduce.engine.Workbench;
import org.domset.run.Internal;
import org.domset.run.Run;

/**
 * What a {@link Rule} works on: a graph G and three sets of vertices that only grow.
 *
 * <ul>
 *   <li>D, the <em>selected</em> vertices, are part of the answer.
 *   <li>C, the <em>covered</em> vertices, no longer have to be dominated.
 *   <li>R, the <em>redundant</em> vertices, must not be selected.
 * </ul>
 *
 * <p>A rule asks questions, then acts through {@link #select}, {@link #forbid}, {@link #exempt} and
 * the operations on edges. What it does at one place is a <em>step</em>. After each step the
 * deletion scheme drops the edges that no longer matter, so a rule always finds that every edge
 * joins a selectable vertex to an uncovered one.
 *
 * <p>Vertices are indices from 0, not labels, and in a large graph not in the order of the input;
 * {@link #label} translates. All arrays returned are copies, in no fixed order.
 *
 * <p>After rules on the cover have acted, the state is their cover: each column is a covered
 * vertex, and each row a redundant one. The two may then share a label.
 */
public final class State {
  /** When a rule must look again at more than this share of the graph, it is given all of it. */
  private static final int WHOLE_GRAPH_DIVISOR = 4;

  private final Workbench bench;
  private final Adjacency graph;
  private final Run run;
  private final List<VertexMap> scratch = new ArrayList<>();
  private final VertexMap seen;
  private int[] live;
  private int logPosition;
  private volatile boolean closed;

  @Internal
  public State(Workbench bench, Run run) {
    this.bench = bench;
    this.graph = bench.graph;
    this.run = run;
    this.seen = new VertexMap(bench.size());
    this.live = new int[0];
  }

  // Questions about one vertex

  /** The user's name for a vertex. */
  public String label(int u) {
    return bench.label(u);
  }

  /** What it costs to select u, in a unit that makes all costs whole. Without costs it is 1. */
  public int cost(int u) {
    return bench.cost(u);
  }

  /** Whether the vertices have costs. */
  @Internal
  public boolean hasCosts() {
    return bench.hasCosts();
  }

  /** Whether u is in D. */
  public boolean isSelected(int u) {
    return is(u, SELECTED);
  }

  /** Whether u is in C. */
  public boolean isCovered(int u) {
    return is(u, COVERED);
  }

  /** Whether u is in R. */
  public boolean isRedundant(int u) {
    return is(u, REDUNDANT);
  }

  /** Whether u is in neither C nor R. */
  public boolean isFree(int u) {
    return !is(u, COVERED | REDUNDANT);
  }

  /** Whether u is in neither R nor D. */
  public boolean isSelectable(int u) {
    return !is(u, REDUNDANT | SELECTED);
  }

  /** The number of neighbours that u has now. */
  public int degree(int u) {
    requireOpen();
    return graph.degree(u);
  }

  /** The neighbour at a position in {@code 0..degree-1}. Positions shift when edges go. */
  public int neighbour(int u, int position) {
    return graph.neighbour(u, Objects.checkIndex(position, graph.degree(u)));
  }

  /** N(u): the neighbours of u, without u. */
  public int[] neighbours(int u) {
    int[] neighbours = new int[degree(u)];
    for (int i = 0; i < neighbours.length; i++) {
      neighbours[i] = graph.neighbour(u, i);
    }
    return neighbours;
  }

  /** Whether an edge joins u and v. */
  public boolean hasEdge(int u, int v) {
    requireOpen();
    return graph.hasEdge(u, v);
  }

  /** Whether w is in N[u], that is, w is u or a neighbour of u. */
  public boolean reaches(int u, int w) {
    return u == w || hasEdge(u, w);
  }

  /** Whether all these vertices are in N[u]. */
  public boolean reachesAll(int u, int... vertices) {
    for (int w : vertices) {
      if (!reaches(u, w)) {
        return false;
      }
    }
    return true;
  }

  /** N[u] \ C: the vertices that selecting u would newly cover. */
  public int[] need(int u) {
    return closedNeighbourhood(u, COVERED, needCount(u));
  }

  /** The size of {@link #need}, in constant time. */
  public int needCount(int u) {
    requireOpen();
    return bench.needCount[u];
  }

  /** N[w] \ R: the vertices that may still dominate w. */
  public int[] candidates(int w) {
    return closedNeighbourhood(w, REDUNDANT, candidateCount(w));
  }

  /** The size of {@link #candidates}, in constant time. */
  public int candidateCount(int w) {
    requireOpen();
    return bench.candidateCount[w];
  }

  // Walking over the graph

  /** The number of vertices that still have an edge. */
  public int vertexCount() {
    return bench.vertexCount;
  }

  /** The vertices that still have an edge, in ascending order. */
  public int[] vertices() {
    bench.account.sweepSize = vertexCount();
    return liveVertices();
  }

  /**
   * The vertices at which this rule may find something new: all of them in its first pass, later at
   * least those within {@code reach} edges of a vertex whose edges, need or candidates have
   * changed.
   */
  public int[] changedVertices(int reach) {
    if (logPosition < 0
        || bench.touched.size() - logPosition > bench.size() / WHOLE_GRAPH_DIVISOR) {
      return liveVertices();
    }
    seen.clear();
    return bench.touched.near(logPosition, reach, graph, seen);
  }

  /**
   * Visits those of the vertices that still have an edge when their turn comes. Each visit is a
   * step of its own, and the walk ends early when the budget does.
   */
  public void forEach(int[] vertices, IntConsumer visit) {
    bench.endStep();
    for (int u : vertices) {
      if (degree(u) > 0) {
        if (!run.tick(graph.degree(u))) {
          return;
        }
        visit.accept(u);
        bench.endStep();
      }
    }
  }

  /**
   * An empty map for the rule's own use, in constant time. Slots count from 0; asking for a slot
   * again empties and returns the same map.
   */
  public VertexMap scratch(int slot) {
    while (scratch.size() <= slot) {
      scratch.add(new VertexMap(bench.size()));
    }
    scratch.get(slot).clear();
    return scratch.get(slot);
  }

  /** The budget of this reduction, for a rule that has long loops of its own or calls a solver. */
  public Run run() {
    return run;
  }

  // Acting

  /**
   * Gives the reason for a step. Roles in braces, such as {@code "{v} is the only candidate of
   * {u}"}, are played by the given vertices in order of first mention, and are shown as labels. If
   * the open step already has a reason, it is ended first.
   */
  public State because(String reason, int... vertices) {
    requireOpen();
    if (bench.stepHasReason) {
      bench.endStep();
    }
    bench.stepHasReason = true;
    if (bench.trace != null) {
      bench.trace.explain(reason, bench.journal.ids(vertices));
    }
    return this;
  }

  /** Names a role of the open step that any number of vertices play. Its reason may mention it. */
  public State role(String name, int... vertices) {
    bench.stepHasRoles = true;
    if (bench.trace != null) {
      bench.trace.addRole(name, bench.journal.ids(vertices));
    }
    return this;
  }

  /** Adds vertices to D, and them and their neighbours to C. None may be redundant. */
  public State select(int... vertices) {
    for (int u : vertices) {
      require(!isRedundant(u), "selected vertex %s, which is redundant", u);
      if (!isSelected(u)) {
        bench.select(u);
      }
    }
    return this;
  }

  /** Adds vertices to R. None may be selected. */
  public State forbid(int... vertices) {
    for (int u : vertices) {
      require(!isSelected(u), "forbade vertex %s, which is selected", u);
      if (!isRedundant(u)) {
        bench.forbid(u);
      }
    }
    return this;
  }

  /** Adds vertices to C without selecting anything. */
  public State exempt(int... vertices) {
    requireOpen();
    for (int u : vertices) {
      bench.cover(u, Change.Kind.EXEMPT, u);
    }
    return this;
  }

  /** Exempts and forbids vertices, so that the deletion scheme takes them out of the graph. */
  public State remove(int... vertices) {
    return exempt(vertices).forbid(vertices);
  }

  /** Removes the edge u-v, if it exists. */
  public State removeEdge(int u, int v) {
    int from = degree(u) <= degree(v) ? u : v;
    int position = graph.positionOf(from, from == u ? v : u);
    if (position >= 0) {
      bench.removeEdge(from, position, Change.Kind.REMOVE_EDGE);
    }
    return this;
  }

  /** Adds the edge u-v between two vertices that are not selected, unless it exists. */
  public State addEdge(int u, int v) {
    require(u != v, "added a loop at vertex %s", u);
    require(!isSelected(u), "added an edge at vertex %s, which is selected", u);
    require(!isSelected(v), "added an edge at vertex %s, which is selected", v);
    if (!hasEdge(u, v)) {
      bench.addEdge(u, v);
    }
    return this;
  }

  /**
   * Adds a free vertex with edges to the given ones, and returns it. Unless it is forbidden at
   * once, the step needs a {@link #lift lifting} that takes it out of a solution again.
   */
  public int addVertex(int... neighbours) {
    requireOpen();
    int added = bench.addVertex();
    seen.makeRoomFor(added);
    scratch.forEach(map -> map.makeRoomFor(added));
    for (int v : neighbours) {
      addEdge(added, v);
    }
    return added;
  }

  /**
   * Declares that the open step lowered the optimum by {@code offset} beyond what it selected, and
   * says how to turn a solution of the new graph back into one of the old.
   */
  public State lift(int offset, Lifting lifting) {
    requireOpen();
    bench.addOffset(bench.journal.names.hasCosts() ? 0 : offset, offset);
    bench.journal.add(lifting);
    return this;
  }

  /** Lets a rule make one pass, on its own account. */
  @Internal
  public void apply(Rule rule, Account account) {
    long start = System.nanoTime();
    logPosition = account.logPosition;
    account.logPosition = bench.touched.startPass();
    account.sweepSize = 0;
    bench.account = account;
    rule.apply(this);
    bench.endStep();
    account.nanos += System.nanoTime() - start;
  }

  /** Makes every later call fail, which also ends a rule that loops on another thread. */
  @Internal
  public void close() {
    closed = true;
  }

  private int[] liveVertices() {
    if (bench.hasAddedVertices) {
      bench.hasAddedVertices = false;
      live = new int[bench.size()];
      Arrays.setAll(live, v -> v);
    }
    int count = 0;
    for (int v : live) {
      if (graph.degree(v) > 0) {
        live[count++] = v;
      }
    }
    live = count == live.length ? live : Arrays.copyOf(live, count);
    return live.clone();
  }

  private int[] closedNeighbourhood(int u, int without, int size) {
    int[] result = new int[size];
    int count = 0;
    if (!bench.is(u, without)) {
      result[count++] = u;
    }
    for (int i = 0; count < size; i++) {
      if (!bench.is(graph.neighbour(u, i), without)) {
        result[count++] = graph.neighbour(u, i);
      }
    }
    return result;
  }

  private boolean is(int u, int anyOfClasses) {
    requireOpen();
    return bench.is(u, anyOfClasses);
  }

  private void requireOpen() {
    if (closed) {
      throw new RuleException(
          "The state was used after its reduction ended. In a lifting, use only vertices that the"
              + " rule looked up beforehand.");
    }
  }

  private void require(boolean condition, String complaint, int u) {
    if (!condition) {
      throw new RuleException(bench.account.rule + " " + complaint.formatted(label(u)) + ".");
    }
  }
}
