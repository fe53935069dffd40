package org.domset.solve.schedule;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.domset.Instance;
import org.domset.Options;
import org.domset.Pipeline;
import org.domset.Rules;
import org.domset.Solution;
import org.domset.cover.Cover;
import org.domset.run.Budget;
import org.domset.run.Run;
import org.domset.solve.Incumbent;
import org.domset.solve.Solver;
import org.domset.solve.schedule.Method.Outlook;
import org.domset.testing.Covers;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The scheduler, with methods that only play a part. Odd cycles start with a gap of 1. */
class SchedulerTest {
  private final List<String> log = Collections.synchronizedList(new ArrayList<>());

  private record Acting(Outlook outlook, Consumer<Run> work) implements Method {
    @Override
    public void advance(Run run) {
      work.accept(run);
    }
  }

  /** Asks for more than any heap has. */
  private static final class Glutton implements Method {
    @Override
    public Outlook outlook() {
      return Outlook.PROMISING;
    }

    @Override
    public void advance(Run run) {
      run.tick(new long[Integer.MAX_VALUE].length);
    }
  }

  private static void spend(Run run) {
    run.tick(Math.round(run.secondsLeft() * Run.STEPS_PER_SECOND));
  }

  private static Method prover(Incumbent component) {
    return new Acting(
        Outlook.LONG_SHOT, run -> component.raiseLowerBound(component.size(), "test"));
  }

  private static Incumbent cycles(int... lengths) {
    return Incumbent.of(
        Covers.beside(IntStream.of(lengths).mapToObj(Covers::cycle).toArray(Cover[]::new)));
  }

  private static Run solve(Incumbent whole, Pace pace, int threads, Phase.Methods methods) {
    Run run = Run.start(Budget.steps(100_000_000), 0, threads);
    Portfolio.of("test", new Phase("testing", pace, methods)).solve(whole, run);
    return run;
  }

  @Test
  void aHardComponentDoesNotStarveLargerEasyOnes() {
    Phase.Methods methods =
        (component, bytes, unused) -> {
          int columns = component.cover().columnCount();
          Consumer<Run> work = columns == 5 ? SchedulerTest::spend : prover(component)::advance;
          Consumer<Run> note = run -> log.add(columns + " for " + Math.round(run.secondsLeft()));
          return List.of(new Acting(Outlook.LONG_SHOT, note.andThen(work)));
        };
    solve(cycles(9, 5, 7), Pace.UNTIL_PROVED, 1, methods);
    assertThat(log).containsExactly("5 for 1", "7 for 1", "9 for 1", "5 for 99");
  }

  @Test
  void aSearchSharesTheBudgetBySizeAndEndsWithItsLongestRound() {
    Incumbent whole = cycles(5, 15);
    Map<Integer, Double> lastTurn = new HashMap<>();
    Phase.Methods methods =
        (component, bytes, unused) -> {
          Consumer<Run> note =
              run -> lastTurn.put(component.cover().columnCount(), run.secondsLeft());
          return List.of(new Acting(Outlook.PROMISING, note.andThen(SchedulerTest::spend)));
        };
    solve(whole, Pace.FILLING, 1, methods);
    assertThat(lastTurn.get(5)).isBetween(22.0, 25.0);
    assertThat(lastTurn.get(15)).isBetween(66.0, 75.0);
  }

  @Test
  void aLongShotGetsASmallShareBesideAPromisingMethod() {
    long[] steps = new long[2];
    IntFunction<Consumer<Run>> work =
        i -> ((Consumer<Run>) SchedulerTest::spend).andThen(run -> steps[i] += run.steps());
    solve(
        cycles(5),
        Pace.UNTIL_PROVED,
        1,
        (component, bytes, run) ->
            List.of(
                new Acting(Outlook.LONG_SHOT, work.apply(0)),
                new Acting(Outlook.PROMISING, work.apply(1))));
    assertThat((double) steps[0] / steps[1]).isBetween(0.01, 0.12);
  }

  /** Expects to need so many seconds, and counts the steps that it gets. */
  private record Estimating(double secondsNeeded, AtomicLong steps) implements Method {
    @Override
    public Outlook outlook() {
      return Outlook.LONG_SHOT;
    }

    @Override
    public void advance(Run run) {
      spend(run);
      steps.addAndGet(run.steps());
    }
  }

  @Test
  void theMethodThatExpectsToFinishFirstGetsMostOfTheTime() {
    Estimating slow = new Estimating(30, new AtomicLong());
    Estimating quick = new Estimating(10, new AtomicLong());
    solve(cycles(5), Pace.UNTIL_PROVED, 1, (c, bytes, run) -> List.of(slow, quick));
    assertThat(slow.steps().doubleValue() / quick.steps().get()).isBetween(0.05, 0.25);
  }

  @Test
  void likelyProofsEndWhenNoEstimateFitsAndGainsHaveHadTheirShare() {
    Method hopeless = new Estimating(1000, new AtomicLong());
    Method gaining = new Acting(Outlook.GAINING, SchedulerTest::spend);
    Run both =
        solve(cycles(5), Pace.WHILE_PROMISING, 1, (c, bytes, run) -> List.of(hopeless, gaining));
    assertThat(both.fractionUsed()).isBetween(0.1, 0.5);
  }

  @Test
  void idleMethodsEndThePhase() {
    Run run =
        solve(
            cycles(5, 7),
            Pace.UNTIL_PROVED,
            2,
            (c, bytes, r) -> List.of(new Acting(Outlook.IDLE, SchedulerTest::spend)));
    assertThat(run.steps()).isLessThan(10);
  }

  @Test
  void threadsShareOneAllowanceOfMemory() {
    Phase.Methods methods =
        (component, bytes, run) -> {
          log.add(bytes + " bytes");
          return List.of(prover(component));
        };
    Run run = Run.start(Budget.unlimited(), 0, 3);
    new Scheduler(new Phase("", Pace.AT_ONCE, methods), cycles(5, 7, 9, 11).components(), 900, run)
        .work(run);
    assertThat(log).hasSize(4).containsOnly("300 bytes");
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 3})
  void aMethodThatRunsOutOfHeapIsLeftOutAndTheOthersGoOn(int threads) {
    Incumbent whole = cycles(5, 7);
    Run run =
        solve(
            whole, Pace.UNTIL_PROVED, threads, (c, bytes, r) -> List.of(new Glutton(), prover(c)));
    assertThat(whole.isOptimal()).isTrue();
    assertThat(run.notes()).singleElement().asString().contains("Glutton ran out of heap", "-Xmx");
  }

  /** Its loading fails once for lack of heap, and for ever after for that failure. */
  private static final class Unloadable {
    static final long[] HUGE = new long[Integer.MAX_VALUE];
  }

  @Test
  void aClassThatCouldNotBeLoadedForLackOfHeapDoesNotEndTheSolve() {
    Incumbent whole = cycles(5, 7);
    Method loading = new Acting(Outlook.PROMISING, run -> run.tick(Unloadable.HUGE.length));
    Phase first = Phase.proving((c, bytes, run) -> List.of(loading));
    Phase second = Phase.proving((c, bytes, run) -> List.of(prover(c)));
    Portfolio.of("test", first, second).solve(whole, Run.start(Budget.unlimited()));
    assertThat(whole.isOptimal()).isTrue();
  }

  @Test
  void aMethodGetsASecondTryWithLessMemory() {
    Incumbent whole = cycles(5);
    Phase.Methods methods = (c, bytes, run) -> List.of(bytes > 250 ? new Glutton() : prover(c));
    Run run = Run.start(Budget.unlimited());
    new Scheduler(new Phase("", Pace.AT_ONCE, methods), whole.components(), 1000, run).work(run);
    assertThat(whole.isOptimal()).isTrue();
  }

  @Test
  void laterPhasesRunEvenIfNoMethodOfOneCouldBeMade() {
    Phase.Methods tooLarge =
        (c, bytes, run) -> Collections.nCopies(new long[Integer.MAX_VALUE].length, prover(c));
    Solver solver =
        Portfolio.of(
            "test",
            new Phase("first", Pace.AT_ONCE, tooLarge),
            new Phase("second", Pace.AT_ONCE, (c, bytes, run) -> List.of(prover(c))));
    Solution solution =
        Pipeline.solve(
            Instance.hittingSet("cycle", Covers.beside(Covers.cycle(5), Covers.cycle(5))),
            solver.trusted(),
            Rules.none(),
            Options.seed(1));
    assertThat(solution.isOptimal()).isTrue();
    assertThat(solution.notes()).singleElement().asString().contains("ran out of heap");
  }
}
