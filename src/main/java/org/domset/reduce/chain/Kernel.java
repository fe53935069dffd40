package org.domset.reduce.chain;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.domset.cover.Cover;
import org.domset.cover.Part;
import org.domset.graph.Graph;
import org.domset.graph.GraphBuilder;
import org.domset.question.Question;
import org.domset.reduce.Snapshot;
import org.domset.reduce.engine.Workbench;

/** A cover, with the id of each column and of each row. */
@SuppressWarnings("ArrayRecordComponent") // never compared
public record Kernel(Cover cover, int[] columnIds, int[] rowIds) {
  /** The cover of a question. Its rows are the sets or the uncovered vertices, in their order. */
  static Kernel of(Question question, Cover cover, Names names) {
    int firstRow = names.count();
    if (question.hasPlainRows()) {
      names.addRowsOfAllVertices();
    } else if (question.sets().isPresent()) {
      for (int set = 0; set < question.m(); set++) {
        names.rowOfSet(set);
      }
    } else {
      for (int v = 0; v < cover.columnCount(); v++) {
        if (!question.isCovered(v)) {
          names.rowOf(v);
        }
      }
    }
    while (names.count() < firstRow + cover.rowCount()) {
      names.addRow(); // that of a vertex that is selected already
    }
    return new Kernel(cover, range(0, cover.columnCount()), range(firstRow, cover.rowCount()));
  }

  private static int[] range(int first, int count) {
    int[] ids = new int[count];
    for (int i = 0; i < count; i++) {
      ids[i] = first + i;
    }
    return ids;
  }

  /** The kernels side by side, in their order. */
  static Kernel union(List<Kernel> kernels) {
    IntArrayList columnIds = new IntArrayList();
    IntArrayList rowIds = new IntArrayList();
    for (Kernel kernel : kernels) {
      columnIds.addElements(columnIds.size(), kernel.columnIds);
      rowIds.addElements(rowIds.size(), kernel.rowIds);
    }
    Cover cover =
        Cover.union(kernels.stream().map(Kernel::cover).filter(c -> c.columnCount() > 0).toList());
    return new Kernel(cover, columnIds.toIntArray(), rowIds.toIntArray());
  }

  /** A part of this cover, with its ids. */
  public Kernel restrictedTo(Part part) {
    return new Kernel(
        part.cover(), at(columnIds, part.originals()), at(rowIds, part.originalRows()));
  }

  private static int[] at(int[] ids, int[] places) {
    int[] found = new int[places.length];
    for (int i = 0; i < found.length; i++) {
      found[i] = ids[places[i]];
    }
    return found;
  }

  /** The ids of the vertices of {@link #asState()}. */
  public int[] ids() {
    IntArrayList ids = new IntArrayList(columnIds);
    ids.addElements(ids.size(), rowIds);
    return ids.toIntArray();
  }

  /** As a graph: a covered vertex for each column, then a redundant one for each row. */
  public Snapshot asState() {
    return asState(cover.columnCount() + cover.rowCount(), c -> c, r -> cover.columnCount() + r);
  }

  /** The same with each vertex at its id. The other ids are covered, and have no edges. */
  public Snapshot asState(int idCount) {
    return asState(idCount, c -> columnIds[c], r -> rowIds[r]);
  }

  private Snapshot asState(int size, IntUnaryOperator ofColumn, IntUnaryOperator ofRow) {
    GraphBuilder builder = Graph.builder(size);
    byte[] classes = new byte[size];
    Arrays.fill(classes, Workbench.COVERED);
    for (int row = 0; row < cover.rowCount(); row++) {
      classes[ofRow.applyAsInt(row)] = Workbench.REDUNDANT;
      for (int i = 0; i < cover.rowSize(row); i++) {
        builder.addEdge(ofColumn.applyAsInt(cover.columnOf(row, i)), ofRow.applyAsInt(row));
      }
    }
    Snapshot state = new Snapshot(builder.build(), classes, true);
    if (!cover.hasCosts()) {
      return state;
    }
    int[] costs = new int[size];
    for (int column = 0; column < cover.columnCount(); column++) {
      costs[ofColumn.applyAsInt(column)] = cover.cost(column);
    }
    return state.withCosts(costs);
  }
}
