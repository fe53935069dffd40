package org.domset.check;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import org.domset.Instance;
import org.domset.check.CheckReport.Outcome;
import org.domset.check.Trial.Mode;
import org.domset.check.states.Placed;
import org.domset.check.states.Sketch;
import org.domset.check.states.Specimen;

/**
 * Tries a rule on one instance: alone, and among all rules, which may have to prepare the ground.
 * Where the optimum of the whole cannot be proved, it goes on with pieces that are cut out of it.
 */
final class InstanceCheck {
  /** The vertices of a piece, or its columns and rows. */
  private static final int PIECE = 120;

  private final Examination examination;
  private final Instance instance;
  private final Specimen whole;
  private int pieces;
  private int piecesActedOn;

  InstanceCheck(Examination examination, Instance instance) {
    this.examination = examination;
    this.instance = instance;
    this.whole = Specimen.of(instance);
  }

  CheckReport run() {
    List<Trial> trials = trialsOn(whole);
    Trial last = trials.get(trials.size() - 1);
    if (last.failed()) {
      return convict(last);
    } else if (trials.stream().anyMatch(trial -> trial.outcome() == Outcome.INTERRUPTED)) {
      return failureOnAPiece().orElseGet(() -> undecided(trials));
    }
    boolean alone = trials.get(0).fired();
    if (!alone && !last.fired()) {
      return examination.report(
          Outcome.NEVER_FIRED,
          " does not act on %s, alone or among all rules, which says nothing about it."
              .formatted(instance.name()));
    }
    String how =
        alone && last.fired()
            ? "alone and among all rules"
            : alone ? "alone, though not among all rules" : "among all rules, though not alone";
    return examination.report(
        Outcome.PASSED,
        " acts on %s %s, and is right there: the %s stays %s, and the solutions that were tried lift. One example is no proof."
            .formatted(instance.name(), how, Optimum.noun(instance.question()), optimum()));
  }

  private String optimum() {
    return examination.optimumOf(whole.cover()).text(instance.question());
  }

  /** The trials on a state, up to the first that fails. */
  private List<Trial> trialsOn(Specimen state) {
    List<Trial> trials = new ArrayList<>();
    Trial last = examination.trial(state, Mode.ONCE);
    trials.add(last);
    if (last.outcome() == Outcome.PASSED && last.isSmall()) {
      last = examination.trial(state, Mode.UNTIL_STUCK);
      trials.add(last);
    }
    if (!last.failed()) {
      trials.add(examination.trial(state, Mode.AMONG_ALL_RULES));
    }
    examination.count(trials.stream().filter(Trial::fired).findFirst().orElse(last));
    return trials;
  }

  private CheckReport convict(Trial failure) {
    if (Counterexample.canBeShownAsItIs(instance)) {
      Trial recorded = new Trial(examination, whole, failure.mode).run(true);
      return recorded.failed() ? examination.failure(recorded, "") : examination.unsteady(failure);
    }
    String finding = Examination.verdict(failure, " on " + instance.name()) + failure.fault();
    return examination.convict(placed(failure.mode), failure, finding);
  }

  private Optional<CheckReport> failureOnAPiece() {
    Iterator<Placed> all = placed(Mode.AMONG_ALL_RULES).pieces(PIECE).iterator();
    while (!examination.allowance.isSpent() && all.hasNext()) {
      Placed piece = all.next();
      List<Trial> trials = trialsOn(piece);
      Trial last = trials.get(trials.size() - 1);
      if (last.failed()) {
        String where = " on a piece of " + instance.name();
        return Optional.of(
            examination.convict(piece, last, Examination.verdict(last, where) + last.fault()));
      }
      pieces++;
      piecesActedOn += trials.stream().anyMatch(t -> t.outcome() == Outcome.PASSED) ? 1 : 0;
    }
    return Optional.empty();
  }

  private CheckReport undecided(List<Trial> trials) {
    String why =
        trials.stream().anyMatch(Trial::isUnproved)
            ? "the %s, %s, was not proved both with and without the rule"
                .formatted(Optimum.noun(instance.question()), optimum())
            : "the rules did not finish";
    return examination.report(
        Outcome.INTERRUPTED,
        " is undecided on %s: within the budget, %s. It acted on %d of %d small pieces of the instance, and was right there. Give a larger budget, or an easier instance."
            .formatted(instance.name(), why, piecesActedOn, pieces));
  }

  /** The instance as a graph, if rules on the graph take part, and otherwise as a cover. */
  private Placed placed(Mode mode) {
    boolean onGraph =
        !examination.isOnCover()
            || (mode == Mode.AMONG_ALL_RULES && instance.question().isDomination());
    return onGraph
        ? Placed.withGaps(Sketch.of(whole.snapshot()), false)
        : Placed.withGaps(Sketch.of(whole.cover()), true);
  }
}
