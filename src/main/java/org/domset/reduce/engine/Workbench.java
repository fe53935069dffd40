package org.domset.reduce.engine;

import it.unimi.dsi.fastutil.bytes.ByteArrays;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.BitSet;
import org.domset.graph.Graph;
import org.domset.graph.GraphBuilder;
import org.domset.reduce.Change.Kind;
import org.domset.reduce.RuleException;
import org.domset.reduce.Snapshot;
import org.domset.reduce.chain.Account;
import org.domset.reduce.chain.Journal;
import org.domset.reduce.chain.Kernel;
import org.domset.reduce.chain.Stage;
import org.domset.reduce.chain.Trace;
import org.jspecify.annotations.Nullable;

/**
 * The data behind a {@code State}, and the deletion scheme. Every change passes through here, which
 * keeps the counts, the rule's account and the trace in step.
 *
 * <p>An edge matters only if one end may be selected and the other is uncovered. The deletion
 * scheme drops all other edges at the end of each step, and selects each uncovered vertex that has
 * no edge left. It looks only at the vertices that the step touched.
 */
public final class Workbench {
  // The bits of the classes of a vertex.
  public static final byte COVERED = 1;
  public static final byte REDUNDANT = 2;
  public static final byte SELECTED = 4;

  private final Snapshot start;
  private final Numbering numbering;
  public final Adjacency graph;
  private byte[] classes;
  public int[] needCount;
  public int[] candidateCount;
  public final TouchLog touched;
  public final Journal journal;
  final Account deletion;
  public final @Nullable Trace trace;

  /** Who is charged for the changes being made. */
  public Account account;

  public int vertexCount;
  public boolean stepHasReason;
  public boolean stepHasRoles;

  /** Whether vertices may have edges that had none when the state last listed them. */
  public boolean hasAddedVertices = true;

  private final boolean onCover;
  private final BitSet retired = new BitSet();
  private final IntArrayList edgesToReview = new IntArrayList();
  private final IntArrayList verticesToReview = new IntArrayList();
  private boolean stepHasChanges;
  private int stepOffset;

  /** The state of the input graph, or of the kernel of the stage before if the start is a cover. */
  Workbench(Stage before, Snapshot start) {
    this.start = start;
    before.names().noteCosts(start.hasCosts());
    Graph input = start.graph();
    onCover = start.isCover();
    numbering = new Numbering(input, onCover);
    Kernel kernel = before.namedKernel();
    int idCount = before.names().count();
    journal =
        onCover
            ? new Journal(before, kernel.ids(), true, () -> kernel.asState(idCount))
            : new Journal(before, numbering.outer(), false, () -> start);
    trace = journal.trace;
    deletion = journal.account(Reducer.DELETION);
    account = deletion;
    graph = new Adjacency(input, numbering);
    classes = new byte[input.vertexCount()];
    vertexCount = classes.length;
    needCount = new int[vertexCount];
    candidateCount = new int[vertexCount];
    touched = new TouchLog(vertexCount);
    byte[] given = start.copyOfClasses();
    for (int v = 0; v < classes.length; v++) {
      classes[v] = given[numbering.outer(v)];
      needCount[v] = graph.degree(v) + 1;
      candidateCount[v] = needCount[v];
    }
    for (int v = 0; v < classes.length; v++) {
      if (is(v, COVERED)) {
        lowerAround(v, needCount);
      }
      if (is(v, REDUNDANT)) {
        lowerAround(v, candidateCount);
      }
      if (is(v, SELECTED)) {
        journal.select(v);
        deletion.offset++;
        deletion.cost += cost(v);
        deletion.columns++;
      }
      if (graph.degree(v) == 0) {
        verticesToReview.add(v);
      }
    }
    if (trace != null) {
      trace.explain("These edges join no selectable vertex to an uncovered one: drop them.");
    }
    endStep();
  }

  public String label(int v) {
    return journal.names.label(journal.names.vertexOf(journal.id(v)));
  }

  public boolean hasCosts() {
    return start.hasCosts();
  }

  public int cost(int v) {
    return start.hasCosts() ? start.cost(numbering.outer(v)) : 1;
  }

  /** How many vertices there are, with or without edges. */
  public int size() {
    return journal.ids.size();
  }

  public boolean is(int v, int anyOfClasses) {
    return (classes[v] & anyOfClasses) != 0;
  }

  public void select(int v) {
    classes[v] |= SELECTED;
    account.columns += retired.get(v) ? 0 : 1;
    journal.select(v);
    record(Kind.SELECT, v, v);
    addOffset(1, cost(v));
    cover(v, Kind.COVER, v);
    for (int i = 0; i < graph.degree(v); i++) {
      cover(graph.neighbour(v, i), Kind.COVER, v);
    }
  }

  public void cover(int v, Kind kind, int cause) {
    if (!is(v, COVERED)) {
      classes[v] |= COVERED;
      account.rows++;
      record(kind, v, cause);
      lowerAround(v, needCount);
    }
  }

  public void forbid(int v) {
    classes[v] |= REDUNDANT;
    account.columns += retired.get(v) ? 0 : 1;
    record(Kind.FORBID, v, v);
    lowerAround(v, candidateCount);
  }

  public void addOffset(int vertices, int cost) {
    account.offset += vertices;
    account.cost += cost;
    stepOffset += vertices;
    stepHasChanges = true;
  }

  /** Adds a free vertex without edges. */
  public int addVertex() {
    int v = size();
    journal.ids.add(journal.names.addVertex());
    classes = ByteArrays.grow(classes, v + 1);
    needCount = IntArrays.grow(needCount, v + 1);
    candidateCount = IntArrays.grow(candidateCount, v + 1);
    needCount[v] = 1;
    candidateCount[v] = 1;
    graph.makeRoomFor(v);
    touched.makeRoomFor(v);
    vertexCount++;
    account.vertices--;
    account.columns--;
    account.rows--;
    stepHasChanges = true;
    if (trace != null) {
      trace.addVertex(journal.id(v), (byte) 0);
    }
    touch(v);
    return v;
  }

  public void addEdge(int u, int v) {
    graph.add(u, v);
    account.edges--;
    record(Kind.ADD_EDGE, u, v);
    for (int end : new int[] {u, v}) {
      recount(end, end == u ? v : u, 1);
      edgesToReview.add(end);
      for (int i = 0; i < graph.degree(end); i++) {
        touched.add(graph.neighbour(end, i));
      }
      hasAddedVertices |= graph.degree(end) == 1;
      if (retired.get(end)) {
        setRetired(end, false);
      }
    }
  }

  public void removeEdge(int u, int position, Kind kind) {
    int v = graph.neighbour(u, position);
    graph.removeAt(u, position);
    account.edges++;
    record(kind, u, v);
    recount(u, v, -1);
    recount(v, u, -1);
  }

  /** Ends the open step: runs the deletion scheme, counts the hit and records it. */
  public void endStep() {
    if (!stepHasChanges && !stepHasReason && !stepHasRoles && account != deletion) {
      return;
    }
    dropUselessEdges();
    int lonely = 0;
    for (int i = 0; i < verticesToReview.size(); i++) {
      int v = verticesToReview.getInt(i);
      if (!is(v, COVERED) && candidateCount[v] == 0) {
        closeStep();
        throw new RuleException(
            "After a step of %s, vertex %s is uncovered and has no candidate left."
                .formatted(account.rule, label(v)));
      } else if (graph.degree(v) == 0 && !is(v, COVERED)) {
        verticesToReview.set(lonely++, v);
      } else if (graph.degree(v) == 0 && !retired.get(v)) {
        setRetired(v, true);
      }
    }
    closeStep();
    for (int i = 0; i < lonely; i++) {
      selectLonely(verticesToReview.getInt(i));
    }
    verticesToReview.clear();
    edgesToReview.clear();
  }

  Snapshot snapshot() {
    GraphBuilder builder = Graph.builder(size());
    byte[] outerClasses = new byte[size()];
    for (int u = 0; u < size(); u++) {
      outerClasses[numbering.outer(u)] = classes[u];
      for (int i = 0; i < graph.degree(u); i++) {
        if (u < graph.neighbour(u, i)) {
          builder.addEdge(numbering.outer(u), numbering.outer(graph.neighbour(u, i)));
        }
      }
    }
    Graph rest = builder.build();
    return start.changedTo(onCover ? rest : journal.names.labelled(rest), outerClasses);
  }

  private void dropUselessEdges() {
    for (int k = 0; k < edgesToReview.size(); k++) {
      int u = edgesToReview.getInt(k);
      for (int i = graph.degree(u) - 1; i >= 0; i--) {
        int v = graph.neighbour(u, i);
        if (!canServe(u, v) && !canServe(v, u)) {
          removeEdge(u, i, Kind.DROP_EDGE);
        }
      }
    }
  }

  private boolean canServe(int candidate, int target) {
    return !is(candidate, REDUNDANT) && !is(target, COVERED);
  }

  private void selectLonely(int v) {
    if (is(v, COVERED)) {
      return; // it was listed twice
    }
    Account rule = account;
    account = deletion;
    if (trace != null) {
      trace.explain("{u} is uncovered and has no neighbour left: select it.", journal.id(v));
    }
    select(v);
    setRetired(v, true);
    closeStep();
    account = rule;
  }

  private void closeStep() {
    account.hits += stepHasChanges ? 1 : 0;
    if (trace != null) {
      trace.endStep(account.rule, stepHasChanges, stepOffset);
    }
    stepHasChanges = false;
    stepHasReason = false;
    stepHasRoles = false;
    stepOffset = 0;
  }

  private void setRetired(int v, boolean gone) {
    int change = gone ? 1 : -1;
    retired.set(v, gone);
    vertexCount -= change;
    account.vertices += change;
    account.columns += is(v, REDUNDANT | SELECTED) ? 0 : change;
  }

  /** Notes that v has joined a class, and so no longer counts for itself and its neighbours. */
  private void lowerAround(int v, int[] counts) {
    edgesToReview.add(v);
    counts[v]--;
    touch(v);
    for (int i = 0; i < graph.degree(v); i++) {
      counts[graph.neighbour(v, i)]--;
      touch(graph.neighbour(v, i));
    }
  }

  private void recount(int v, int neighbour, int change) {
    needCount[v] += is(neighbour, COVERED) ? 0 : change;
    candidateCount[v] += is(neighbour, REDUNDANT) ? 0 : change;
    touch(v);
  }

  private void touch(int v) {
    touched.add(v);
    if (graph.degree(v) == 0 || candidateCount[v] == 0) {
      verticesToReview.add(v);
    }
  }

  private void record(Kind kind, int vertex, int other) {
    stepHasChanges = true;
    if (trace != null) {
      trace.add(kind, journal.id(vertex), journal.id(other));
    }
  }
}
