package org.domset.io.kernel;

import it.unimi.dsi.fastutil.ints.IntSet;
import java.math.BigDecimal;
import java.util.List;
import org.domset.Instance;
import org.domset.Verdict;
import org.domset.cover.Cover;
import org.domset.graph.Graph;
import org.domset.graph.InputException;
import org.domset.io.text.Words;

/** A kernel that was read back, with the way from its solutions to those of the input. */
public final class KernelFile {
  /** The hint for a file that may be in the place of another. */
  static final String ORDER = "The order is: the input, the kernel, the solution.";

  final String file;
  final Cover cover;

  /** A graph without edges, whose vertices are the columns under their labels. */
  final Graph labels;

  private final String madeOf;
  private final Stamp stamp;
  private final int offset;
  private final BigDecimal costOffset;
  private final WayBack wayBack;

  KernelFile(
      String file,
      String madeOf,
      Stamp stamp,
      int offset,
      BigDecimal costOffset,
      Cover cover,
      Graph labels,
      WayBack wayBack) {
    this.file = file;
    this.madeOf = madeOf;
    this.stamp = stamp;
    this.offset = offset;
    this.costOffset = costOffset;
    this.cover = cover;
    this.labels = labels;
    this.wayBack = wayBack;
  }

  /** The least cost of the input less that of the kernel. Without costs, that is the offset. */
  public BigDecimal costOffset() {
    return costOffset;
  }

  /** How many vertices the rules selected: without costs, the optimum less that of the kernel. */
  public int offset() {
    return offset;
  }

  /**
   * The labels of the set that an answer stands for, in the order of the graph, and verified on it.
   *
   * @throws InputException if the kernel is not that of this instance, or the answer misses a row
   */
  public List<String> lift(Instance instance, Answer answer) {
    Graph graph = instance.graph();
    LabelOrder order = new LabelOrder(graph);
    stamp.require(instance, order, file, madeOf);
    answer.requireAllRows();
    IntSet ids = wayBack.lift(answer.columns());
    if (ids.intStream().anyMatch(id -> id >= graph.vertexCount())) {
      throw wrongRules("It holds a vertex or column that a rule added.");
    }
    List<String> set = ids.intStream().map(order::vertex).sorted().mapToObj(graph::label).toList();
    Verdict verdict = instance.verify(set);
    if (!verdict.isValid()) {
      throw wrongRules(verdict.toString());
    }
    return set;
  }

  private InputException wrongRules(String fault) {
    return Words.error(
        file,
        "the rules that made this kernel lift its solution to a wrong answer. %s Test your own"
            + " rules with check(rule).",
        fault);
  }
}
