package org.domset.experiment.worker;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.domset.Instance;
import org.domset.cover.Cover;
import org.domset.cover.CoverBuilder;
import org.domset.graph.Graph;
import org.domset.graph.GraphBuilder;
import org.domset.io.write.InstanceWriter;

/**
 * An instance under the labels 1..n, in its own or a random order, as a file for a child JVM. A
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
        GraphBuilder builder = Graph.builder(copyOf.length);
        original.graph().forEachEdge((u, v) -> builder.addEdge(copyOf[u], copyOf[v]));
        InstanceWriter.gr(builder.build(), out);
      } else {
        InstanceWriter.hgr(Instance.hittingSet(original.name(), sets()), out);
      }
    }
  }

  /** A set of the copy in the labels, and the order, of the original. */
  List<String> restore(List<String> labels) {
    return labels.stream()
        .mapToInt(label -> originalOf[Integer.parseInt(label) - 1])
        .sorted()
        .mapToObj(original.graph()::label)
        .toList();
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
