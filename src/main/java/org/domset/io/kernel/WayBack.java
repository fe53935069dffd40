package org.domset.io.kernel;

import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.domset.reduce.chain.Cases;
import org.domset.reduce.chain.Cases.Case;
import org.domset.reduce.chain.Repair;
import org.domset.reduce.chain.Stage;

/**
 * All liftings of a reduction as data, in the ids of {@link LabelOrder}.
 *
 * @param columnIds the id of each column of the kernel
 * @param liftings in the order in which they apply; the first adds what the rules selected
 */
@SuppressWarnings("ArrayRecordComponent") // never compared
record WayBack(int[] columnIds, List<Cases> liftings) {
  /**
   * The way back from a stage.
   *
   * @throws Probe.Opaque if a lifting cannot be written as cases
   */
  static WayBack of(Stage stage, LabelOrder order) {
    int[] none = {};
    List<Cases> liftings = new ArrayList<>();
    liftings.add(renamed(List.of(new Case(none, none, stage.selected())), order::id));
    for (int i = stage.repairs().size() - 1; i >= 0; i--) {
      Repair repair = stage.repairs().get(i);
      liftings.add(renamed(casesOf(repair, stage), index -> order.id(repair.ids().getInt(index))));
    }
    IntStream columns = IntStream.range(0, stage.kernel().columnCount());
    return new WayBack(columns.map(stage::original).map(order::id).toArray(), liftings);
  }

  /** The ids that a set of columns stands for. */
  IntSet lift(int[] columns) {
    IntSet set = IntOpenHashSet.toSet(Arrays.stream(columns).map(column -> columnIds[column]));
    liftings.forEach(lifting -> lifting.lift(set));
    return set;
  }

  private static List<Case> casesOf(Repair repair, Stage stage) {
    if (repair.lifting() instanceof Cases data) {
      return data.cases();
    }
    try {
      return Probe.cases(repair.lifting(), repair.ids().size());
    } catch (Probe.Opaque e) {
      String whose = repair.step() == 0 ? "" : " of " + stage.steps().get(repair.step() - 1).rule();
      throw new Probe.Opaque("a lifting" + whose + " " + e.getMessage());
    }
  }

  private static Cases renamed(List<Case> cases, IntUnaryOperator id) {
    List<Case> renamed = new ArrayList<>();
    for (Case one : cases) {
      renamed.add(new Case(map(one.needs(), id), map(one.removes(), id), map(one.adds(), id)));
    }
    return new Cases(renamed);
  }

  private static int[] map(int[] indices, IntUnaryOperator id) {
    int[] ids = new int[indices.length];
    Arrays.setAll(ids, i -> id.applyAsInt(indices[i]));
    return ids;
  }
}
