package org.domset.reduce.chain;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.domset.question.LabelLists;
import org.domset.reduce.Change;
import org.domset.reduce.Change.Kind;
import org.domset.reduce.Step;
import org.jspecify.annotations.Nullable;

/** What became of each id of a reduction. It reads all steps once, and then answers at once. */
public final class Decisions {
  private final Stage stage;

  /** For each id, its column or row of the kernel, or -1. */
  private final int[] place;

  // For each id, the first change that settled it, or else the last that touched it.
  private final @Nullable Step[] steps;
  private final @Nullable Kind[] kinds;

  /** The steps whose offset is more than they selected; with costs, those that have a lifting. */
  private final BitSet leaveAChoice = new BitSet();

  /** The rule on the cover that selected or dropped an id. It is known without recording. */
  private final @Nullable String[] coverRules;

  public Decisions(Stage stage) {
    this.stage = stage;
    int count = stage.names().count();
    place = new int[count];
    Arrays.fill(place, -1);
    for (int[] ids : List.of(stage.namedKernel().columnIds(), stage.namedKernel().rowIds())) {
      IntStream.range(0, ids.length).forEach(i -> place[ids[i]] = i);
    }
    steps = new Step[count];
    kinds = new Kind[count];
    BitSet settled = new BitSet();
    stage.steps().forEach(step -> read(step, settled));
    if (stage.names().hasCosts()) {
      stage.repairs().forEach(repair -> leaveAChoice.set(repair.step()));
    }
    coverRules = new String[count];
    for (Account account : stage.accounts) {
      account.settled.forEach((int id) -> coverRules[id] = account.rule);
    }
  }

  /** The number of an id among the columns of the kernel, or among its rows; -1 if it is gone. */
  public int placeInKernel(int id) {
    return place[id];
  }

  /** Who settled a vertex, a column or a row; empty if it is in the kernel. */
  public Optional<Decision> on(int id) {
    if (place[id] >= 0) {
      return Optional.empty();
    } else if (!stage.isRecorded()) {
      return Optional.of(unrecorded(coverRules[id]));
    }
    Step step = steps[id];
    if (step == null) {
      return Optional.of(
          new Decision("the question", "It has nothing to dominate.", Optional.empty()));
    }
    String where = step.number() + (step.isOnCover() ? ", on the cover" : "");
    String account =
        "%s %s in step %s. %s".formatted(step.rule(), deed(id, step), where, step.reason());
    return Optional.of(new Decision(step.rule(), account, Optional.of(step)));
  }

  /** Says in which rows a column of the kernel lies, or which columns a row holds. */
  public String describeInKernel(int id) {
    Kernel kernel = stage.namedKernel();
    if (stage.names().isRow(id)) {
      return "It holds " + inWords(kernel.cover().columnsOf(place[id]), kernel.columnIds()) + ".";
    }
    int[] rows = kernel.cover().rowsOf(place[id]);
    return rows.length == 0
        ? "It is in no row."
        : "It is a column in the row%s %s."
            .formatted(rows.length == 1 ? "" : "s", inWords(rows, kernel.rowIds()));
  }

  private String inWords(int[] places, int[] ids) {
    return LabelLists.inWords(
        Arrays.stream(places).mapToObj(i -> stage.names().label(ids[i])).toList());
  }

  private void read(Step step, BitSet settled) {
    int selections = 0;
    for (Change change : step.allChanges()) {
      for (int id : new int[] {change.other(), change.vertex()}) {
        if (!settled.get(id)) {
          steps[id] = step;
          kinds[id] = id == change.vertex() ? change.kind() : null;
        }
      }
      boolean settles =
          switch (change.kind()) {
            case SELECT, FORBID -> true;
            case COVER, EXEMPT -> stage.names().isRow(change.vertex());
            case ADD_EDGE, REMOVE_EDGE, DROP_EDGE -> false;
          };
      settled.set(change.vertex(), settles || settled.get(change.vertex()));
      selections += change.kind() == Kind.SELECT ? 1 : 0;
    }
    leaveAChoice.set(step.number(), step.offset() > selections);
  }

  private String deed(int id, Step step) {
    if (stage.names().isRow(id)) {
      return "removed it";
    } else if (kinds[id] == Kind.SELECT) {
      return "selected it";
    } else if (kinds[id] != Kind.FORBID) {
      return "left it nothing to dominate";
    } else if (leaveAChoice.get(step.number())) {
      return "took it out, leaving the choice to its lifting,";
    }
    return step.isOnCover() ? "dropped it" : "forbade it";
  }

  private static Decision unrecorded(@Nullable String coverRule) {
    return coverRule == null
        ? new Decision(
            "the graph rules",
            "A graph rule settled it; run with recording(true) to see which.",
            Optional.empty())
        : new Decision(
            coverRule,
            coverRule + " settled it, on the cover. Run with recording(true) to see why.",
            Optional.empty());
  }
}
