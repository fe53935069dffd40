package org.domset.experiment.plan;

import java.util.List;
import org.domset.Rules;
import org.domset.Settings;
import org.domset.experiment.store.StoredRun.Setup;

/** A run that is planned. Its id is a digest of all that could change its result. */
public record Job(String id, Subject subject, Setup setup, Settings settings) {
  private static final int ID_LENGTH = 20;

  /**
   * The rules that "all" has gained since format 1. At the end of an order they count only through
   * the name of the set, so that stored runs are still found.
   */
  private static final List<String> LATER_RULES =
      Rules.all()
          .minus(Rules.paper().names().toArray(new String[0]))
          .minus("UnitRow", "RowDominance", "ColumnDominance", "Folding")
          .names();

  static Job of(Subject subject, Setup setup, Settings settings) {
    List<String> order = setup.ruleOrder();
    while (!order.isEmpty() && LATER_RULES.contains(order.get(order.size() - 1))) {
      order = order.subList(0, order.size() - 1);
    }
    Digest digest =
        new Digest()
            .text(subject.input().name(), subject.input().checksum(), settings.seed())
            .text(setup.solver(), setup.rules(), order, setup.code())
            .text(bits(setup), setup.stepLimit(), setup.threads())
            .text(setup.childJvm(), setup.heap(), setup.relabelled());
    return new Job(digest.hex().substring(0, ID_LENGTH), subject, setup, settings);
  }

  /** The digits of a double differ between versions of Java; its bits do not. */
  private static long bits(Setup setup) {
    return setup.timeLimit() == null ? 0 : Double.doubleToLongBits(setup.timeLimit());
  }

  @Override
  public String toString() {
    return subject.input().name() + ", " + settings;
  }
}
