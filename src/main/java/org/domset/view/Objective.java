package org.domset.view;

import java.math.BigDecimal;
import java.util.stream.IntStream;
import org.domset.Instance;
import org.domset.Solution;
import org.domset.question.Amounts;
import org.domset.question.Question;
import org.domset.run.Internal;

/** What the sets of an instance are judged by, and the words for it. */
@Internal
public enum Objective {
  SIZE("size", "lower bound"),
  COST("cost", "lower bound"),
  COVERED("covered", "upper bound");

  /** Also the name of its column in a table. */
  public final String word;

  public final String boundWords;

  Objective(String word, String boundWords) {
    this.word = word;
    this.boundWords = boundWords;
  }

  public static Objective of(Instance instance) {
    return instance.question().limit().isPresent() ? COVERED : instance.hasCosts() ? COST : SIZE;
  }

  /** What a set covers that dominates all who ask for it. */
  public static BigDecimal allToCover(Instance instance) {
    Question question = instance.question();
    Amounts demands = question.demands();
    return demands.exact(
        question.sets().isPresent()
            ? question.m()
            : IntStream.range(0, instance.graph().vertexCount())
                .filter(v -> !instance.isCovered(v))
                .mapToLong(demands::of)
                .sum());
  }

  public BigDecimal value(Solution solution) {
    return this == COVERED ? solution.exactCovered() : solution.exactCost();
  }

  /** A value that no set beats. */
  public BigDecimal bound(Solution solution) {
    return this == COVERED ? solution.exactCoveredBound() : solution.exactCostBound();
  }

  /** The least by which two values differ. */
  public double unit(Instance instance) {
    Question question = instance.question();
    return (this == COVERED ? question.demands() : question.costs()).value(1);
  }
}
