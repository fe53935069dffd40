package org.domset.reduce.bulk;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.domset.cover.Cover;
import org.domset.cover.Part;
import org.domset.cover.Splitter;
import org.domset.reduce.Rule;
import org.domset.reduce.chain.Account;
import org.domset.reduce.chain.Journal;
import org.domset.reduce.chain.Rounds;
import org.domset.reduce.chain.Stage;
import org.domset.reduce.cover.CoverReducer;
import org.domset.reduce.cover.CoverRule;
import org.domset.reduce.cover.rules.ColumnDominance;
import org.domset.reduce.cover.rules.UnitRow;
import org.domset.run.Run;

/**
 * Reduces a large cover for a solver that is waiting, the cheapest work first.
 *
 * <ol>
 *   <li>The {@link Leaves} are peeled.
 *   <li>The threads draw batches of components from the rest, each renumbered so that it lies close
 *       in memory, and give them to the cheap rules.
 *   <li>Each thread gives what it has left to the costly rules, for as long as they pay.
 * </ol>
 *
 * <p>Only the library's rules on the cover take part. Those on the graph would remove the same
 * things more slowly, or solve small pieces, which the solver does as well.
 */
public final class Bulk {
  /** From this many entries on, the order of work decides how much time is left for the solver. */
  private static final int LARGE = 200_000;

  /** The data of a batch of this many entries fits the processor's second cache, nearly. */
  private static final int BATCH_ENTRIES = 30_000;

  /** A hit of a costly rule, with what follows from it, spares the solver so many columns. */
  private static final double COLUMNS_PER_HIT = 4;

  /** Even on streets a hit takes 150 to 350 steps. For less credit, the costly rules sit out. */
  private static final long LEAST_CREDIT = 300;

  /** Of the time that is left, so that the solver always gets some. */
  private static final double SHARE_OF_COSTLY_RULES = 0.6;

  private static final Rule SELECTS = new UnitRow();
  private static final Rule DROPS = new ColumnDominance();

  private final Stage start;
  private final List<CoverRule> rules;
  private final double seconds;
  private final int batchEntries;

  /** Prepares to reduce for a solver that has so many seconds, at the pace of its run. */
  public Bulk(Stage start, List<Rule> rules, double seconds) {
    this(start, rules, seconds, BATCH_ENTRIES);
  }

  Bulk(Stage start, List<Rule> rules, double seconds, int batchEntries) {
    this.start = start;
    this.rules =
        rules.stream().filter(CoverRule.class::isInstance).map(CoverRule.class::cast).toList();
    this.seconds = seconds;
    this.batchEntries = batchEntries;
  }

  /** Whether a cover is large, and the rules allow what {@link Leaves} does. */
  public static boolean suits(Cover cover, List<Rule> rules) {
    List<String> names = rules.stream().map(Rule::name).toList();
    return cover.entryCount() >= LARGE && names.containsAll(List.of(SELECTS.name(), DROPS.name()));
  }

  /** If the run ends early, the result holds all that was gained until then. */
  public Rounds reduce(int threads, Run run) {
    long begin = System.nanoTime();
    Leaves leaves = new Leaves(start.kernel());
    long nanos = System.nanoTime() - begin;
    Splitter splitter = new Splitter(start.kernel(), leaves.hit);
    Stage[] shares = new Stage[threads];
    run.inParallel(threads, (worker, index) -> shares[index] = reduceShare(splitter, worker));
    List<Stage> parts = new ArrayList<>(List.of(shares));
    parts.add(0, new Stage(journalOf(leaves, splitter, nanos), Stage.NOTHING));
    Stage last = start.join(parts);
    return new Rounds(last, Optional.empty(), last.hits());
  }

  private Stage reduceShare(Splitter splitter, Run run) {
    List<CoverRule> cheap = rules.stream().filter(rule -> !rule.isCostly()).toList();
    List<Stage> batches = new ArrayList<>();
    for (Part part = splitter.next(batchEntries);
        part != null;
        part = splitter.next(batchEntries)) {
      Stage batch = start.on(start.namedKernel().restrictedTo(part));
      batches.add(run.isOver() ? batch : new CoverReducer(batch, cheap, run).reduce());
    }
    Stage share = start.join(batches);
    double stepsPerColumn = seconds * Run.STEPS_PER_SECOND / (share.kernel().columnCount() + 1);
    long credit = (long) (COLUMNS_PER_HIT * stepsPerColumn);
    if (run.isOver() || cheap.size() == rules.size() || credit < LEAST_CREDIT) {
      return share;
    }
    return new CoverReducer(share, rules, credit, run.slice(SHARE_OF_COSTLY_RULES))
        .skipFirstSweepOfCheapRules()
        .reduce();
  }

  /** Credits the peeling to the two rules whose steps it has taken. */
  private Journal journalOf(Leaves leaves, Splitter splitter, long nanos) {
    Journal journal =
        new Journal(start, start.namedKernel().columnIds(), true, start.namedKernel()::asState);
    Account selects = journal.account(SELECTS.name());
    rules.forEach(rule -> journal.account(rule.name()));
    Account drops = journal.account(DROPS.name());
    for (int column = 0; column < start.kernel().columnCount(); column++) {
      if (leaves.selected.get(column)) {
        journal.select(column);
        selects.settled.add(journal.id(column));
      } else if (!splitter.hasSeen(column)) {
        drops.settled.add(journal.id(column));
      }
    }
    selects.hits = selects.settled.size();
    selects.columns = selects.hits;
    selects.offset = selects.hits;
    selects.rows = leaves.hit.cardinality();
    selects.nanos = nanos;
    drops.hits = drops.settled.size();
    drops.columns = drops.hits;
    return journal;
  }
}
