package org.domset.reduce.cover;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.domset.cover.Cover;
import org.domset.cover.CoverBuilder;
import org.domset.reduce.Lifting;
import org.domset.reduce.RuleEffect;
import org.domset.reduce.Stage;
import org.domset.reduce.Trace;
import org.domset.reduce.engine.Account;
import org.domset.reduce.engine.DenseIntSet;
import org.domset.run.Run;
import org.jspecify.annotations.Nullable;

/**
 * What {@link CoverRule}s leave of a cover, with the way back. Rows and columns keep their order.
 *
 * <p>Time is near-linear in the entries: very long rows and columns are looked at only now and
 * then, so a few reductions that involve them may be left. Reducing takes about 35 bytes per row
 * and column, and 9 per entry.
 */
public final class CoverStage extends Stage {
  private final IntList selected;
  private final List<Lifting> liftings;
  private final @Nullable Account[] removedBy;

  private CoverStage(Cover kernel, int[] originals, List<RuleEffect> effects, CoverState state) {
    super(kernel, originals, effects, state.trace);
    selected = state.selected;
    liftings = state.liftings;
    removedBy = state.removedBy;
  }

  /** Applies rules until none applies or the run is over. A trace, if given, gets the steps. */
  public static CoverStage of(Cover cover, List<CoverRule> rules, @Nullable Trace trace, Run run) {
    CoverState state = new CoverState(cover, rules, trace, run);
    List<RuleEffect> effects = reduce(state, rules, run);
    int[] alive = IntStream.range(0, cover.columnCount()).filter(state.columns::isAlive).toArray();
    boolean unchanged = effects.stream().allMatch(effect -> effect.hits() == 0);
    return new CoverStage(unchanged ? cover : collect(state, alive), alive, effects, state);
  }

  /** Each rule waits until those before it have nothing to look at. */
  private static List<RuleEffect> reduce(CoverState state, List<CoverRule> rules, Run run) {
    List<Account> accounts = rules.stream().map(rule -> new Account(rule.name())).toList();
    int next = 0;
    while (next < rules.size() && run.tick()) {
      CoverRule rule = rules.get(next);
      WorkList work = state.agenda.lists[next];
      if (work.isEmpty()) {
        next++;
        continue;
      }
      long start = System.nanoTime();
      for (int done = 1; !work.isEmpty() && (done % 8 != 0 || run.tick()); done++) {
        int item = work.take();
        if (work.items.isAlive(item)
            && state.apply(rule, item, accounts.get(next))
            && rule.yields()) {
          break;
        }
      }
      accounts.get(next).nanos += System.nanoTime() - start;
      next = 0;
    }
    return accounts.stream().map(Account::effect).toList();
  }

  private static Cover collect(CoverState state, int[] originals) {
    int[] renumbered = new int[state.columns.count()];
    for (int column = 0; column < originals.length; column++) {
      renumbered[originals[column]] = column;
    }
    CoverBuilder builder = Cover.builder(originals.length);
    for (int row = 0; row < state.rows.count(); row++) {
      if (state.rows.isAlive(row)) {
        for (int i = 0, size = state.rows.tidy(row); i < size; i++) {
          builder.add(renumbered[state.rows.get(row, i)]);
        }
        builder.endRow();
      }
    }
    return builder.build();
  }

  @Override
  public int[] lift(int[] columns) {
    DenseIntSet set = new DenseIntSet(removedBy.length);
    set.addAll(selected);
    IntStream.of(columns).forEach(column -> set.add(original(column)));
    return set.liftedBy(liftings).toArray();
  }

  @Override
  public Decision decisionOn(int column) {
    String rule = Objects.requireNonNull(removedBy[column]).rule;
    String reason =
        trace == null
            ? "Run with recording(true) to see why."
            : trace.stepThatDecided(column).orElseThrow().reason();
    return new Decision(rule, rule + " settled it, on the cover. " + reason, Optional.empty());
  }
}
