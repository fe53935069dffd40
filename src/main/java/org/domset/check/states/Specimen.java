package org.domset.check.states;

import java.util.stream.IntStream;
import org.domset.Instance;
import org.domset.cover.Cover;
import org.domset.question.Question;
import org.domset.reduce.Snapshot;

/** What a rule is tried on. It is cheaper to make than an {@link Instance}. */
public interface Specimen {
  /** The number of vertices, or of columns and rows, that take part. */
  int size();

  /** What a rule on the graph starts from. */
  Snapshot snapshot();

  /** What a rule on the cover starts from, and what any rule is judged by. It is built once. */
  Cover cover();

  /** What is asked, for the rules to decide whether they take part. */
  default Question question() {
    return instance().question();
  }

  /** Whether a column must not be selected. */
  boolean isRedundant(int column);

  /** The same problem with labels, for reports. */
  Instance instance();

  /** The instance with its cover, which is made once. */
  record Given(Instance instance, Cover cover, int size) implements Specimen {
    @Override
    public Snapshot snapshot() {
      return instance.snapshot();
    }

    @Override
    public boolean isRedundant(int column) {
      return instance.isRedundant(column);
    }
  }

  /**
   * An instance as it is.
   *
   * @throws org.domset.graph.InputException if it has no solution
   */
  static Specimen of(Instance instance) {
    Cover cover = instance.cover();
    int columns =
        (int) IntStream.range(0, cover.columnCount()).filter(c -> cover.columnSize(c) > 0).count();
    return new Given(instance, cover, columns + cover.rowCount());
  }
}
