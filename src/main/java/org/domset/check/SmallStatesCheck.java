package org.domset.check;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.domset.check.CheckReport.Outcome;
import org.domset.check.Trial.Mode;
import org.domset.check.states.AllStates;
import org.domset.check.states.Breeder;
import org.domset.check.states.Costs;
import org.domset.check.states.Placed;
import org.domset.check.states.RandomStates;
import org.domset.check.states.Sketch;
import org.jspecify.annotations.Nullable;

/** Tries a rule on one family of small states after another, and says where it acted. */
final class SmallStatesCheck {
  /** On one in so many states where it acts, the rule is also repeated until it is stuck. */
  private static final int THOROUGH_INTERVAL = 16;

  /** The random families take turns, so that none has to wait for long. */
  private static final int ROUND = 1000;

  // The sizes of the other random families, as multiples of the number that was asked for.
  private static final double OTHER_KIND = 0.3;
  private static final double FLOWERS = 0.5;
  private static final double MUTATED = 1.5;
  private static final double SCATTERED = 0.2;
  private static final double LARGER = 0.03;

  // The same for the families with costs.
  private static final double PRICED = 0.5;
  private static final double PRICED_AND_MUTATED = 0.4;

  private final Examination examination;
  private final boolean onCover;
  private final int randomStates;
  private final Random random;
  private final Breeder breeder;
  private final Breeder breederWithCosts;
  private final Map<String, Tally> covered = new LinkedHashMap<>();
  private @Nullable CheckReport failure;
  private int undecided;

  private record Tally(int fired, int tried) {
    Tally plus(Tally other) {
      return new Tally(fired + other.fired, tried + other.tried);
    }

    @Override
    public String toString() {
      return String.format(Locale.ROOT, "%,d of %,d", fired, tried);
    }
  }

  SmallStatesCheck(Examination examination, int randomStates, long seed) {
    this.examination = examination;
    this.onCover = examination.isOnCover();
    this.randomStates = randomStates;
    this.random = new Random(seed);
    this.breeder = new Breeder(random);
    this.breederWithCosts = new Breeder(random);
  }

  CheckReport run() {
    if (!onCover) {
      tryAll(
          "all connected states of up to " + AllStates.VERTICES + " vertices",
          AllStates.graphs().map(this::place));
    }
    tryAll(
        "vertex cover on all connected graphs of up to %d vertices"
            .formatted(AllStates.VERTEX_COVER_VERTICES),
        AllStates.vertexCovers(onCover, random).map(this::place));
    tryAll(
        "all connected covers of up to %d columns, or of %d with up to %d rows"
            .formatted(AllStates.COLUMNS, AllStates.COLUMNS + 1, AllStates.ROWS),
        AllStates.covers(random).map(this::place));
    for (int done = 0; done < randomStates && failure == null; done += ROUND) {
      int count = Math.min(ROUND, randomStates - done);
      tryRandom(count);
      if (examination.rule.takesCosts()) {
        tryWithCosts(count);
      }
    }
    return failure != null ? failure : conclusion();
  }

  private void tryRandom(int count) {
    String unit = onCover ? " columns" : " vertices";
    tryAll(
        "random states of up to " + RandomStates.SMALL + unit,
        Stream.concat(
            some(count, () -> fresh(onCover)), some(OTHER_KIND * count, () -> fresh(!onCover))));
    tryAll(
        "states of many equal parts",
        some(FLOWERS * count, () -> place(RandomStates.flower(onCover, random))));
    if (!breeder.isEmpty()) {
      tryAll(
          "mutations of states where it acted", some(MUTATED * count, () -> place(breeder.next())));
    }
    tryAll("states with large, scattered indices", some(SCATTERED * count, this::scattered));
    tryAll(
        "states of up to " + RandomStates.LARGER + unit,
        some(LARGER * count, () -> place(RandomStates.larger(random))));
  }

  private void tryWithCosts(int count) {
    tryAll(
        "random states with costs, among them ties, zeros and huge ones",
        Stream.concat(
                some(PRICED * count, () -> place(Costs.seeded(anySketch(), random))),
                some(
                    LARGER * count, () -> place(Costs.seeded(RandomStates.larger(random), random))))
            .filter(Placed::hasCosts));
    for (Breeder parents : List.of(breeder, breederWithCosts)) {
      if (!parents.isEmpty()) {
        tryAll(
            "mutations with costs",
            some(PRICED_AND_MUTATED * count, () -> withOtherCosts(parents.next()))
                .filter(Placed::hasCosts));
      }
    }
  }

  private Sketch anySketch() {
    return switch (random.nextInt(6)) {
      case 0 -> RandomStates.flower(onCover, random);
      case 1 -> sketch(!onCover);
      default -> sketch(onCover);
    };
  }

  private Placed withOtherCosts(Sketch bred) {
    Placed state = place(bred.hasCosts() ? Costs.nudged(bred, random) : Costs.seeded(bred, random));
    return random.nextInt(16) == 0 ? state.scattered(random) : state;
  }

  private void tryAll(String family, Stream<Placed> states) {
    int tried = examination.tried();
    int fired = examination.fired();
    if (failure == null && states.allMatch(this::passes) && examination.tried() > tried) {
      Tally tally = new Tally(examination.fired() - fired, examination.tried() - tried);
      covered.merge(family, tally, Tally::plus);
    }
  }

  private boolean passes(Placed state) {
    Trial trial = examination.trial(state, Mode.ONCE);
    if (trial.outcome() == Outcome.INTERRUPTED) {
      undecided++;
    } else {
      examination.count(trial);
    }
    if (trial.outcome() == Outcome.PASSED) {
      (state.hasCosts() ? breederWithCosts : breeder).keep(state, trial.effect());
      int fired = examination.fired();
      if (fired < THOROUGH_INTERVAL || fired % THOROUGH_INTERVAL == 0) {
        trial = new Trial(examination, state, Mode.UNTIL_STUCK).run(true);
      }
    }
    if (Thread.currentThread().isInterrupted()) {
      failure = examination.cutShort("the check was interrupted");
    } else if (trial.failed()) {
      failure = examination.convict(state, trial, "");
    }
    return failure == null;
  }

  private static Stream<Placed> some(double count, Supplier<Placed> source) {
    return Stream.generate(source).limit((long) count);
  }

  private Placed fresh(boolean cover) {
    return place(sketch(cover));
  }

  private Sketch sketch(boolean cover) {
    return cover ? RandomStates.cover(onCover, random) : RandomStates.graph(random);
  }

  private Placed scattered() {
    boolean bred = !breeder.isEmpty() && random.nextBoolean();
    return (bred ? place(breeder.next()) : fresh(random.nextBoolean())).scattered(random);
  }

  private Placed place(Sketch sketch) {
    return Placed.of(sketch, onCover);
  }

  private CheckReport conclusion() {
    String families =
        covered.entrySet().stream()
            .map(family -> family.getKey() + " (" + family.getValue() + ")")
            .collect(Collectors.joining("; "));
    String gaps =
        (undecided == 0
                ? ""
                : String.format(
                    Locale.ROOT, "%,d states whose optimum was not proved, ", undecided))
            + "other shapes, larger states, and the interplay with other rules";
    if (examination.fired() == 0) {
      return examination.report(
          Outcome.NEVER_FIRED,
          " never acted, so nothing is known about it. Tried: "
              + families
              + ". Give it an instance on which it acts, with check(rule, instance).");
    }
    return examination.report(
        Outcome.PASSED,
        String.format(
            Locale.ROOT,
            " was right wherever it acted. Covered, with how many of the states it acted on: %s. Not covered: %s. Testing is no proof; go on with check(rule, instance) on a real instance.",
            families,
            gaps));
  }
}
