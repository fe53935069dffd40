package org.domset.view.story;

import it.unimi.dsi.fastutil.ints.IntLinkedOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.domset.graph.Graph;
import org.domset.reduce.Change;
import org.domset.reduce.Change.Kind;
import org.domset.reduce.Snapshot;
import org.domset.reduce.Step;
import org.domset.view.Picture;
import org.domset.view.graph.Drawable;
import org.domset.view.graph.Excerpt;
import org.domset.view.graph.Focus;
import org.domset.view.graph.Givens;
import org.domset.view.graph.Mark;
import org.domset.view.graph.Overlay;
import org.domset.view.graph.Overlay.Shade;
import org.domset.view.graph.Roles;
import org.domset.view.graph.Scene;
import org.domset.view.graph.Strip;
import org.domset.view.graph.Strip.Panel;
import org.domset.view.graph.Stroke;
import org.domset.view.svg.Text;

/**
 * Draws one step of a rule: the reason, the place before and after, and what came of it. The needs
 * and candidates that the reason speaks of are shaded.
 */
public final class StepPicture {
  private static final Pattern MENTION =
      Pattern.compile("(need|rows|candidates?|columns) of \\{([^{}]+)}");

  /** A state with up to so many vertices is shown whole. */
  private static final int SMALL = 24;

  private static final String NO_COSTS =
      "Costs are not drawn, as rules on the cover may have lowered them.";

  private final Step step;
  private final Snapshot before;
  private final Snapshot after;
  private final IntLinkedOpenHashSet core = new IntLinkedOpenHashSet();
  private final IntLinkedOpenHashSet affected = new IntLinkedOpenHashSet();
  private final LongOpenHashSet removed = new LongOpenHashSet();

  private StepPicture(Step step) {
    this.step = step;
    before = step.before();
    after = step.after();
    step.allRoles().values().stream()
        .sorted(Comparator.comparingInt(List::size))
        .forEach(core::addAll);
    for (Change change : step.allChanges()) {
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

  public static Picture of(Step step) {
    return new StepPicture(step).draw();
  }

  private Picture draw() {
    Optional<Excerpt> all = allIfSmall();
    Excerpt drawn =
        all.orElseGet(
            () ->
                new Excerpt(
                    Focus.around(before.graph(), core, affected), before.graph(), after.graph()));
    Scene first =
        new Scene(
            before.graph(),
            v -> mark(before, v),
            (u, v) -> before.graph().hasEdge(u, v) ? Stroke.PLAIN : Stroke.ABSENT,
            Givens.of(before));
    Scene second = new Scene(after.graph(), v -> mark(after, v), this::strokeAfter);
    long hidden = core.intStream().filter(v -> !drawn.shows(v)).count();
    String note =
        hidden == 0
            ? ""
            : "The step is too large to draw in full: %s of the %s that it names or changes are left out."
                .formatted(Text.count(hidden), Text.count(core.size(), "vertex"));
    Overlay overlay = overlay(first);
    Roles roles = new Roles(overlay.isShaded() ? "" : "named in the reason", step.allRoles());
    Strip strip =
        new Strip(drawn, step.names()::label, step.isOnCover() ? Drawable.ON_COVER : Map.of());
    return (step.isOnCover() ? strip.withoutPositions() : strip)
        .inSequence()
        .add(new Panel("Before", first, roles, overlay, ""))
        .add(new Panel("After", second, roles, new Overlay(), ""))
        .draw(
            step.rule() + ", step " + step.number(),
            step.reason(),
            new StepWords(step).outcome(before.hasCosts()),
            before.hasCosts() && before.isCover() ? note + " " + NO_COSTS : note);
  }

  /** Of two needs, the first that is mentioned lies on top. The roles out and in get arrows. */
  private Overlay overlay(Scene scene) {
    Board board = new Board(new Drawable(scene, step.names()::label, Map.of()));
    Map<String, List<Integer>> roles = step.allRoles();
    List<MatchResult> mentions = MENTION.matcher(step.reasonWithRoles()).results().toList();
    long needsToCome = mentions.stream().filter(StepPicture::isNeed).count();
    Overlay overlay = new Overlay();
    for (MatchResult mention : mentions) {
      List<Integer> of = roles.getOrDefault(mention.group(2), List.of());
      String meaning = mention.group(1) + " of " + board.names(of);
      if (isNeed(mention)) {
        overlay.shade(--needsToCome > 0 ? Shade.INNER_NEED : Shade.NEED, meaning, board.need(of));
      } else {
        List<Integer> all = of.stream().flatMap(w -> board.candidates(w).stream()).toList();
        overlay.shade(Shade.CANDIDATES, meaning, all);
      }
    }
    return overlay.exchange(
        roles.getOrDefault("out", List.of()), roles.getOrDefault("in", List.of()));
  }

  private static boolean isNeed(MatchResult mention) {
    return mention.group(1).equals("need") || mention.group(1).equals("rows");
  }

  private Optional<Excerpt> allIfSmall() {
    Graph input = step.names().input();
    int size = before.graph().vertexCount();
    if (size == input.vertexCount() && size <= SMALL) {
      // All steps on a small graph share the layout of the input, so that the eye can follow them.
      return Optional.of(Excerpt.all(input, before.graph(), after.graph()));
    }
    int[] left =
        IntStream.range(0, size)
            .filter(v -> before.graph().degree(v) > 0 || core.contains(v))
            .toArray();
    return size > input.vertexCount() && left.length <= SMALL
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

  private Stroke strokeAfter(int u, int v) {
    boolean was = before.graph().hasEdge(u, v);
    if (after.graph().hasEdge(u, v)) {
      return was ? Stroke.PLAIN : Stroke.ADDED;
    } else if (removed.contains(edge(u, v))) {
      return Stroke.REMOVED;
    }
    return was ? Stroke.DROPPED : Stroke.ABSENT;
  }

  private static long edge(int u, int v) {
    return (long) Math.min(u, v) << 32 | Math.max(u, v);
  }
}
