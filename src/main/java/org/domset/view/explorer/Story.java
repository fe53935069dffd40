package org.domset.view.explorer;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.domset.Instance;
import org.domset.Reduction;
import org.domset.Solution;
import org.domset.question.Question;
import org.domset.view.Objective;
import org.domset.view.explorer.Frame.Phase;
import org.domset.view.graph.Drawable;
import org.domset.view.graph.Excerpt;
import org.domset.view.graph.Mark;
import org.domset.view.graph.Scene;
import org.domset.view.graph.Stroke;
import org.domset.view.layout.Layout;
import org.domset.view.svg.Text;

/** Tells a result as frames: the input, the steps, the kernel, the liftings, and the set. */
public final class Story {
  private static final int UNIT = 50;
  private static final long MOST_WORK_FOR_REASONS = 10_000_000;

  private final Instance instance;
  private final boolean ofSets;
  private final Drawable input;
  private final OptionalInt centre;
  private final Excerpt excerpt;
  private final Film film;
  private final List<String> notes = new ArrayList<>();
  private IntFunction<String> labels;

  private Story(Instance instance, OptionalInt centre) {
    this.instance = instance;
    this.centre = centre;
    ofSets = instance.problem() == Instance.Problem.HITTING_SET;
    input = Drawable.of(instance);
    labels = input.labels();
    Part part = Part.of(input, centre);
    excerpt = part.excerpt();
    film = new Film(input.scene().graph().vertexCount(), excerpt);
    if (!part.note().isEmpty()) {
      notes.add(part.note());
    }
    if (instance.question().isDirected()) {
      notes.add("The map shows no directions. draw(x, label) shows those around a vertex.");
    }
    draw(v -> look(input.scene().marks().apply(v)), input.scene().strokes());
    film.shoot(Phase.INPUT, "", "The input", "No rule has acted yet.", 0);
  }

  /** An instance, as a whole or around a vertex. */
  public static PageData of(Instance instance, OptionalInt centre) {
    Story story = new Story(instance, centre);
    story.notes.addAll(instance.notes());
    return story.finish("", id -> List.of(story.describe(id)));
  }

  /** The same for a reduction. */
  public static PageData of(Reduction reduction, OptionalInt centre) {
    Story story = new Story(reduction.instance(), centre);
    story.notes.addAll(reduction.notes());
    story.reduce(reduction, "Explore a solution to see the way back.");
    Reasons reasons = new Reasons(story.film, reduction);
    return story.finish(story.facts(reduction), id -> reasons.why(id, reduction::why));
  }

  /** The same for a solution. */
  public static PageData of(Solution solution, OptionalInt centre) {
    Story story = new Story(solution.instance(), centre);
    story.notes.addAll(solution.notes());
    int[] columns = solution.kernelColumns().orElse(null);
    if (columns == null) {
      story.end(
          solution,
          solution.instance().question().isCover()
              ? "It is the set that the search began with, so nothing was lifted."
              : "");
      return story.finish(story.facts(solution), id -> List.of(story.describe(solution, id)));
    }
    Reduction reduction = solution.reduction().orElseThrow();
    story.reduce(reduction, "");
    int lifted = new WayBack(story.film, reduction.chain(), columns).shoot(story::drawBackground);
    int spare = lifted - solution.size();
    story.end(solution, spare == 0 ? "" : Text.count(spare, "vertex") + " could be dropped.");
    Reasons reasons = new Reasons(story.film, reduction);
    return story.finish(story.facts(solution), id -> reasons.why(id, solution::why));
  }

  private void reduce(Reduction reduction, String outlook) {
    if (!reduction.isRecorded()) {
      notes.add("The steps were not recorded. Run with recording(true) to slide through them.");
    }
    labels = reduction.chain().names()::label;
    Replay replay = new Replay(film, reduction);
    replay.shootSteps();
    replay.shootKernel(
        instance.hasCosts()
            ? "The cost offset is " + Text.plain(reduction.costOffset()) + ". " + outlook
            : outlook);
  }

  private void drawBackground() {
    draw(v -> isVertex(v) ? Look.UNSELECTED : Look.SET, (u, v) -> Stroke.FAINT);
  }

  private void end(Solution solution, String remark) {
    Scene scene = Drawable.of(solution).scene();
    IntPredicate served = v -> solution.dominator(instance.graph().label(v)).isPresent();
    draw(
        v -> {
          Mark mark = scene.marks().apply(v);
          if (ofSets || mark == Mark.SELECTED || mark == Mark.MISSED) {
            return look(mark);
          }
          return served.test(v) ? Look.COVERED : Look.UNASKED;
        },
        scene.strokes());
    boolean bySize = Objective.of(instance) == Objective.SIZE;
    String text = (bySize ? "Its size is " : "The result: ") + facts(solution) + ". " + remark;
    film.shoot(Phase.RESULT, "", "The set", text.strip(), solution.size());
  }

  /** Draws the input anew, and nothing else. */
  private void draw(IntFunction<Look> looks, Scene.Strokes strokes) {
    film.wipe();
    for (int v = 0; v < excerpt.size(); v++) {
      int id = excerpt.original(v);
      film.mark(id, looks.apply(id));
      for (int neighbour : excerpt.graph().neighbours(v)) {
        int other = excerpt.original(neighbour);
        if (id < other) {
          film.join(id, other, strokes.of(id, other));
        }
      }
    }
  }

  private Look look(Mark mark) {
    return ofSets ? Look.amongSets(mark) : mark == Mark.GONE ? Look.UNASKED : Look.of(mark);
  }

  private boolean isVertex(int id) {
    return id < instance.graph().vertexCount();
  }

  private String describe(int id) {
    int degree = input.scene().graph().degree(id);
    if (!ofSets) {
      return "It has " + Text.count(degree, "neighbour") + ".";
    }
    return isVertex(id)
        ? "It is in " + Text.count(degree, "set") + "."
        : "It is a set of " + Text.count(degree, "element") + ".";
  }

  /** Where no rule had a say, {@code why} is quick, unless it verifies the set without a member. */
  private String describe(Solution solution, int id) {
    if (!isVertex(id)) {
      return describe(id);
    }
    String label = labels.apply(id);
    long work = (long) solution.size() * (input.graph().vertexCount() + input.graph().edgeCount());
    return !instance.question().isCover()
            && work > MOST_WORK_FOR_REASONS
            && solution.contains(label)
        ? "Vertex " + label + ". It is in the set. In a notebook, why says what it is needed for."
        : solution.why(label).toString();
  }

  /** What something says of itself, after the name. */
  private String facts(Object subject) {
    return subject.toString().substring((instance.name() + ": ").length());
  }

  private PageData finish(String result, IntFunction<List<Object>> why) {
    if (film.isFull()) {
      notes.add("The cover has too many entries for a page, so some rows lack edges.");
    }
    int[] ids = film.ids();
    Layout layout = Layout.untangled(excerpt.graph()).extendedTo(film.union());
    return new PageData(
        instance.name(),
        facts(instance) + (result.isEmpty() ? "" : " · " + result),
        notes,
        instance.question().costs().differ() ? "selected" : "offset",
        centre.isPresent() ? film.vertex(centre.getAsInt()) : null,
        Stream.of(Look.values()).map(look -> look.style).toList(),
        Stream.of(Stroke.values()).map(Stroke::style).toList(),
        Stroke.REMOVED.style(),
        Stroke.ADDED.style(),
        Arrays.stream(ids).mapToObj(labels).toList(),
        UNIT,
        inUnits(ids.length, layout::x),
        inUnits(ids.length, layout::y),
        film.ends(),
        Arrays.stream(ids).mapToObj(id -> withNumbers(why.apply(id), id)).toList(),
        film.frames());
  }

  /** The pieces of a text, and then the cost and the demand if the vertex has them. */
  private List<Object> withNumbers(List<Object> pieces, int id) {
    Question question = instance.question();
    List<Object> all = new ArrayList<>(pieces);
    if (isVertex(id) && question.hasCosts()) {
      all.add(" It costs " + question.costs().text(question.costs().of(id)) + ".");
    }
    if (isVertex(id) && question.hasDemands()) {
      all.add(" Its demand is " + question.demands().text(question.demands().of(id)) + ".");
    }
    return all;
  }

  private static int[] inUnits(int count, IntToDoubleFunction coordinate) {
    return IntStream.range(0, count).map(v -> (int) (UNIT * coordinate.applyAsDouble(v))).toArray();
  }
}
