package org.domset.view.explorer;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.domset.Instance;
import org.domset.Reduction;
import org.domset.Solution;
import org.domset.graph.Graph;
import org.domset.reduce.Step;
import org.domset.view.explorer.Frame.Phase;
import org.domset.view.graph.Drawable;
import org.domset.view.graph.Excerpt;
import org.domset.view.graph.Mark;
import org.domset.view.graph.Scene;
import org.domset.view.graph.Stroke;
import org.domset.view.layout.Layout;
import org.domset.view.svg.Text;

/** Tells a result as frames: the input, the steps, and the set. */
public final class Story {
  private static final int UNIT = 50;

  private final Instance instance;
  private final Drawable input;
  private final OptionalInt centre;
  private final Excerpt excerpt;
  private final Film film;
  private final List<String> notes = new ArrayList<>();

  private Story(Instance instance, OptionalInt centre) {
    this.instance = instance;
    this.centre = centre;
    input = Drawable.of(instance);
    Part part = Part.of(input, centre);
    excerpt = part.excerpt();
    film = new Film(input.scene().graph().vertexCount(), excerpt);
    if (!part.note().isEmpty()) {
      notes.add(part.note());
    }
    draw(input.scene());
    film.shoot(Phase.INPUT, "", "The input", "No rule has acted yet.", 0);
  }

  public static PageData of(Instance instance, OptionalInt centre) {
    return new Story(instance, centre)
        .finish(
            instance, v -> "It has " + Text.count(instance.graph().degree(v), "neighbour") + ".");
  }

  public static PageData of(Reduction reduction, OptionalInt centre) {
    Story story = new Story(reduction.instance(), centre);
    story.reduce(reduction);
    return story.finish(reduction, v -> reduction.why(story.input.labels().apply(v)).toString());
  }

  public static PageData of(Solution solution, OptionalInt centre) {
    Story story = new Story(solution.instance(), centre);
    solution.reduction().ifPresent(story::reduce);
    story.film.wipe();
    story.draw(Drawable.of(solution).scene());
    story.film.shoot(Phase.RESULT, "", "The set", solution + ".", solution.size());
    return story.finish(solution, v -> solution.why(story.input.labels().apply(v)).toString());
  }

  private void reduce(Reduction reduction) {
    if (reduction.isRecorded() && !reduction.steps().isEmpty()) {
      Replay replay = new Replay(film, instance.snapshot());
      int offset = 0;
      for (Step step : reduction.steps()) {
        offset += step.offset();
        replay.draw(step);
        String heading = "Step " + Text.count(step.number()) + ", " + step.rule();
        film.shoot(Phase.GRAPH, step.rule(), heading, step.reason(), offset);
      }
    }
  }

  private void draw(Scene scene) {
    boolean sets = instance.problem() == Instance.Problem.HITTING_SET;
    for (int v = 0; v < excerpt.size(); v++) {
      Mark mark = scene.marks().apply(excerpt.original(v));
      film.mark(excerpt.original(v), sets ? Look.amongSets(mark) : Look.of(mark));
    }
    excerpt
        .graph()
        .forEachEdge(
            (u, v) -> {
              int id = excerpt.original(u);
              int other = excerpt.original(v);
              film.join(id, other, scene.strokes().of(id, other));
            });
  }

  private PageData finish(Object subject, IntFunction<String> why) {
    int[] ids = film.ids();
    Graph union = film.union();
    Layout layout = Layout.untangled(excerpt.graph()).spreadOver(union);
    int n = instance.graph().vertexCount();
    return new PageData(
        instance.name(),
        subject.toString().substring(instance.name().length() + 2),
        notes,
        centre.isPresent() ? film.vertex(centre.getAsInt()) : null,
        Stream.of(Look.values()).map(look -> look.style).toList(),
        Stream.of(Stroke.values()).map(Stroke::style).toList(),
        Stroke.REMOVED.style(),
        Stroke.ADDED.style(),
        Arrays.stream(ids).mapToObj(input.labels()).toList(),
        UNIT,
        IntStream.range(0, ids.length).map(v -> (int) (UNIT * layout.x(v))).toArray(),
        IntStream.range(0, ids.length).map(v -> (int) (UNIT * layout.y(v))).toArray(),
        film.ends(),
        Arrays.stream(ids)
            .mapToObj(v -> List.<Object>of(v < n ? why.apply(v) : "A set to hit."))
            .toList(),
        film.frames());
  }
}
