package org.domset.view.story;

import static java.util.Objects.requireNonNull;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.domset.Instance;
import org.domset.Reduction;
import org.domset.graph.InputException;
import org.domset.reduce.Change;
import org.domset.reduce.Snapshot;
import org.domset.reduce.Step;
import org.domset.reduce.chain.Stage;
import org.domset.reduce.chain.WatchedLift;
import org.domset.view.Picture;
import org.domset.view.graph.Drawable;
import org.domset.view.graph.GraphPicture;
import org.domset.view.graph.Mark;
import org.domset.view.graph.OnInput;
import org.domset.view.graph.Overlay;
import org.domset.view.graph.Roles;
import org.domset.view.graph.Scene;
import org.domset.view.graph.Strip;
import org.domset.view.graph.Strip.Panel;
import org.domset.view.svg.Text;

/** Draws a whole reduction on the picture of its input, and the way back of a solution. */
public final class Filmstrip {
  /** Up to so many steps each get a panel. */
  private static final int MOST_STEPS = 11;

  /** More steps are divided among so many panels. */
  private static final int STRETCHES = 3;

  private static final int MOST_LABELLED = 40;

  private final Reduction reduction;
  private final List<Step> steps;

  public Filmstrip(Reduction reduction) {
    this.reduction = reduction;
    steps = reduction.steps();
    if (!GraphPicture.fitsAMap(Drawable.of(reduction.instance()).graph())) {
      throw new InputException(
          reduction.instance().name()
              + " is too large to draw several times. Use explore, which has a slider for the steps.");
    }
  }

  /** The input, then the state after each step or stretch of steps, with the offset so far. */
  public Picture steps() {
    int[] ends = ends();
    List<Snapshot> states = IntStream.of(ends).mapToObj(this::stateAfter).toList();
    OnInput onInput = new OnInput(reduction, states);
    boolean large = reduction.instance().graph().vertexCount() > MOST_LABELLED;
    Strip strip = new Board(drawable(onInput, states.get(0), 0, large)).strip().inSequence();
    for (int i = 0; i < ends.length; i++) {
      List<Step> stretch = steps.subList(i == 0 ? 0 : ends[i - 1], ends[i]);
      Board board = new Board(drawable(onInput, states.get(i), ends[i], large));
      long left = Stream.concat(board.columns().stream(), board.rows().stream()).distinct().count();
      String tally = "%s, and %s left.".formatted(gainAfter(ends[i]), Text.count(left, "vertex"));
      boolean single = stretch.size() == 1;
      String heading =
          i == 0
              ? "The input"
              : single ? title(stretch.get(0)) : "After step " + Text.count(ends[i]);
      String caption = single ? new StepWords(stretch.get(0)).action() + "\n" + tally : tally;
      strip.add(new Panel(heading, board.scene(), Roles.none(), new Overlay(), caption));
    }
    return strip.draw(
        reduction.instance().name() + ", reduced in " + Text.count(steps.size(), "step"),
        "",
        reduction.instance().hasCosts()
            ? "The cost offset is " + Text.plain(reduction.costOffset()) + "."
            : "",
        "");
  }

  /** The offset after so many steps. A step does not know its part of the cost offset. */
  private String gainAfter(int done) {
    if (reduction.instance().question().costs().differ()) {
      return Text.count(selectedBy(steps.subList(0, done)).count()) + " selected by the rules";
    }
    int toCome = steps.subList(done, steps.size()).stream().mapToInt(Step::offset).sum();
    return "Offset " + Text.count(reduction.offset() - toCome);
  }

  /** A solution of the kernel, then each step that adds to it, from the last to the first. */
  public Picture lifting(Collection<?> labels) {
    Instance kernel = Instance.of(reduction.kernel());
    List<Integer> given = Board.find(kernel, labels);
    int[] columns = given.stream().mapToInt(v -> v).toArray();
    List<Integer> missed = new Board(Drawable.of(kernel)).missedBy(given);
    if (!missed.isEmpty()) {
      throw new InputException(
          "%s: the set misses %s. Give a solution, such as solve(reduction.kernel()).labels()."
              .formatted(kernel.name(), Text.count(missed.size(), "row")));
    }
    reduction.lift(columns); // it verifies the set, and says so if a lifting is wrong
    SortedMap<Integer, Set<Integer>> sets = setsOnTheWayBack(columns);
    Map<Integer, Snapshot> states = new HashMap<>();
    sets.keySet().forEach(done -> states.put(done, stateAfter(done)));
    OnInput onInput = new OnInput(reduction, List.copyOf(states.values()));
    Strip strip =
        new Board(drawable(onInput, requireNonNull(states.get(0)), 0, false)).strip().inSequence();
    List<Integer> last = List.of();
    for (int done : sets.keySet()) {
      Board board = new Board(drawable(onInput, requireNonNull(states.get(done)), done, false));
      List<Integer> set =
          requireNonNull(sets.get(done)).stream().map(onInput::place).sorted().toList();
      Scene shown = board.with(set);
      Scene scene =
          new Scene(
              shown.graph(),
              v ->
                  board.scene().marks().apply(v) == Mark.SELECTED
                      ? Mark.SETTLED
                      : shown.marks().apply(v),
              shown.strokes(),
              shown.givens());
      boolean first = done == steps.size();
      String heading = first ? "A solution of the kernel" : backBefore(done + 1);
      String caption =
          (first ? "" : change(board, last, set)) + "The size is " + Text.count(set.size()) + ".";
      strip.add(new Panel(heading, scene, Roles.none(), new Overlay(), caption));
      last = set;
    }
    return strip.draw(reduction.instance().name() + ", lifted", "", "", "");
  }

  private String backBefore(int step) {
    if (step == 1) {
      return "Back at the input";
    }
    return steps.size() > MOST_STEPS
        ? "Back before step " + Text.count(step)
        : "Undo step " + step + ", " + steps.get(step - 1).rule();
  }

  /** For some numbers of steps, from all down to none, the solution of the state after them. */
  private SortedMap<Integer, Set<Integer>> setsOnTheWayBack(int[] columns) {
    Stage stage = reduction.chain();
    Map<Integer, IntArrayList> flips = new HashMap<>();
    new WatchedLift(stage, columns)
        .run(
            (ids, step) ->
                flips.computeIfAbsent(step, s -> new IntArrayList()).addAll(IntList.of(ids)));
    Set<Integer> set = new HashSet<>();
    IntStream.of(columns).map(stage::original).forEach(set::add);
    SortedMap<Integer, Set<Integer>> sets = new TreeMap<>(Comparator.reverseOrder());
    sets.put(steps.size(), Set.copyOf(set));
    IntList shown = IntList.of(ends());
    for (int done = steps.size() - 1; done >= 0; done--) {
      selectedBy(steps.subList(done, done + 1)).forEach(set::add);
      for (int id : flips.getOrDefault(done + 1, new IntArrayList())) {
        if (!set.remove(id)) {
          set.add(id);
        }
      }
      if (shown.contains(done) && !set.equals(sets.get(sets.lastKey()))) {
        sets.put(done, Set.copyOf(set));
      }
    }
    set.addAll(Board.findSet(reduction.instance(), List.of())); // those selected from the start
    sets.put(0, set);
    return sets;
  }

  private static String change(Board board, List<Integer> before, List<Integer> after) {
    List<Integer> in = after.stream().filter(v -> !before.contains(v)).toList();
    List<Integer> out = before.stream().filter(v -> !after.contains(v)).toList();
    return (out.isEmpty() ? "" : "Take out " + board.names(out) + ". ")
        + (in.isEmpty() ? "" : "Put in " + board.names(in) + ". ");
  }

  /** After how many steps there is a panel. */
  private int[] ends() {
    int panels = steps.size() <= MOST_STEPS ? steps.size() : STRETCHES;
    return IntStream.rangeClosed(0, panels)
        .map(i -> (int) ((long) i * steps.size() / Math.max(1, panels)))
        .toArray();
  }

  private Snapshot stateAfter(int done) {
    if (steps.isEmpty()) {
      return OnInput.kernelOf(reduction);
    }
    return done == 0 ? steps.get(0).before() : steps.get(done - 1).after();
  }

  private Drawable drawable(OnInput onInput, Snapshot state, int done, boolean stressWhatIsLeft) {
    return onInput.drawable(state, selectedBy(steps.subList(0, done)), stressWhatIsLeft);
  }

  private static IntStream selectedBy(List<Step> steps) {
    return steps.stream()
        .flatMap(step -> step.allChanges().stream())
        .filter(change -> change.kind() == Change.Kind.SELECT)
        .mapToInt(Change::vertex);
  }

  private static String title(Step step) {
    return "Step " + step.number() + ", " + step.rule();
  }
}
