package org.domset.experiment.worker;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.domset.Instance;
import org.domset.Verdict;
import org.domset.cover.Cover;
import org.domset.cover.CoverBuilder;
import org.domset.experiment.store.StoredRun.Answer;
import org.domset.experiment.store.StoredRun.Outcome;
import org.domset.graph.Graph;
import org.domset.graph.GraphBuilder;
import org.domset.io.write.InstanceWriter;

/**
 * An instance under the labels 1..n, in its own or a random order. In a file for a child JVM, a
 * variant of domination becomes the hitting set problem that has the same solutions.
 */
final class Copy {
  private final Instance original;
  private final int[] originalOf;
  private final int[] copyOf;

  Copy(Instance original, boolean shuffled, long seed) {
    this.original = original;
    int n = original.graph().vertexCount();
    originalOf = IntStream.range(0, n).toArray();
    if (shuffled) {
      IntArrays.shuffle(originalOf, new Random(seed));
    }
    copyOf = new int[n];
    for (int v = 0; v < n; v++) {
      copyOf[originalOf[v]] = v;
    }
  }

  String extension() {
    return original.question().isGraphAlone() ? ".gr" : ".hgr";
  }

  void write(Path file) throws IOException {
    try (Writer out = Files.newBufferedWriter(file)) {
      if (original.question().isGraphAlone()) {
        InstanceWriter.gr(graph(), out);
      } else {
        InstanceWriter.hgr(Instance.hittingSet(original.name(), sets()), out);
      }
    }
  }

  /** The copy for this JVM, with the same question. */
  Instance instance() {
    if (original.problem() == Instance.Problem.HITTING_SET) {
      return Instance.hittingSet(original.name(), sets());
    }
    Instance copy =
        Instance.of(original.name(), graph())
            .withinDistance(original.distance())
            .withCovered(labelsWhere(original::isCovered))
            .withRedundant(labelsWhere(original::isRedundant))
            .withSelected(labelsWhere(original::isSelected));
    return original.question().isTotal() ? copy.total() : copy;
  }

  /** A set of the original in the labels of the copy. */
  List<Integer> translate(List<String> labels) {
    return labels.stream().map(label -> copyOf[original.graph().vertex(label)] + 1).toList();
  }

  /** An attempt on the copy as one on the original, where its set is verified. */
  Attempt restore(Attempt attempt) {
    Outcome outcome = attempt.outcome();
    Answer found = outcome.answer();
    if (found == null) {
      return attempt;
    }
    List<String> labels = restore(attempt.labels());
    Verdict verdict = original.verify(labels);
    if (!verdict.isValid()) {
      return Attempt.failed(verdict.toString(), outcome.seconds());
    }
    Answer answer =
        new Answer(found.n(), original.question().m(), verdict.size(), found.lowerBound());
    return new Attempt(
        new Outcome(outcome.status(), outcome.seconds(), answer, outcome.kernel(), outcome.note()),
        labels);
  }

  /** A set of the copy in the labels, and the order, of the original. */
  List<String> restore(List<String> labels) {
    return labels.stream()
        .mapToInt(label -> originalOf[Integer.parseInt(label) - 1])
        .sorted()
        .mapToObj(original.graph()::label)
        .toList();
  }

  private List<Integer> labelsWhere(IntPredicate test) {
    return IntStream.range(0, copyOf.length).filter(test).mapToObj(v -> copyOf[v] + 1).toList();
  }

  private Graph graph() {
    GraphBuilder builder = Graph.builder(copyOf.length);
    original.graph().forEachEdge((u, v) -> builder.addEdge(copyOf[u], copyOf[v]));
    return builder.build();
  }

  private Cover sets() {
    Cover cover = original.cover();
    CoverBuilder builder = Cover.builder(cover.columnCount());
    for (int row = 0; row < cover.rowCount(); row++) {
      builder.addRow(IntStream.of(cover.columnsOf(row)).map(v -> copyOf[v]).toArray());
    }
    return builder.build();
  }
}
