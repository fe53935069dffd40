package org.domset.reduce.cover;

import java.util.ArrayList;
import java.util.List;
import org.domset.reduce.CoverState;
import org.domset.reduce.Rule;
import org.domset.reduce.Step;
import org.domset.reduce.chain.Engine;
import org.domset.reduce.chain.Kernel;
import org.domset.reduce.chain.Stage;
import org.domset.run.Run;

/**
 * Runs rules on a cover until none changes anything. Each waits until those before it have nothing
 * to look at. Rows and columns keep their order.
 *
 * <p>The cheap rules take near-linear time in the entries: very long rows and columns are looked at
 * only now and then, so a few reductions that involve them may be left. A stage takes about 40
 * bytes per row and column, and 9 per entry.
 */
public final class CoverReducer implements Engine {
  private final Kernel start;
  private final List<CoverRule> rules = new ArrayList<>();
  private final CoverBench bench;
  private final CoverState state;
  private final WorkList[] lists;
  private final Run run;

  /** Prepares a stage on the kernel of another. All rules must be {@link CoverRule}s. */
  public CoverReducer(Stage before, List<? extends Rule> coverRules, Run run) {
    this.run = run;
    start = before.namedKernel();
    for (Rule rule : coverRules) {
      rules.add((CoverRule) rule);
    }
    bench = new CoverBench(before, rules, run);
    state = new CoverState(bench, run);
    lists = bench.agenda.lists;
  }

  @Override
  public Stage reduce() {
    int next = nextRule();
    while (next >= 0 && run.tick()) {
      work(next, Integer.MAX_VALUE, rules.get(next).yields());
      next = nextRule();
    }
    return finish();
  }

  @Override
  public boolean passOnce() {
    long changes = bench.changes;
    for (int i = 0; i < lists.length; i++) {
      work(i, lists[i].size(), false);
    }
    return bench.changes > changes;
  }

  @Override
  public Stage finish() {
    state.close();
    return new Stage(bench.journal, bench.changes == 0 ? start : bench.kernel());
  }

  @Override
  public void abandon() {
    state.close();
  }

  @Override
  public List<Step> steps() {
    return bench.journal.steps();
  }

  /** The first rule that has something to look at, or -1. */
  private int nextRule() {
    for (int round = 0; round < 2; round++) {
      for (int i = 0; i < lists.length; i++) {
        lists[i].sweepIfDue(bench.changes, round > 0);
        if (lists[i].size() > 0) {
          return i;
        }
      }
    }
    return -1;
  }

  /** Lets a rule look at up to so many items of its list, on its own account. */
  private void work(int index, int most, boolean untilFirstStep) {
    CoverRule rule = rules.get(index);
    WorkList list = lists[index];
    long begin = System.nanoTime();
    long changes = bench.changes;
    list.begin(changes);
    bench.account = bench.journal.account(rule.name());
    for (int done = 1; done <= most && list.size() > 0 && (done % 8 != 0 || run.tick()); done++) {
      int item = list.take();
      if (item >= 0) {
        rule.applyAt(state, item);
        bench.endStep();
        if (untilFirstStep && bench.changes > changes) {
          break;
        }
      }
    }
    bench.account.nanos += System.nanoTime() - begin;
  }
}
