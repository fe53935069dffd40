package org.domset.view;

import it.unimi.dsi.fastutil.ints.IntLinkedOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.domset.graph.Graph;
import org.domset.question.LabelLists;
import org.domset.reduce.Change;
import org.domset.reduce.Change.Kind;
import org.domset.reduce.Snapshot;
import org.domset.reduce.Step;
import org.domset.view.graph.BeforeAfter;
import org.domset.view.graph.Drawable;
import org.domset.view.graph.Excerpt;
import org.domset.view.graph.Focus;
import org.domset.view.graph.Mark;
import org.domset.view.graph.Roles;
import org.domset.view.graph.Scene;
import org.domset.view.graph.Stroke;
import org.domset.view.svg.Text;

/** Draws one step of a rule: the reason, the place before and after, and what came of it. */
final class StepPicture {
  private final Step step;
  private final List<Change> changes;
  private final Snapshot before;
  private final Snapshot after;
  private final IntLinkedOpenHashSet core = new IntLinkedOpenHashSet();
  private final IntLinkedOpenHashSet affected = new IntLinkedOpenHashSet();
  private final LongOpenHashSet removed = new LongOpenHashSet();

  private StepPicture(Step step) {
    this.step = step;
    changes = step.allChanges();
    before = step.before();
    after = step.after();
    step.allRoles().values().stream()
        .sorted(Comparator.comparingInt(List::size))
        .forEach(core::addAll);
    for (Change change : changes) {
      boolean follows = change.kind() == Kind.COVER || change.kind() == Kind.DROP_EDGE;
      (follows ? affected : core).add(change.vertex());
      (follows ? affected : core).add(change.other());
      if (change.kind() == Kind.REMOVE_EDGE) {
        removed.add(edge(change.vertex(), change.other()));
      }
    }
    if (core.isEmpty()) {
      core.addAll(affected);
    }
  }

  static Picture of(Step step) {
    return new StepPicture(step).draw();
  }

  private Picture draw() {
    Optional<Excerpt> all = allIfSmall();
    boolean whole = all.isPresent();
    Excerpt drawn =
        all.orElseGet(
            () ->
                new Excerpt(
                    Focus.around(before.graph(), core, affected), before.graph(), after.graph()));
    Scene first =
        new Scene(
            before.graph(),
            v -> mark(before, v),
            (u, v) -> before.graph().hasEdge(u, v) ? kept(u, v, whole) : Stroke.ABSENT);
    Scene second =
        new Scene(after.graph(), v -> mark(after, v), (u, v) -> strokeAfter(u, v, whole));
    long hidden = core.intStream().filter(v -> !drawn.shows(v)).count();
    String note =
        hidden == 0
            ? ""
            : "The step is too large to draw in full: %s of the %s that it names or changes are left out."
                .formatted(Text.count(hidden), Text.count(core.size(), "vertex"));
    return new BeforeAfter(drawn, step.names()::label, new Roles(step.allRoles()), first, second)
        .meaning(step.isOnCover() ? Drawable.ON_COVER : Map.of())
        .draw(step.rule() + ", step " + step.number(), step.reason(), outcome(), note);
  }

  private Optional<Excerpt> allIfSmall() {
    Graph input = step.names().input();
    int size = before.graph().vertexCount();
    if (size == input.vertexCount() && size <= Focus.SMALL) {
      // All steps on a small graph share the layout of the input, so that the eye can follow them.
      return Optional.of(Excerpt.all(input, before.graph(), after.graph()));
    }
    int[] left =
        IntStream.range(0, size)
            .filter(v -> before.graph().degree(v) > 0 || core.contains(v))
            .toArray();
    return size > input.vertexCount() && left.length <= Focus.SMALL
        ? Optional.of(new Excerpt(left, before.graph(), after.graph()))
        : Optional.empty();
  }

  /** On the cover, a column keeps its shape when it is gone, and so does a row. */
  private Mark mark(Snapshot state, int v) {
    Mark mark = Mark.of(state, v);
    if (step.isOnCover() && mark.isGone()) {
      return step.names().isRow(v) ? Mark.GONE_REDUNDANT : Mark.GONE;
    }
    return mark;
  }

  /** In an excerpt, the edges that do not touch the core are only context. */
  private Stroke kept(int u, int v, boolean whole) {
    return whole || core.contains(u) || core.contains(v) ? Stroke.PLAIN : Stroke.FAINT;
  }

  private Stroke strokeAfter(int u, int v, boolean whole) {
    boolean was = before.graph().hasEdge(u, v);
    if (after.graph().hasEdge(u, v)) {
      return was ? kept(u, v, whole) : Stroke.ADDED;
    } else if (removed.contains(edge(u, v))) {
      return Stroke.REMOVED;
    }
    return was ? Stroke.DROPPED : Stroke.ABSENT;
  }

  private String outcome() {
    List<String> parts = new ArrayList<>();
    name(parts, "Selected", Kind.SELECT);
    name(parts, step.isOnCover() ? "Columns dropped" : "Forbidden", Kind.FORBID);
    name(parts, step.isOnCover() ? "Rows dropped" : "Exempt", Kind.EXEMPT);
    name(parts, step.isOnCover() ? "Rows hit" : "Now covered", Kind.COVER);
    count(parts, "added", Kind.ADD_EDGE);
    count(parts, "removed", Kind.REMOVE_EDGE);
    if (!step.isOnCover()) {
      count(parts, "dropped as useless", Kind.DROP_EDGE);
    }
    if (step.offset() != 0) {
      parts.add("Offset\u00a0+" + step.offset() + ".");
    }
    return String.join(" ", parts);
  }

  private void name(List<String> parts, String what, Kind kind) {
    List<String> labels =
        changes.stream()
            .filter(c -> c.kind() == kind && (kind == Kind.SELECT || !after.isSelected(c.vertex())))
            .map(Change::vertex)
            .sorted()
            .map(before.graph()::label)
            .toList();
    if (!labels.isEmpty()) {
      parts.add(
          what
              + ": "
              + (labels.size() > 8
                  ? step.isOnCover()
                      ? Text.count(labels.size())
                      : Text.count(labels.size(), "vertex")
                  : LabelLists.inWords(labels))
              + ".");
    }
  }

  private void count(List<String> parts, String what, Kind kind) {
    long count = changes.stream().filter(change -> change.kind() == kind).count();
    if (count > 0) {
      parts.add(Text.count(count, "edge") + " " + what + ".");
    }
  }

  private static long edge(int u, int v) {
    return (long) Math.min(u, v) << 32 | Math.max(u, v);
  }
}
