package org.domset.reduce;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import org.domset.graph.Graph;
import org.domset.graph.GraphBuilder;
import org.domset.reduce.engine.Adjacency;
import org.domset.reduce.engine.Workbench;
import org.domset.run.Internal;

/**
 * The recorded steps of one reduction. It keeps only the changes, 12 bytes each, and rebuilds any
 * earlier state by replaying them.
 */
@Internal
public final class Trace {
  private static final Change.Kind[] KINDS = Change.Kind.values();
  private static final Step.Reason NO_REASON =
      new Step.Reason("The rule gave no reason.", new int[0], Map.of());

  private final Snapshot start;
  private final IntUnaryOperator vertexOf;
  private final IntArrayList changes = new IntArrayList();
  private final List<Step> steps = new ArrayList<>();
  private Step.Reason reason = NO_REASON;
  private int stepStart;

  /** A trace for rules whose numbers {@code vertexOf} turns into the vertices of the start. */
  public Trace(Snapshot start, IntUnaryOperator vertexOf) {
    this.vertexOf = vertexOf;
    this.start = start;
  }

  Graph input() {
    return start.graph();
  }

  public List<Step> steps() {
    return List.copyOf(steps);
  }

  public void explain(String text, int[] vertices) {
    reason =
        new Step.Reason(text, Arrays.stream(vertices).map(vertexOf).toArray(), reason.groups());
  }

  void addRole(String role, int[] vertices) {
    Map<String, int[]> groups = new LinkedHashMap<>(reason.groups());
    groups.put(role, Arrays.stream(vertices).map(vertexOf).toArray());
    reason = new Step.Reason(reason.text(), reason.vertices(), groups);
  }

  @SuppressWarnings("EnumOrdinal") // the code never leaves this object
  public void add(Change.Kind kind, int vertex, int other) {
    changes.add(kind.ordinal());
    changes.add(vertexOf.applyAsInt(vertex));
    changes.add(vertexOf.applyAsInt(other));
  }

  /** Ends the open step, and keeps it if it did something. */
  public void endStep(String rule, boolean keep, int offset) {
    int end = changes.size() / 3;
    if (keep) {
      steps.add(new Step(this, steps.size() + 1, rule, reason, stepStart, end, offset));
    }
    stepStart = end;
    reason = NO_REASON;
  }

  /** The step that selected or forbade a vertex, which is given by the rules' number for it. */
  public Optional<Step> stepThatDecided(int number) {
    int vertex = vertexOf.applyAsInt(number);
    Set<Change.Kind> deciding = Set.of(Change.Kind.SELECT, Change.Kind.FORBID);
    return lastStep(change -> change.vertex() == vertex && deciding.contains(change.kind()));
  }

  /** The last step that made such a change. */
  public Optional<Step> lastStep(Predicate<Change> such) {
    return steps.stream()
        .filter(step -> step.changes().stream().anyMatch(such))
        .reduce((a, b) -> b);
  }

  Change change(int index) {
    return new Change(
        KINDS[changes.getInt(3 * index)],
        changes.getInt(3 * index + 1),
        changes.getInt(3 * index + 2));
  }

  /** The state after the first {@code count} changes. */
  Snapshot replay(int count) {
    byte[] classes = start.copyOfClasses();
    LongOpenHashSet flipped = new LongOpenHashSet();
    for (int i = 0; i < count; i++) {
      Change change = change(i);
      switch (change.kind()) {
        case SELECT -> classes[change.vertex()] |= Workbench.SELECTED;
        case COVER, EXEMPT -> classes[change.vertex()] |= Workbench.COVERED;
        case FORBID -> classes[change.vertex()] |= Workbench.REDUNDANT;
        case ADD_EDGE, REMOVE_EDGE, DROP_EDGE -> {
          long edge = Adjacency.pair(change.vertex(), change.other());
          if (!flipped.remove(edge)) {
            flipped.add(edge);
          }
        }
      }
    }
    Graph input = input();
    GraphBuilder builder = Graph.builder(input.vertexCount());
    input.forEachEdge(
        (u, v) -> {
          if (!flipped.remove(Adjacency.pair(u, v))) {
            builder.addEdge(u, v);
          }
        });
    flipped.forEach(edge -> builder.addEdge((int) (edge >> 32), (int) edge));
    return new Snapshot(builder.build().withLabelsOf(input), classes);
  }
}
