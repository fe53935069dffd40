package org.domset.reduce.bulk;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.domset.cover.Cover;
import org.domset.cover.FirstFit;
import org.domset.cover.Flags;
import org.domset.cover.Splitter;
import org.domset.question.Question;
import org.domset.reduce.Rule;
import org.domset.reduce.chain.Account;
import org.domset.reduce.chain.Journal;
import org.domset.reduce.chain.Kernel;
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
 *   <li>The {@link Leaves} are peeled, and a first fit of the rest gives an answer to fall back on.
 *   <li>The threads draw batches of components from the rest, each renumbered so that it lies close
 *       in memory, and give them to the cheap rules.
 *   <li>Each thread gives a share of what is left to the costly rules, for as long as they pay.
 * </ol>
 *
 * <p>If a run ends early, the result holds all that was gained until then. If it is told to stop,
 * nobody waits for the other batches, and a {@link CancellationException} ends the work.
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

  /**
   * The credit is scaled by the share of the entries that the cheap rules removed, since the costly
   * ones seldom pay where those did not. This floor still gives them a try if time is ample.
   */
  private static final double LEAST_PROMISE = 0.05;

  private static final Rule SELECTS = new UnitRow();
  private static final Rule DROPS = new ColumnDominance();

  private final Question question;
  private final Cover cover;
  private final List<CoverRule> rules;
  private final int batchEntries;
  private final Leaves leaves;
  private final FirstFit fit;

  /** Takes the first step on the cover of a question. It is quick, and cannot be stopped. */
  public Bulk(Question question, Cover cover, List<Rule> rules) {
    this(question, cover, rules, BATCH_ENTRIES);
  }

  Bulk(Question question, Cover cover, List<Rule> rules, int batchEntries) {
    this.question = question;
    this.cover = cover;
    this.rules =
        rules.stream()
            .filter(rule -> rule instanceof CoverRule && rule.supports(question))
            .map(CoverRule.class::cast)
            .toList();
    this.batchEntries = batchEntries;
    leaves = new Leaves(cover);
    fit = new FirstFit(cover, leaves.selected, leaves.hit);
  }

  /** Whether a cover is large and says all, and the rules allow what {@link Leaves} does. */
  public static boolean suits(Question question, Cover cover, List<Rule> rules) {
    List<String> names = rules.stream().map(Rule::name).toList();
    return cover.entryCount() >= LARGE
        && question.isCover()
        && names.containsAll(List.of(SELECTS.name(), DROPS.name()));
  }

  /** A sorted set that hits every row. It need not be minimal. */
  public int[] firstSet() {
    return fit.columns();
  }

  /** A cost below which no set exists. */
  public long firstBound() {
    return cover.costOf(Flags.listed(leaves.selected)) + fit.bound();
  }

  /** The second step. */
  public Rounds applyCheapRules(int threads, Run run) {
    List<CoverRule> cheap = rules.stream().filter(rule -> !rule.isCostly()).toList();
    Stage start = Stage.of(question, cover, false);
    Splitter splitter = new Splitter(cover, leaves.hit);
    Batches batches =
        new Batches(
            start,
            splitter,
            batchEntries,
            (batch, worker) -> new CoverReducer(batch, cheap, worker));
    return reduce(batches, journalOfLeaves(start), leaves.selected, threads, run);
  }

  /**
   * The third step; empty if it cannot pay.
   *
   * @param seconds what the whole solve has left, at the pace of its run
   */
  public Optional<Rounds> applyCostlyRules(Rounds cheap, double seconds, int threads, Run run) {
    Cover kernel = cheap.stage().kernel();
    double steps = seconds * threads * Run.STEPS_PER_SECOND;
    double promise = Math.max(LEAST_PROMISE, 1 - (double) kernel.entryCount() / cover.entryCount());
    long credit = (long) (promise * COLUMNS_PER_HIT * steps / Math.max(1, kernel.columnCount()));
    if (run.isOver() || credit < LEAST_CREDIT || rules.stream().noneMatch(CoverRule::isCostly)) {
      return Optional.empty();
    }
    Batches shares =
        new Batches(
            cheap.stage(),
            new Splitter(kernel, new BitSet()),
            kernel.entryCount() / threads + 1,
            (share, worker) ->
                new CoverReducer(share, rules, credit, worker).skipFirstSweepOfCheapRules());
    return Optional.of(reduce(shares, journalOn(cheap.stage()), new BitSet(), threads, run));
  }

  /** Reduces the batches after the steps of a journal. A column that is in none is in no row. */
  private static Rounds reduce(
      Batches batches, Journal journal, BitSet selected, int threads, Run run) {
    List<Stage> stages = batches.reduce(threads, run);
    Account drops = journal.account(DROPS.name());
    int[] ids = batches.whole().namedKernel().columnIds();
    for (int column = 0; column < ids.length; column++) {
      if (!batches.splitter().hasSeen(column) && !selected.get(column)) {
        drops.settled.add(ids[column]);
      }
    }
    drops.hits = drops.settled.size();
    drops.columns = drops.hits;
    stages.add(0, new Stage(journal, Stage.NOTHING));
    Stage last = batches.whole().join(stages);
    return new Rounds(last, Optional.empty(), last.hits());
  }

  /** An empty journal that lists the rules in their order. */
  private Journal journalOn(Stage stage) {
    Kernel kernel = stage.namedKernel();
    Journal journal = new Journal(stage.on(kernel), kernel.columnIds(), true, kernel::asState);
    rules.forEach(rule -> journal.account(rule.name()));
    return journal;
  }

  /** Credits the peeling to the rule whose steps it has taken. */
  private Journal journalOfLeaves(Stage start) {
    Journal journal = journalOn(start);
    Account selects = journal.account(SELECTS.name());
    for (int column : Flags.listed(leaves.selected)) {
      journal.select(column);
      selects.settled.add(column);
      selects.cost += cover.cost(column);
    }
    selects.hits = selects.settled.size();
    selects.columns = selects.hits;
    selects.offset = selects.hits;
    selects.rows = leaves.hit.cardinality();
    selects.nanos = leaves.nanos;
    return journal;
  }
}
