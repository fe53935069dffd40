package org.domset;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Executors;
import java.util.function.Function;
import org.domset.Solution.Status;
import org.domset.cover.Completion;
import org.domset.cover.Cover;
import org.domset.cover.bounds.LowerBounds;
import org.domset.question.Amounts;
import org.domset.question.LabelLists;
import org.domset.reduce.Rule;
import org.domset.reduce.RuleException;
import org.domset.reduce.bulk.Bulk;
import org.domset.reduce.chain.Rounds;
import org.domset.run.Budget;
import org.domset.run.Progress;
import org.domset.run.Run;
import org.domset.run.Watchdog;
import org.domset.solve.Incumbent;
import org.domset.solve.Solver;
import org.jspecify.annotations.Nullable;

/** One call of solve: a first set at once, then the rules, the solver, lifting and verification. */
final class SolveJob {
  /** The rules may take this share of the time, so that the solver always gets some. */
  private static final double SHARE_OF_RULES = 0.6;

  private static final double GRACE_SECONDS = 0.25;
  private static final double SHORT_GRACE_SECONDS = 0.08;

  // Machines differ most in their memory, so the time of the first set measures the linear work.

  /** The time kept back for lifting and verifying, as a multiple of that of the first set. */
  private static final double FINISHING = 1.1;

  /** The same for writing down the kernel and splitting it, after the rules were stopped. */
  private static final double HANDING_OVER = 2;

  /** If the first set took longer, a stopped job must hurry to answer within a second. */
  private static final double QUICK_SECONDS = 0.15;

  /** With costs, a bound on the size is a side issue, and is worth little time. */
  private static final int MOST_ENTRIES_TO_PACK = 200_000;

  private final Instance instance;
  private final Settings settings;
  private final Run run;
  private final double firstSeconds;
  private final double searchSeconds;
  private final Cover cover;

  /** How a large input is reduced; null for the usual order of work. */
  private final @Nullable Bulk bulk;

  private final int[] firstSet;
  private final long firstCost;
  private final long firstBound;

  /** A size below which no set exists, whatever the costs. */
  private final int sizeBound;

  private final int dearest;
  private final Amounts costs;
  private final Watch watch;
  private volatile @Nullable Search search;
  private volatile boolean outOfBudget = true;

  /** The kernel under search, with the reduction that leads back to the instance. */
  private record Search(
      Reduction reduction, long offset, Incumbent incumbent, List<String> untrusted) {}

  SolveJob(Instance instance, Settings settings) {
    this.instance = instance;
    this.settings = settings;
    this.watch = new Watch(settings.listener());
    long begin = System.nanoTime();
    this.cover = instance.cover();
    int[] start =
        LabelLists.vertices(instance.graph(), settings.start().orElse(List.of())).stream()
            .toArray();
    int largest = cover.longestColumn();
    int degreeBound = largest == 0 ? 0 : (cover.rowCount() + largest - 1) / largest;
    boolean packs = cover.hasCosts() && cover.entryCount() <= MOST_ENTRIES_TO_PACK;
    this.sizeBound = Math.max(degreeBound, packs ? LowerBounds.packing(cover) : 0);
    this.dearest = cover.dearest();
    this.costs = instance.question().costs();
    List<Rule> rules = settings.rules().rules();
    this.bulk =
        !settings.isRecording()
                && Bulk.suits(instance.question(), cover, rules)
                && Rules.all().rules().containsAll(rules)
            ? new Bulk(instance.question(), cover, rules)
            : null;
    this.firstSet =
        bulk == null || start.length > 0 ? Completion.complete(cover, start) : bulk.firstSet();
    this.firstCost = cover.costOf(firstSet);
    this.firstBound =
        Math.max(cover.hasCosts() ? 0 : sizeBound, bulk == null ? 0 : bulk.firstBound());
    this.firstSeconds = (System.nanoTime() - begin) / 1e9;
    Budget budget = settings.budget();
    double left = budget.timeLimit().orElse(Double.POSITIVE_INFINITY) - firstSeconds;
    this.searchSeconds = Math.max(1e-9, Math.max(left / 2, left - FINISHING * firstSeconds));
    this.run =
        Run.start(budget.and(Budget.seconds(searchSeconds)), settings.seed(), settings.threads());
    settings
        .start()
        .map(instance::verify)
        .filter(verdict -> !verdict.isValid())
        .ifPresent(verdict -> run.note("The set to start from was repaired. " + verdict));
  }

  Solution run() {
    run.phase("reducing");
    watch();
    double grace = isLarge() ? SHORT_GRACE_SECONDS : GRACE_SECONDS;
    if (!isHurried()) {
      Watchdog.await(
          Executors.callable(this::work, true), this::watch, worker -> run.stop(), grace);
    }
    return finish();
  }

  private void work() {
    try {
      Incumbent incumbent = bulk == null ? reduce() : reduce(bulk);
      run.phase("solving");
      Solver solver = settings.solver();
      if (!solver.supports(instance.question())) {
        run.note(
            "The solver %s was left out: it is not written for %s."
                .formatted(solver.name(), instance.question()));
      } else if (!incumbent.isOptimal() && firstCost > firstBound && !run.isOver()) {
        (solver.isTrusted() ? solver.trusted() : solver).solve(incumbent, run);
      }
      outOfBudget = run.isOver() || run.fractionUsed() > 0.95;
    } catch (CancellationException e) {
      outOfBudget = true; // the answer comes from the last kernel, or is the first set
    } catch (OutOfMemoryError e) {
      outOfBudget = false;
      run.note("The heap ran out; this is the best set until then. A larger heap (-Xmx) may help.");
    }
  }

  private Incumbent reduce() {
    Run forRules = runForRules(SHARE_OF_RULES);
    return handOver(
        rules ->
            Rounds.of(
                instance.question(),
                instance::snapshot,
                () -> cover,
                rules,
                settings.isRecording(),
                Rounds.Effort.THRIFTY,
                forRules),
        forRules);
  }

  /**
   * The cheap rules gain more than any solver, and their kernel stands if the others are stopped.
   */
  private Incumbent reduce(Bulk large) {
    Run forRules = runForRules(1);
    Rounds cheap = large.applyCheapRules(settings.threads(), forRules);
    Incumbent first = handOver(rules -> cheap, forRules);
    double seconds = run.secondsLeft();
    Run forCostly = forRules.slice(SHARE_OF_RULES);
    return large
        .applyCostlyRules(cheap, seconds, settings.threads(), forCostly)
        .map(costly -> handOver(rules -> costly, forRules))
        .orElse(first);
  }

  /** A run for at most a share of the time, and less if handing over needs the rest. */
  private Run runForRules(double share) {
    double spare = Math.max(SHARE_OF_RULES / 2, 1 - HANDING_OVER * firstSeconds / searchSeconds);
    return run.aside(Long.MAX_VALUE).slice(Math.min(share, spare));
  }

  /** Makes the kernel of a reduction the one that the answer comes from. */
  private Incumbent handOver(Function<List<Rule>, Rounds> way, Run forRules) {
    Reduction reduction = new Reduction(instance, settings.rules(), way, forRules);
    if (isLarge() && run.isStopped()) {
      throw new CancellationException();
    }
    int[] start = settings.start().isEmpty() ? new int[0] : reduction.chain().restrict(firstSet);
    Incumbent incumbent = Incumbent.of(reduction.kernel(), start);
    List<String> untrusted = reduction.untrustedRules();
    long offset = reduction.chain().costOffset();
    if (untrusted.isEmpty()) {
      long bound = Math.min(incumbent.cost(), firstBound - offset);
      incumbent.vouchFor(() -> incumbent.raiseCostBound(bound, "degree bound"));
    }
    search = new Search(reduction, offset, incumbent, untrusted);
    return incumbent;
  }

  /** Notes and reports where the work stands, and says whether the time is up. */
  private boolean watch() {
    Search now = search;
    int size = firstSet.length;
    long cost = firstCost;
    long bound = firstBound;
    if (now != null) {
      long found = now.offset() + now.incumbent().cost();
      if (found < cost) {
        cost = found;
        size = cover.hasCosts() ? now.reduction().offset() + now.incumbent().size() : (int) found;
      }
      if (now.untrusted().isEmpty()) {
        bound = Math.max(bound, now.offset() + now.incumbent().provedBound());
      }
    }
    watch.see(progress(run.phase(), size, cost, bound));
    return run.elapsedSeconds() >= searchSeconds;
  }

  private Progress progress(String phase, int size, long cost, long bound) {
    int fewest = (int) Math.max(sizeBound, (bound + dearest - 1) / dearest);
    return new Progress(
        phase, Math.max(size, fewest), fewest, seconds(), costs.value(cost), costs.value(bound));
  }

  private boolean isLarge() {
    return firstSeconds > QUICK_SECONDS;
  }

  private boolean isHurried() {
    return Thread.currentThread().isInterrupted() && isLarge();
  }

  private double seconds() {
    return firstSeconds + run.elapsedSeconds();
  }

  private Solution finish() {
    Search last = search;
    List<String> notes = new ArrayList<>(run.notes());
    int[] best = firstSet;
    long bound = firstBound;
    long boundIfSafe = bound;
    Optional<int[]> liftedFrom = Optional.empty();
    boolean isVerified = false;
    if (last != null) {
      notes.addAll(last.reduction().notes());
      boundIfSafe = Math.max(bound, last.offset() + last.incumbent().provedBound());
      int[] columns = last.incumbent().columns();
      int[] verified = last.reduction().liftToVertices(columns);
      int[] found = minimal(verified);
      if (cover.costOf(found) <= firstCost) {
        best = found;
        liftedFrom = Optional.of(columns);
      }
      isVerified = Arrays.equals(best, verified);
      requireConsistent(boundIfSafe, cover.costOf(best));
      bound = last.untrusted().isEmpty() ? boundIfSafe : Math.max(bound, LowerBounds.ofCost(cover));
      if (bound < boundIfSafe) {
        notes.add(
            "The lower bound is %s, provided that %s is safe. Once you have a proof, pass rule.trusted()."
                .formatted(costs.text(boundIfSafe), String.join(" and ", last.untrusted())));
      }
      noteClaim(last, boundIfSafe, cover.costOf(best), notes);
    }
    if (!isVerified) {
      best = liftedFrom.isPresent() ? best : minimal(best);
      requireConsistent(boundIfSafe, cover.costOf(best));
      requireValid(best);
    }
    Progress end = progress("done", best.length, cover.costOf(best), bound);
    Solution.Work work =
        new Solution.Work(
            settings,
            Optional.ofNullable(last).map(Search::reduction),
            liftedFrom,
            last == null
                ? List.of()
                : last.incumbent().reports(Incumbent::provedBound).stream()
                    .map(report -> report.scaled(costs::value))
                    .toList(),
            watch.endingIn(end),
            List.copyOf(notes),
            end.seconds());
    Solution.Bounds bounds = new Solution.Bounds(end.lowerBound(), bound, OptionalLong.empty());
    return new Solution(
        instance, best, bounds, status(cover.costOf(best), bound, boundIfSafe), work);
  }

  /** A sorted set without its spare vertices. In a hurry they stay. */
  private int[] minimal(int[] set) {
    return isHurried() || Completion.isMinimal(cover, set) ? set : Completion.complete(cover, set);
  }

  /** Says why a bound that the solver raised does not count. */
  private void noteClaim(Search last, long proved, long cost, List<String> notes) {
    long claimed = last.offset() + last.incumbent().costBound();
    // A solver that was left behind may have proved more meanwhile.
    if (claimed > Math.max(proved, last.offset() + last.incumbent().provedBound())) {
      String start =
          "%s claims the lower bound %s"
              .formatted(last.incumbent().boundSource(), costs.text(claimed));
      notes.add(
          claimed > cost
              ? start + ", which is false: " + sufficing(cost) + "."
              : start
                  + ", but that rests on the word of the solver "
                  + settings.solver().name()
                  + ". Once you know it to be right, pass solver.trusted(), or --trusted on the command line.");
    }
  }

  private void requireValid(int[] vertices) {
    Verdict verdict = new Verdict(instance, vertices);
    if (!verdict.isValid()) {
      throw new IllegalStateException(
          "The answer for " + instance.name() + " is wrong. " + verdict);
    }
  }

  private void requireConsistent(long bound, long cost) {
    if (bound > cost) {
      throw new RuleException(
          "The rules %s or the solver %s lost the optimum of %s: they claim at least %s, but %s. Test your own rules with check(rule)."
              .formatted(
                  settings.rules().name(),
                  settings.solver().name(),
                  instance.name(),
                  instance.hasCosts() ? costs.text(bound) : bound + " vertices",
                  instance.hasCosts() ? sufficing(cost) : cost + " suffice"));
    }
  }

  private String sufficing(long cost) {
    return instance.hasCosts()
        ? "a cost of " + costs.text(cost) + " suffices"
        : cost + " vertices suffice";
  }

  private Status status(long cost, long bound, long boundIfSafe) {
    if (cost == bound) {
      return Status.OPTIMAL;
    } else if (cost == boundIfSafe) {
      return Status.OPTIMAL_IF_RULES_ARE_SAFE;
    } else if (Thread.currentThread().isInterrupted()) {
      return Status.INTERRUPTED;
    }
    return outOfBudget ? Status.OUT_OF_BUDGET : Status.UNPROVED;
  }
}
