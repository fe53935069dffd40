package org.domset.reduce.engine;

import java.util.Arrays;
import java.util.List;
import org.domset.reduce.Rule;
import org.domset.reduce.Snapshot;
import org.domset.reduce.State;
import org.domset.reduce.Step;
import org.domset.reduce.chain.Account;
import org.domset.reduce.chain.Engine;
import org.domset.reduce.chain.Journal;
import org.domset.reduce.chain.Kernel;
import org.domset.reduce.chain.Stage;
import org.domset.reduce.shapes.Model;
import org.domset.run.Run;

/**
 * Runs rules on a graph until none changes anything, and measures each.
 *
 * <p>A rule that sweeps the whole graph sits out the rounds in which little has changed, and gets
 * its turn when the others are stuck. So a long chain of small changes does not cost a sweep each.
 */
public final class Reducer implements Engine {
  /** The name under which the deletion scheme appears among the rules. */
  public static final String DELETION = "Deletion";

  /** The name under which the rows that a redundant triangle implies appear among the rules. */
  private static final String ENCODING = "Encoding";

  /** A sweep is put off while fewer vertices have changed than its size divided by this. */
  private static final int SWEEP_DIVISOR = 32;

  private final Workbench bench;
  private final State state;
  private final Run run;
  private final List<Rule> rules;
  private final boolean onCover;

  /** Prepares the reduction of a graph, and runs the deletion scheme once. */
  public Reducer(Snapshot start, List<Rule> rules, boolean recording, Run run) {
    this(Stage.of(start.graph(), recording), start, rules, run);
  }

  /** Prepares a stage on the kernel of another, which the rules get as a graph. */
  public Reducer(Stage before, List<Rule> rules, Run run) {
    this(before, before.namedKernel().asState(), rules, run);
  }

  /** Prepares a stage on the input graph, which no stage before has changed. */
  public Reducer(Stage before, Snapshot start, List<Rule> rules, Run run) {
    long begin = System.nanoTime();
    this.bench = new Workbench(before, start);
    this.state = new State(bench, run);
    this.run = run;
    this.rules = rules;
    this.onCover = start.isCover();
    bench.deletion.nanos = System.nanoTime() - begin;
    rules.forEach(this::account);
  }

  @Override
  public GraphStage reduce() {
    boolean changed = true;
    while (changed && !run.isOver()) {
      changed =
          round(Rule.Turn.EVERY_ROUND, true)
              || round(Rule.Turn.EVERY_ROUND, false)
              || round(Rule.Turn.WHEN_STUCK, false);
    }
    round(Rule.Turn.ONCE_AT_END, false);
    return finish();
  }

  @Override
  public boolean passOnce() {
    boolean changed = false;
    for (Rule rule : rules) {
      changed |= pass(rule);
    }
    return changed;
  }

  @Override
  public GraphStage finish() {
    Journal journal = bench.journal;
    Model model = Model.of(state, state.vertices());
    state.close();
    if (model.impliedRows() > 0) {
      journal.account(ENCODING).hits = model.impliedRows();
      journal.account(ENCODING).rows = model.impliedRows();
    }
    if (onCover) {
      journal.forgetVerticesAndEdges();
    }
    Snapshot rest = bench.snapshot();
    int[] rowIds = journal.ids(model.vertexOfRow());
    Arrays.setAll(rowIds, row -> journal.names.rowOf(rowIds[row]));
    Kernel kernel = new Kernel(model.cover(), journal.ids(model.vertexOf()), rowIds);
    return new GraphStage(journal, kernel, rest);
  }

  @Override
  public void abandon() {
    state.close();
  }

  @Override
  public List<Step> steps() {
    return bench.journal.steps();
  }

  private boolean round(Rule.Turn turn, boolean putOffSweeps) {
    boolean changed = false;
    for (Rule rule : rules) {
      if (rule.turn() == turn
          && isDue(account(rule), putOffSweeps)
          && !run.isOver()
          && pass(rule)) {
        changed = true;
        rules.stream().filter(Rule::followsEveryRule).forEach(this::repeat);
      }
    }
    return changed;
  }

  private boolean isDue(Account account, boolean putOffSweeps) {
    int news = bench.touched.size() - account.logPosition;
    return account.logPosition < 0 || news > (putOffSweeps ? account.sweepSize / SWEEP_DIVISOR : 0);
  }

  private void repeat(Rule rule) {
    boolean changed = true;
    while (changed && !run.isOver()) {
      changed = pass(rule);
    }
  }

  private boolean pass(Rule rule) {
    Account account = account(rule);
    int hits = account.hits;
    state.apply(rule, account);
    run.tick();
    return account.hits > hits;
  }

  private Account account(Rule rule) {
    return bench.journal.account(rule.name());
  }
}
