package org.domset.reduce.engine;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.domset.reduce.Rule;
import org.domset.reduce.RuleEffect;
import org.domset.reduce.Snapshot;
import org.domset.reduce.State;
import org.domset.reduce.Step;
import org.domset.reduce.shapes.Model;
import org.domset.run.Run;

/**
 * Runs rules on a graph until none changes anything, and measures each.
 *
 * <p>A rule that sweeps the whole graph sits out the rounds in which little has changed, and gets
 * its turn when the others are stuck. So a long chain of small changes does not cost a sweep each.
 */
public final class Reducer {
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
  private final Map<String, Account> accounts = new LinkedHashMap<>();

  /** Prepares a reduction, and runs the deletion scheme once. */
  public Reducer(Snapshot start, List<Rule> rules, boolean recording, Run run) {
    long begin = System.nanoTime();
    this.bench = new Workbench(start, recording);
    this.state = new State(bench, run);
    this.run = run;
    this.rules = rules;
    bench.deletion.nanos = System.nanoTime() - begin;
    accounts.put(DELETION, bench.deletion);
    rules.forEach(rule -> accounts.computeIfAbsent(rule.name(), Account::new));
  }

  /** Applies the rules until none changes anything or the run is over. */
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

  /** Gives each rule exactly one pass, and says whether any changed something. */
  public boolean passOnce() {
    boolean changed = false;
    for (Rule rule : rules) {
      changed |= pass(rule);
    }
    return changed;
  }

  /** Ends the reduction where it stands. */
  public GraphStage finish() {

    List<RuleEffect> effects = new ArrayList<>();
    accounts.values().forEach(account -> effects.add(account.effect()));
    Model model = Model.of(state, state.vertices());
    state.close();
    int implied = model.impliedRows();
    if (implied > 0) {
      effects.add(new RuleEffect(ENCODING, implied, 0, 0, 0, 0, implied, 0));
    }
    return new GraphStage(bench, model, List.copyOf(effects));
  }

  /** Makes the state unusable, from any thread, so that a rule stuck in a loop over it fails. */
  public void abandon() {
    state.close();
  }

  /** The steps that are complete, if they are being recorded. */
  public List<Step> steps() {
    return bench.trace == null ? List.of() : bench.trace.steps();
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
    return accounts.computeIfAbsent(rule.name(), Account::new);
  }
}
