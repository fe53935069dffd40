package org.domset.reduce.chain;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.domset.graph.Graph;
import org.domset.graph.GraphBuilder;
import org.domset.reduce.Change;
import org.domset.reduce.Snapshot;
import org.domset.reduce.Step;
import org.domset.reduce.engine.Adjacency;
import org.domset.reduce.engine.Workbench;

/**
 * The recorded steps of one stage, in the ids of {@link Names}. It keeps only the changes, 12 bytes
 * each, and rebuilds any earlier state by replaying them. A cover is replayed as a graph: to drop a
 * column is to forbid it, and to drop a row is to exempt it.
 */
public final class Trace {
  /** A sentence with roles in braces, and the ids that play them. */
  @SuppressWarnings("ArrayRecordComponent") // never compared, and never handed out
  public record Reason(String text, int[] vertices, Map<String, int[]> groups) {}

  /** A vertex that a rule added, with its first classes, and the number of changes until then. */
  private record Birth(int id, byte classes, int time) {}

  private static final Change.Kind[] KINDS = Change.Kind.values();
  private static final Reason NO_REASON =
      new Reason("The rule gave no reason.", new int[0], Map.of());

  private final Names names;
  private final Supplier<Snapshot> start;
  private final boolean onCover;
  private final int stepsBefore;
  private final IntArrayList changes = new IntArrayList();
  private final List<Birth> births = new ArrayList<>();
  private final List<Step> steps = new ArrayList<>();
  private Reason reason = NO_REASON;
  private int stepStart;

  Trace(Names names, Supplier<Snapshot> start, boolean onCover, int stepsBefore) {
    this.names = names;
    this.start = start;
    this.onCover = onCover;
    this.stepsBefore = stepsBefore;
  }

  public Names names() {
    return names;
  }

  public boolean isOnCover() {
    return onCover;
  }

  List<Step> steps() {
    return List.copyOf(steps);
  }

  int nextNumber() {
    return stepsBefore + steps.size() + 1;
  }

  public void explain(String text, int... ids) {
    reason = new Reason(text, ids, reason.groups());
  }

  public void addRole(String role, int[] ids) {
    Map<String, int[]> groups = new LinkedHashMap<>(reason.groups());
    groups.put(role, ids);
    reason = new Reason(reason.text(), reason.vertices(), groups);
  }

  @SuppressWarnings("EnumOrdinal") // the code never leaves this object
  public void add(Change.Kind kind, int id, int other) {
    changes.add(kind.ordinal());
    changes.add(id);
    changes.add(other);
  }

  /** Notes that a vertex exists from the next change on. */
  public void addVertex(int id, byte classes) {
    births.add(new Birth(id, classes, changes.size() / 3));
  }

  /** Ends the open step, and keeps it if it did something. */
  public void endStep(String rule, boolean keep, int offset) {
    int end = changes.size() / 3;
    if (keep) {
      steps.add(new Step(this, nextNumber(), rule, reason, stepStart, end, offset));
    }
    stepStart = end;
    reason = NO_REASON;
  }

  public Change change(int index) {
    return new Change(
        KINDS[changes.getInt(3 * index)],
        changes.getInt(3 * index + 1),
        changes.getInt(3 * index + 2));
  }

  /** The state after the first {@code count} changes. A vertex that is yet to come has no edges. */
  public Snapshot replay(int count) {
    Snapshot first = start.get();
    int size =
        births.isEmpty() ? first.graph().vertexCount() : births.get(births.size() - 1).id + 1;
    byte[] classes = Arrays.copyOf(first.copyOfClasses(), size);
    for (Birth birth : births) {
      classes[birth.id] = birth.time < count ? birth.classes : Workbench.COVERED;
    }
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
    GraphBuilder builder = Graph.builder(size);
    first
        .graph()
        .forEachEdge(
            (u, v) -> {
              if (!flipped.remove(Adjacency.pair(u, v))) {
                builder.addEdge(u, v);
              }
            });
    flipped.forEach(edge -> builder.addEdge((int) (edge >> 32), (int) edge));
    return first.changedTo(names.labelled(builder.build()), classes);
  }
}
