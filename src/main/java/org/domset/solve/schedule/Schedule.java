package org.domset.solve.schedule;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.domset.cover.Cover;
import org.domset.run.Run;
import org.domset.solve.Incumbent;
import org.domset.solve.schedule.Method.Outlook;
import org.domset.solve.schedule.Method.Terms;
import org.domset.solve.schedule.Method.Threads;
import org.jspecify.annotations.Nullable;

/**
 * Shares the time of one component among its methods. The promising one that expects to finish
 * first gets most, and another that expects to need k times as long gets 1/k² of that. If none is
 * promising, those that are gaining share alike, and failing those, all do. The others always get a
 * small share. The next turn goes to the method that is furthest behind its share, and lasts as
 * long as all its earlier turns together, so a wrong guess costs a constant factor. Several threads
 * may take turns at once.
 *
 * <p>When the heap runs out, all methods are made anew with a quarter of the memory, since none can
 * be trusted after it was cut off at an unknown place. The set and the bound stay. A method to
 * which that happens twice is left out.
 */
final class Schedule {
  // The first turn of a promising method: enough for an easy component, and little if in vain.
  private static final double FIRST_TURN = 0.1;
  private static final double SECONDS_PER_COLUMN = 2e-4;

  /** A method without an estimate is taken to need this long, or four times what it has had. */
  private static final double USUAL_NEED = 8;

  /** Gains short of a proof are worth this share of the time in sight, for each method. */
  private static final double SHARE_FOR_GAINS = 0.15;

  private static final int MOST_FAILURES = 2;

  private final Incumbent component;
  private final Phase phase;

  /** The class of each method that ran out of heap, once for each time. */
  private final List<Class<?>> failures = new ArrayList<>();

  private volatile Class<?> culprit = Schedule.class;
  private long bytes;

  /** The time of the phase that comes after this turn, and that which is left of both. */
  private double secondsAfterTurn;

  private double secondsInPhase;
  private boolean isPrepared;
  private List<Account> accounts = List.of();

  private static final class Account {
    final Method method;
    final Terms terms;
    Outlook outlook = Outlook.LONG_SHOT;
    double needed;
    double weight;
    double spent;
    double weighted;
    int users;

    Account(Method method) {
      this.method = method;
      this.terms = method.terms();
    }

    /** Asks the method what it expects, with so many seconds in sight. */
    void review(double horizon) {
      outlook = method.outlook();
      double estimate = outlook == Outlook.IDLE ? Double.NaN : method.secondsNeeded();
      if (!Double.isNaN(estimate)) {
        Outlook otherwise = outlook == Outlook.PROMISING ? Outlook.LONG_SHOT : outlook;
        outlook = estimate <= horizon ? Outlook.PROMISING : otherwise;
      }
      if (outlook == Outlook.GAINING && spent > SHARE_FOR_GAINS * horizon) {
        outlook = Outlook.LONG_SHOT;
      }
      needed =
          Double.isNaN(estimate) ? Math.max(USUAL_NEED, 4 * spent) : Math.max(FIRST_TURN, estimate);
    }
  }

  Schedule(Incumbent component, Phase phase, long bytes) {
    this.component = component;
    this.phase = phase;
    this.bytes = bytes;
  }

  Cover cover() {
    return component.cover();
  }

  /** Whether the component is unproved, and worth more time in this phase. */
  synchronized boolean isOpen() {
    if (component.isOptimal() || !isPrepared) {
      return !component.isOptimal() && mayRun(Schedule.class);
    }
    boolean patient = phase.pace() != Pace.WHILE_PROMISING;
    return review()
        || accounts.stream()
            .filter(account -> account.outlook != Outlook.IDLE)
            .anyMatch(account -> patient || account.spent == 0);
  }

  /**
   * Works while the component is open and the run lasts. A later call goes on from there.
   *
   * @param phaseSeconds what the whole phase has left
   */
  void work(Run run, double phaseSeconds) {
    secondsInPhase = phaseSeconds;
    secondsAfterTurn =
        Double.isInfinite(phaseSeconds) ? phaseSeconds : phaseSeconds - run.secondsLeft();
    try {
      if (!isPrepared) {
        prepare(run);
      }
      takeTurns(run);
    } catch (OutOfMemoryError | NoClassDefFoundError e) {
      recover(e, run); // a class whose loading ran out of heap stays unusable
    }
    if (!isOpen()) {
      accounts = List.of(); // frees them
    }
    if (!phase.title().isEmpty()) {
      component.recordSeconds(run.elapsedSeconds());
    }
  }

  void trim(long mostBytes) {
    accounts.forEach(account -> account.method.trim(mostBytes));
  }

  private void prepare(Run run) {
    List<Method> methods = phase.methods().of(component, bytes, run);
    accounts = methods.stream().filter(m -> mayRun(m.getClass())).map(Account::new).toList();
    isPrepared = true;
  }

  private void recover(Error failure, Run run) {
    accounts = List.of();
    isPrepared = false;
    bytes /= 4;
    failures.add(culprit);
    String who = culprit == Schedule.class ? "A method" : culprit.getSimpleName();
    String what = failure instanceof OutOfMemoryError ? " ran out of heap" : " lacked a class";
    run.note(who + what + ", and the solve went on. A larger heap (-Xmx) may help.");
    culprit = Schedule.class;
  }

  private boolean mayRun(Class<?> method) {
    return Collections.frequency(failures, method) < MOST_FAILURES;
  }

  private void takeTurns(Run run) {
    boolean going = isOpen() && giveTurn(run); // most components end here, without a thread
    while (going && isOpen() && !run.isOver() && (run.threads() == 1 || favouriteSplits())) {
      going = giveTurn(run);
    }
    if (going && isOpen() && !run.isOver()) {
      run.inParallel(
          run.threads(),
          (worker, index) -> {
            for (boolean busy = true; busy && isOpen() && !worker.isOver(); ) {
              busy = giveTurn(worker);
            }
            if (!isOpen()) {
              run.stop();
            }
          });
    }
  }

  private synchronized boolean favouriteSplits() {
    return accounts.stream()
        .anyMatch(a -> a.outlook == Outlook.PROMISING && a.terms.threads() == Threads.SPLIT);
  }

  /** Gives a turn to one method, and says whether any could use it. */
  private boolean giveTurn(Run run) {
    Account account;
    Run turn;
    synchronized (this) {
      secondsInPhase = secondsAfterTurn + run.secondsLeft();
      account = next();
      if (account == null) {
        return false;
      }
      account.users++;
      turn = turnFor(account, run);
    }
    try {
      turn.tick();
      account.method.advance(turn);
    } catch (OutOfMemoryError | NoClassDefFoundError e) {
      culprit = account.method.getClass();
      throw e;
    }
    synchronized (this) {
      account.users--;
      account.spent += turn.secondsUsed();
      account.weighted += turn.secondsUsed() / account.weight;
    }
    return true;
  }

  private Run turnFor(Account account, Run run) {
    if (accounts.size() == 1) {
      return run.slice(1);
    }
    double first = FIRST_TURN + SECONDS_PER_COLUMN * cover().columnCount();
    double share = account.spent == 0 ? account.weight / 2 : Math.min(0.9, 2 * account.weight);
    return run.slice(share, Math.max(first * account.weight, account.spent));
  }

  private @Nullable Account next() {
    review();
    return accounts.stream()
        .filter(
            a -> a.outlook != Outlook.IDLE && (a.users == 0 || a.terms.threads() == Threads.SHARED))
        .min(Comparator.comparingInt((Account a) -> a.users).thenComparingDouble(a -> a.weighted))
        .orElse(null);
  }

  /** Asks each method that is not at work for its outlook, and says whether one has hope. */
  private boolean review() {
    double least = Double.POSITIVE_INFINITY;
    for (Account account : accounts) {
      if (account.users == 0) {
        account.review(phase.pace().horizon(account.spent, secondsInPhase));
      }
      least = account.outlook == Outlook.PROMISING ? Math.min(least, account.needed) : least;
    }
    boolean hopeful =
        accounts.stream()
            .anyMatch(a -> a.outlook == Outlook.PROMISING || a.outlook == Outlook.GAINING);
    for (Account account : accounts) {
      double merit =
          switch (account.outlook) {
            case PROMISING -> Math.pow(least / account.needed, 2);
            case GAINING -> Double.isFinite(least) ? 0 : 1;
            case LONG_SHOT, IDLE -> hopeful ? 0 : 1;
          };
      account.weight = Math.max(account.terms.sideShare(), merit);
    }
    return hopeful;
  }
}
