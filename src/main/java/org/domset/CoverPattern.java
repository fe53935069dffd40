package org.domset;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.domset.cover.Cover;
import org.domset.cover.CoverBuilder;
import org.domset.question.LabelLists;
import org.domset.reduce.chain.Kernel;
import org.domset.reduce.chain.Stage;
import org.domset.reduce.patterns.Census;
import org.domset.reduce.patterns.Shape;
import org.domset.run.Internal;

/**
 * A few columns and rows among which the column c0, or the row r0, can be dropped, whatever the
 * rest of the cover is. Nothing can be left out of it. It draws itself with its proof.
 */
public final class CoverPattern {
  private final int index;
  private final Shape shape;
  private final List<String> places;

  CoverPattern(int index, Census.Group group, Stage stage) {
    this.index = index;
    shape = group.shape;
    Kernel kernel = stage.namedKernel();
    int[] ids = shape.dropsColumn() ? kernel.columnIds() : kernel.rowIds();
    places = group.places.intStream().mapToObj(i -> stage.names().label(ids[i])).toList();
  }

  /** The labels of the columns, or of the rows, that it could drop from the kernel. */
  public List<String> places() {
    return places;
  }

  /** The shipped rule that this pattern is, if it is one. */
  public Optional<String> knownAs() {
    if (shape.dropsColumn() && shape.columnCount() == 2 && shape.rows().size() == 1) {
      return Optional.of("ColumnDominance");
    }
    boolean isImplied = !shape.dropsColumn() && shape.exchanges().isEmpty();
    return isImplied ? Optional.of("RowDominance") : Optional.empty();
  }

  /** Why it is safe, in sentences. */
  public String reason() {
    List<String> cases = new ArrayList<>();
    for (int i = 0; i < shape.exchanges().size(); i += 2) {
      int old = shape.exchanges().getInt(i);
      int replacement = shape.exchanges().getInt(i + 1);
      String instead = inWords(replacement & ~old);
      cases.add(
          (old & replacement) == 0 && shape.exchanges().size() == 2
              ? "It holds %s, and can take %s instead.".formatted(inWords(old), instead)
              : "If it holds %s, exchange %s for %s."
                  .formatted(inWords(old), inWords(old & ~replacement), instead));
    }
    if (shape.dropsColumn()) {
      return "Drop c0: a solution that holds it can do without it. " + String.join(" ", cases);
    }
    return cases.isEmpty()
        ? "Drop r0: whatever hits r1 also hits it."
        : "Drop r0: a set that misses only r0 can be made to hit it. " + String.join(" ", cases);
  }

  /** An example: the pattern, and one more column for each row that may hold more. */
  public Cover cover() {
    int outer = (int) shape.rows().stream().filter(row -> !row.enclosed()).count();
    CoverBuilder builder = Cover.builder(shape.columnCount() + outer);
    int further = shape.columnCount();
    for (Shape.Row row : shape.rows()) {
      shape.members(row.columns()).forEach(builder::add);
      if (!row.enclosed()) {
        builder.add(further++);
      }
      builder.endRow();
    }
    return builder.build();
  }

  /** The line of code that builds {@link #cover}. */
  public String code() {
    return cover().code();
  }

  /** Its place among the patterns, from 0. */
  @Internal
  public int index() {
    return index;
  }

  /**
   * Its columns and rows, and its exchanges.
   *
   * @hidden the Javadoc tool of Java 17 fails on a record that it is not documenting
   */
  @Internal
  @SuppressWarnings("InvalidBlockTag") // the tag is valid on a method
  public Shape shape() {
    return shape;
  }

  private String inWords(int columns) {
    return LabelLists.inWords(shape.members(columns).mapToObj(c -> "c" + c).toList());
  }

  @Override
  public String toString() {
    return "Pattern " + index + ". " + reason();
  }
}
