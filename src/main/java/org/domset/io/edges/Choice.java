package org.domset.io.edges;

import static org.domset.io.edges.Ranking.CLEAR_LEAD;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.domset.io.table.EndNames;
import org.domset.io.table.Sample;

/**
 * Decides between the ranked pairs of columns. A pair wins if it is clearly ahead of all others.
 * The first two columns are the custom, so they also win a close race, unless they look odd.
 */
final class Choice {
  private final Sample sample;
  private final boolean headed;
  private final Ranking ranking;
  private final Pair top;
  final Pair customary;

  Choice(Sample sample, List<Integer> used, List<String> names) {
    this.sample = sample;
    this.headed = !names.isEmpty();
    this.ranking = new Ranking(sample, used, names);
    this.top = ranking.pairs.get(0);
    this.customary = ranking.customary;
  }

  /** The pair that holds the ends, unless another is as plausible. */
  Optional<Pair> winner() {
    if (ranking.pairs.size() == 1) {
      return Optional.of(customary);
    }
    Pair best = finest(top);
    if (isAhead(best, CLEAR_LEAD) && (best == customary || overrulesCustom(best))) {
      return Optional.of(best).filter(this::standsAlone);
    }
    return Optional.of(customary)
        .filter(pair -> isAhead(pair, -allowance()) && finest(pair) == pair && standsAlone(pair));
  }

  /** The plausible pairs, the best first. Of those that give the same graph, it has one. */
  List<Pair> candidates() {
    List<Pair> found = new ArrayList<>();
    for (Pair pair : ranking.pairs) {
      double behind = ranking.points(top) - ranking.points(pair);
      boolean near = behind <= (pair.shared > 0 || top.shared == 0 ? 2 : 1) * CLEAR_LEAD;
      boolean looped = pair.loops > 1 && 3 * pair.loops > sample.rows().size();
      boolean flag =
          pair.isUnlike()
              && Math.min(pair.from.labels(), pair.to.labels()) <= 2
              && sample.rows().size() > 3;
      boolean sensible = !looped && !flag && !pair.from.measures && !pair.to.measures;
      if (near && sensible && found.stream().noneMatch(pair::isSameGraph)) {
        found.add(pair);
      }
    }
    return found;
  }

  /** Another pair that gives the same graph under names, if this one has numbers. */
  Optional<Pair> namesFor(Pair winner) {
    return ranking.pairs.stream()
        .filter(pair -> winner.from.numbers && pair.sharesTexts())
        .filter(pair -> 10 * pair.labels() >= 9 * winner.labels() && winner.determines(pair))
        .max(Comparator.comparingInt(pair -> pair.from.index));
  }

  /** Among the close pairs that describe each other, the first with the most labels. */
  private Pair finest(Pair start) {
    Pair finest = start;
    for (Pair pair : ranking.pairs) {
      if (ranking.points(pair) > ranking.points(start) - CLEAR_LEAD
          && (pair.labels() > finest.labels()
              ? finest.describes(pair)
              : pair.from.index < finest.from.index && pair.isSameGraph(finest))) {
        finest = pair;
      }
    }
    return finest;
  }

  /** A pair that only describes the vertices of this one is no rival. */
  private boolean isAhead(Pair pair, double lead) {
    return !any(
        other ->
            other != pair
                && ranking.points(pair) < ranking.points(other) + lead
                && !pair.isSameGraph(other)
                && !other.describes(pair));
  }

  /** Small numbers meet by chance, so without names or shared texts the lead must be greater. */
  private boolean overrulesCustom(Pair best) {
    if (ranking.isNamed(best) || (best.shared > 0 && customary.describes(best))) {
      return true;
    }
    boolean texts = best.sharesTexts() && customary.shared == 0;
    double lead = texts ? CLEAR_LEAD : CLEAR_LEAD + Math.max(CLEAR_LEAD, allowance());
    return best.points >= Math.max(customary.points + lead, CLEAR_LEAD)
        && !any(other -> other.shared > best.shared && other.points > top.points - 3 * CLEAR_LEAD);
  }

  /** Being ahead is not enough for a text beside a number, or for what may number the rows. */
  private boolean standsAlone(Pair pair) {
    return ranking.isNamed(pair) || (!pair.isUnlike() && !mayHoldRowNumbers(pair));
  }

  /**
   * Row numbers share labels with any end, and make no repeats. They look like the children of a
   * tree, which by custom stand in the second column.
   */
  private boolean mayHoldRowNumbers(Pair pair) {
    Column counter = pair.from.rises || pair == customary ? pair.from : pair.to;
    return counter.rises
        && !sample.isPath(pair.from.index, pair.to.index)
        && any(
            other ->
                !other.has(counter)
                    && other.overlap() > 0.1
                    && (other.isSimple
                        ? other.points > 0
                        : counter == customary.from
                            && counter.numbers
                            && other.to.points >= 0
                            && other.to.labels() > 1));
  }

  /** How far the first two columns may be behind and still win. Few rows prove little. */
  private double allowance() {
    if (any(pair -> !pair.touches(customary) && ranking.isNamed(pair) && pair.shared > 0)) {
      return -CLEAR_LEAD;
    }
    int rows = Math.max(sample.rows().size(), 1);
    boolean star =
        customary.from.labels() == 1 && customary.to.labels() == rows && customary.shared == 0;
    double forStar = star ? Math.min(1.5 + 30.0 / rows, 1.5 * CLEAR_LEAD) : 0;
    return looksOdd(star) ? -CLEAR_LEAD / 2 : 1 + 8.0 / rows + forStar;
  }

  private boolean looksOdd(boolean star) {
    Column from = customary.from;
    boolean counts = customary.rises() && !star && !sample.isPath(from.index, customary.to.index);
    boolean looseTexts = customary.shared == 0 && !from.numbers && !headed;
    return EndNames.isKey(customary.to.name)
        || EndNames.isMeasure(from.name) != EndNames.isMeasure(customary.to.name)
        || (from.timestamps && !customary.to.timestamps)
        || (counts
            && any(pair -> !pair.rises() && pair.shared > 0 && (pair.isSimple || from.rises)))
        || (looseTexts && any(pair -> !customary.has(pair.to) && !pair.to.numbers))
        || any(pair -> pair != customary && pair.touches(customary) && isBetterPartner(pair));
  }

  /** Whether a third column shares texts with an end, or lacks the flaws of the other end. */
  private boolean isBetterPartner(Pair pair) {
    return pair.sharesTexts()
        || (pair.isSimple
            && !customary.isSimple
            && pair.points > customary.points
            && !pair.rises());
  }

  private boolean any(Predicate<Pair> test) {
    return ranking.pairs.stream().anyMatch(test);
  }
}
