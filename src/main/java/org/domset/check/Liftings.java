package org.domset.check;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.domset.check.states.Specimen;
import org.domset.cover.Completion;
import org.domset.cover.Cover;
import org.domset.question.Amounts;
import org.domset.question.LabelLists;
import org.domset.reduce.Change;
import org.domset.reduce.Step;
import org.domset.reduce.chain.Stage;

/**
 * Looks for a solution of a kernel that does not lift to one of the state before.
 *
 * <p>If the rule has no lifting, it is enough to try, for each old row, the largest solution that
 * avoids it. With a lifting, all solutions of a tiny kernel are tried too, and some of a larger
 * one.
 */
final class Liftings {
  private static final int RANDOM_SOLUTIONS = 8;
  private static final int MOST_AVOIDING = 30;

  /** A lifted set, and what is wrong with it. */
  @SuppressWarnings("ArrayRecordComponent") // never compared
  record Flaw(int[] lifted, String words) {}

  private final Specimen start;
  private final Stage stage;
  private final Cover before;
  private final Cover kernel;
  private final long offset;

  Liftings(Specimen start, Stage stage) {
    this.start = start;
    this.stage = stage;
    this.before = start.cover();
    this.kernel = stage.kernel();
    this.offset = stage.costOffset();
  }

  /** Whether a step lets in new solutions, or claims an offset beyond what it selected. */
  static boolean isNeededAfter(Step step) {
    List<Change.Kind> kinds = step.allChanges().stream().map(Change::kind).toList();
    return kinds.contains(Change.Kind.EXEMPT)
        || kinds.contains(Change.Kind.ADD_EDGE)
        || kinds.contains(Change.Kind.REMOVE_EDGE)
        || step.offset() != kinds.stream().filter(Change.Kind.SELECT::equals).count();
  }

  /** The first flaw, in words that can follow "the". */
  Optional<Flaw> flaw(int[] best) {
    List<int[]> solutions = new ArrayList<>(List.of(best));
    if (!stage.repairs().isEmpty()) {
      solutions.addAll(
          BruteForce.canSolve(kernel) ? new BruteForce(kernel).solutions() : randomSolutions());
    }
    solutions.addAll(avoidingSolutions());
    solutions.add(columnsBut(new int[0]));
    for (int[] solution : solutions) {
      int[] lifted = stage.lift(solution);
      String flaw = flawOf(lifted, kernel.costOf(solution) + offset);
      if (!flaw.isEmpty()) {
        return Optional.of(
            new Flaw(
                lifted,
                "solution %s of the reduced state becomes %s, which %s."
                    .formatted(
                        labels(solution, column -> label(stage.original(column))),
                        labels(lifted, this::label),
                        flaw)));
      }
    }
    return Optional.empty();
  }

  private String flawOf(int[] lifted, long promisedCost) {
    for (int column : lifted) {
      if (column >= before.columnCount() || start.isRedundant(column)) {
        return "holds the redundant " + label(column);
      }
    }
    if (!before.isCoveredBy(lifted)) {
      List<String> missed = start.question().verify(lifted).undominated();
      return start.question().sets().isPresent()
          ? "misses " + LabelLists.abridge(missed).replace("set ", "r")
          : "does not dominate {" + LabelLists.abridge(missed) + "}";
    }
    if (before.costOf(lifted) <= promisedCost) {
      return "";
    }
    Amounts costs = start.question().costs();
    return start.question().hasCosts()
        ? "costs %s, where the offset allows %s"
            .formatted(costs.text(before.costOf(lifted)), costs.text(promisedCost))
        : "is larger than the offset allows";
  }

  /** For old rows that the kernel does not force to be hit: all columns outside the row. */
  private List<int[]> avoidingSolutions() {
    int[] inKernel = new int[before.columnCount()];
    for (int column = 0; column < kernel.columnCount(); column++) {
      if (stage.original(column) < inKernel.length) {
        inKernel[stage.original(column)] = column + 1;
      }
    }
    BitSet selected = new BitSet();
    Arrays.stream(stage.selected()).forEach(selected::set);
    List<int[]> found = new ArrayList<>();
    int most = stage.repairs().isEmpty() ? 1 : MOST_AVOIDING;
    for (int row = 0; row < before.rowCount() && found.size() < most; row++) {
      IntArrayList avoided = new IntArrayList();
      boolean hit = false;
      for (int column : before.columnsOf(row)) {
        hit |= selected.get(column);
        if (inKernel[column] > 0) {
          avoided.add(inKernel[column] - 1);
        }
      }
      int[] sorted = IntStream.of(avoided.toIntArray()).sorted().toArray();
      if (!hit && !holdsARow(sorted)) {
        found.add(columnsBut(sorted));
      }
    }
    return found;
  }

  /** Whether some row of the kernel lies within these sorted columns. */
  private boolean holdsARow(int[] columns) {
    for (int column : columns) {
      for (int i = 0; i < kernel.columnSize(column); i++) {
        int row = kernel.rowOf(column, i);
        int within = 0;
        while (within < kernel.rowSize(row)
            && Arrays.binarySearch(columns, kernel.columnOf(row, within)) >= 0) {
          within++;
        }
        if (within == kernel.rowSize(row)) {
          return true;
        }
      }
    }
    return false;
  }

  private int[] columnsBut(int[] sorted) {
    return IntStream.range(0, kernel.columnCount())
        .filter(c -> kernel.columnSize(c) > 0 && Arrays.binarySearch(sorted, c) < 0)
        .toArray();
  }

  private List<int[]> randomSolutions() {
    Random random = new Random(0);
    List<int[]> found = new ArrayList<>();
    while (found.size() < RANDOM_SOLUTIONS) {
      int[] some = IntStream.of(columnsBut(new int[0])).filter(c -> random.nextBoolean()).toArray();
      found.add(Completion.complete(kernel, some));
    }
    return found;
  }

  private String label(int id) {
    return stage.names().label(id);
  }

  private static String labels(int[] set, IntFunction<String> label) {
    return "{" + LabelLists.abridge(Arrays.stream(set).mapToObj(label).toList()) + "}";
  }
}
