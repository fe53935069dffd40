package org.domset.reduce.cover;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.domset.cover.Cover;
import org.domset.cover.CoverBuilder;
import org.domset.reduce.Lifting;
import org.domset.reduce.RuleEffect;
import org.domset.reduce.Stage;
import org.domset.reduce.Step;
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
public final class CoverStage implements Stage {
  private final Cover kernel;
  private final int[] originals;
  private final int[] selected;
  private final List<Lifting> liftings;
  private final @Nullable Account[] removedBy;
  private final List<RuleEffect> effects;
  private final @Nullable Trace trace;

  /**
   * Applies rules until none applies, and records the steps in the trace, if there is one. If the
   * run ends first, the result is still valid.
   */
  public CoverStage(Cover cover, List<CoverRule> rules, @Nullable Trace trace, Run run) {
    CoverState state = new CoverState(cover, rules, trace, run);
    this.trace = trace;
    effects = reduce(state, rules, run);
    selected = state.selected.toIntArray();
    liftings = state.liftings;
    removedBy = state.removedBy;
    originals = IntStream.range(0, cover.columnCount()).filter(state.columns::isAlive).toArray();
    kernel = effects.stream().allMatch(effect -> effect.hits() == 0) ? cover : collect(state);
  }

  /** Each rule waits until those before it have nothing to look at. */
  private static List<RuleEffect> reduce(CoverState state, List<CoverRule> rules, Run run) {
    List<Account> accounts = rules.stream().map(rule -> new Account(rule.name())).toList();
    int next = 0;
    while (next < rules.size() && run.tick()) {
      CoverRule rule = rules.get(next);
      WorkList work = state.agenda.of(rule);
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

  private Cover collect(CoverState state) {
    int[] renumbered = new int[removedBy.length];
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
  public Cover kernel() {
    return kernel;
  }

  @Override
  public int original(int column) {
    return originals[column];
  }

  @Override
  public int[] lift(int[] columns) {
    DenseIntSet set = new DenseIntSet(removedBy.length);
    IntStream.concat(IntStream.of(columns).map(this::original), IntStream.of(selected))
        .forEach(set::add);
    return set.liftedBy(liftings).toArray();
  }

  @Override
  public List<RuleEffect> effects() {
    return effects;
  }

  @Override
  public List<Step> steps() {
    return trace == null ? List.of() : trace.steps();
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
