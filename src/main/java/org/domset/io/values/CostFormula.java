package org.domset.io.values;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.domset.Instance;
import org.domset.graph.Graph;
import org.domset.io.text.Cells;
import org.domset.io.text.Words;
import org.domset.question.Amounts;

/** Costs such as {@code v % 200 + 1}, by which papers make weighted benchmarks of plain ones. */
public record CostFormula(int modulus, int least) {
  /** The formula that a text spells, if it is one. */
  public static Optional<CostFormula> of(String text) {
    if (!text.contains("%")) {
      return Optional.empty();
    }
    Matcher parts = Pattern.compile("v *% *([1-9]\\d{0,5}) *\\+ *(\\d{1,6})").matcher(text.strip());
    return parts.matches()
        ? Optional.of(
            new CostFormula(Integer.parseInt(parts.group(1)), Integer.parseInt(parts.group(2))))
        : Optional.empty();
  }

  /** The instance with these costs, where v is the label of a vertex. */
  public Instance applyTo(Instance instance) {
    Graph graph = instance.graph();
    int[] costs = new int[graph.vertexCount()];
    for (int vertex = 0; vertex < costs.length; vertex++) {
      long v = Cells.natural(graph.label(vertex));
      if (v < 0) {
        throw Words.error(
            instance.name(),
            "the costs %s need labels that are whole numbers, and %s is none. Give a file of costs.",
            this,
            Words.quote(graph.label(vertex)));
      }
      costs[vertex] = (int) (v % modulus) + least;
    }
    return instance.asking(instance.question().withCosts(Amounts.of(costs, BigDecimal.ONE)));
  }

  @Override
  public String toString() {
    return "v % " + modulus + " + " + least;
  }
}
