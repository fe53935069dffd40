package org.domset.view.graph;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.domset.question.Amounts;
import org.domset.question.Arcs;
import org.domset.question.Question;
import org.domset.reduce.Snapshot;
import org.domset.view.svg.Text;
import org.jspecify.annotations.Nullable;

/** What a question gives to vertices and edges: costs, demands, directions and lengths. */
public final class Givens {
  public static final Givens NONE = new Givens(List.of(), null);

  /** A vertex without a label shows its number by one of these sizes. */
  private static final double[] SIZES = {0.65, 0.9, 1.15, 1.4, 1.65};

  /** A number for each of the first vertices. Rows, and what rules added, have none. */
  private record Numbers(
      String meaning, boolean areCosts, Amounts amounts, IntSummaryStatistics range) {
    Numbers(String meaning, boolean areCosts, Amounts amounts, int count) {
      this(
          meaning,
          areCosts,
          amounts,
          IntStream.range(0, count).map(amounts::of).summaryStatistics());
    }

    boolean has(int v) {
      return v < range.getCount();
    }
  }

  private final List<Numbers> numbers;

  /** The question whose arcs are shown. */
  private final @Nullable Question question;

  private Givens(List<Numbers> numbers, @Nullable Question question) {
    this.numbers = numbers;
    this.question = question;
  }

  /** All that a question gives, with these words for a cost in the legend. */
  static Givens of(Question question, String cost) {
    int n = question.graph().vertexCount();
    List<Numbers> numbers = new ArrayList<>();
    if (question.hasCosts()) {
      numbers.add(new Numbers(cost, true, question.costs(), n));
    }
    if (question.hasDemands()) {
      numbers.add(new Numbers("demand", false, question.demands(), n));
    }
    return new Givens(numbers, question.arcs().isPresent() ? question : null);
  }

  /** The costs in a state on the graph. A cover's state does not know which ones were lowered. */
  public static Givens of(Snapshot state) {
    return state.hasCosts() && !state.isCover()
        ? ofCosts(
            IntStream.range(0, state.graph().vertexCount()).map(state::cost).toArray(),
            BigDecimal.ONE,
            "relative cost")
        : NONE;
  }

  static Givens ofCosts(int[] units, BigDecimal unit, String meaning) {
    return new Givens(
        List.of(new Numbers(meaning, true, Amounts.of(units, unit), units.length)), null);
  }

  /** What some vertices cost together, if they have costs. */
  public Optional<String> costOf(Collection<Integer> set) {
    return numbers.stream()
        .filter(Numbers::areCosts)
        .map(Numbers::amounts)
        .map(costs -> costs.text(set.stream().mapToLong(costs::of).sum()))
        .findAny();
  }

  /** Whether a picture with labels has more to write. */
  boolean hasTexts() {
    return !numbers.isEmpty() || (question != null && question.hasLengths());
  }

  /** The numbers of a vertex; empty if it has none. */
  String text(int v) {
    return numbers.stream()
        .filter(each -> each.has(v))
        .map(each -> each.amounts().text(each.amounts().of(v)))
        .collect(Collectors.joining(" | "));
  }

  String meaningOfText() {
    return numbers.stream().map(Numbers::meaning).collect(Collectors.joining(" | "));
  }

  /** How large a vertex is drawn, as a multiple of the usual size. */
  double size(int v) {
    Numbers shown = shownAsSize();
    if (shown == null || !shown.has(v)) {
      return 1;
    }
    double least = shown.range().getMin();
    double share = (shown.amounts().of(v) - least) / (shown.range().getMax() - least);
    return SIZES[(int) Math.round(share * (SIZES.length - 1))];
  }

  /** Empty if all vertices have one size. */
  String meaningOfSize() {
    Numbers shown = shownAsSize();
    return shown == null
        ? ""
        : "%s, from %s to %s"
            .formatted(
                shown.meaning(),
                shown.amounts().text(shown.range().getMin()),
                shown.amounts().text(shown.range().getMax()));
  }

  boolean isDirected() {
    return question != null && question.isDirected();
  }

  /** Whether an arc leads from u to v, and none back. */
  boolean isOneWay(int u, int v) {
    return length(u, v) != Arcs.NONE && length(v, u) == Arcs.NONE;
  }

  /** The length of an edge, or both if its arcs differ; empty if it has none. */
  String lengthText(int u, int v) {
    return question == null || !question.hasLengths()
        ? ""
        : DoubleStream.of(length(u, v), length(v, u))
            .filter(length -> length != Arcs.NONE)
            .sorted()
            .mapToObj(Text::rounded)
            .distinct()
            .collect(Collectors.joining(" or "));
  }

  /** The length of the arc from u to v, which is {@link Arcs#NONE} if the question has none. */
  double length(int u, int v) {
    if (question == null || Math.max(u, v) >= question.graph().vertexCount()) {
      return Arcs.NONE;
    }
    int position = question.graph().positionOf(u, v);
    return position < 0 ? Arcs.NONE : question.arcs().orElseThrow().out(u, position);
  }

  /** The demands if they differ, or else the costs. */
  private @Nullable Numbers shownAsSize() {
    Numbers shown = null;
    for (Numbers each : numbers) {
      shown = each.range().getMin() < each.range().getMax() ? each : shown;
    }
    return shown;
  }
}
