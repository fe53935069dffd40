package org.domset.reduce.cover;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.domset.reduce.CoverState;
import org.domset.reduce.Rule;
import org.domset.reduce.Step;
import org.domset.reduce.chain.Account;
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
  // A thrifty stage gives each costly rule a credit of steps, which each of its hits tops up.
  private static final int HITS_IN_ADVANCE = 10;
  public static final long CREDIT_PER_HIT = 2_000;
  private static final long MOST_CREDIT = 100_000;

  /** The credit of a stage that is not thrifty. */
  public static final long UNLIMITED = -1;

  private final Kernel start;
  private final List<CoverRule> rules = new ArrayList<>();
  private final long creditPerHit;
  private final CoverBench bench;
  private final CoverState state;
  private final WorkList[] lists;
  private final long[] credits;
  private final Run run;

  /** Prepares a stage on the kernel of another. All rules must be {@link CoverRule}s. */
  public CoverReducer(Stage before, List<? extends Rule> coverRules, Run run) {
    this(before, coverRules, UNLIMITED, run);
  }

  /**
   * The same, except that a costly rule is given up if it takes more steps for each hit than the
   * credit.
   */
  public CoverReducer(Stage before, List<? extends Rule> coverRules, long creditPerHit, Run run) {
    this.creditPerHit = Math.min(creditPerHit, CREDIT_PER_HIT);
    this.run = run;
    start = before.namedKernel();
    for (Rule rule : coverRules) {
      rules.add((CoverRule) rule);
    }
    bench = new CoverBench(before, rules, run);
    state = new CoverState(bench, run);
    lists = bench.agenda.lists;
    credits = new long[lists.length];
    Arrays.fill(credits, creditPerHit == UNLIMITED ? 1 : HITS_IN_ADVANCE * this.creditPerHit);
  }

  /** For a kernel on which the cheap rules are stuck: they look only at what changes. */
  public CoverReducer skipFirstSweepOfCheapRules() {
    for (int i = 0; i < lists.length; i++) {
      if (!rules.get(i).isCostly()) {
        lists[i].clear();
      }
    }
    return this;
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
    int next = nextRule(false);
    return next >= 0 ? next : nextRule(true);
  }

  private int nextRule(boolean stuck) {
    for (int i = 0; i < lists.length; i++) {
      if (stuck || !rules.get(i).isCostly()) {
        lists[i].sweepIfDue(bench.changes, stuck);
      }
      if (lists[i].size() > 0 && credits[i] > 0) {
        return i;
      }
    }
    return -1;
  }

  /** Lets a rule look at up to so many items of its list, on its own account. */
  private void work(int index, int most, boolean untilFirstStep) {
    CoverRule rule = rules.get(index);
    WorkList list = lists[index];
    Account account = bench.journal.account(rule.name());
    boolean pays = creditPerHit != UNLIMITED && rule.isCostly();
    long lastStep = pays ? run.steps() + credits[index] : Long.MAX_VALUE;
    long begin = System.nanoTime();
    int hits = account.hits;
    list.begin(bench.changes);
    bench.account = account;
    for (int done = 1; done <= most && list.size() > 0 && run.steps() < lastStep; done++) {
      int item = list.take();
      if (item >= 0) {
        rule.applyAt(state, item);
        bench.endStep();
      }
      if ((untilFirstStep && account.hits > hits) || (done % 8 == 0 && !run.tick())) {
        break;
      }
    }
    if (pays) {
      long earned = creditPerHit * (account.hits - hits);
      credits[index] = Math.min(MOST_CREDIT, lastStep - run.steps() + earned);
    }
    account.nanos += System.nanoTime() - begin;
  }
}
