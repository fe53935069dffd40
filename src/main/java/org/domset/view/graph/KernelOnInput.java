package org.domset.view.graph;

import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.BitSet;
import java.util.Map;
import java.util.stream.IntStream;
import org.domset.Reduction;
import org.domset.graph.Graph;
import org.domset.graph.GraphBuilder;
import org.domset.reduce.chain.Kernel;
import org.domset.reduce.chain.Names;

/**
 * A kernel, drawn into the picture of its input. The column of a vertex and its row share the
 * vertex's place. What rules added gets places of its own.
 */
final class KernelOnInput {
  private static final Map<Mark, String> MEANINGS =
      Map.of(Mark.FREE, "column and row", Mark.COVERED, "column", Mark.REDUNDANT, "row");

  private final Reduction reduction;
  private final Names names;
  private final Graph input;
  private final IntArrayList addedIds = new IntArrayList();
  private final Int2IntMap addedPlaces = new Int2IntOpenHashMap();
  private final BitSet columns = new BitSet();
  private final BitSet rows = new BitSet();
  private final BitSet selected = new BitSet();

  KernelOnInput(Reduction reduction) {
    this.reduction = reduction;
    names = reduction.chain().names();
    input = Drawable.of(reduction.instance()).graph();
  }

  Drawable drawable() {
    Kernel kernel = reduction.chain().namedKernel();
    IntStream.of(kernel.columnIds()).map(this::place).forEach(columns::set);
    IntStream.of(kernel.rowIds()).map(this::place).forEach(rows::set);
    IntStream.of(reduction.chain().selected()).filter(names::isInput).forEach(selected::set);
    int n = input.vertexCount();
    Graph entries = entries(kernel, n + addedIds.size());
    GraphBuilder union = Graph.builder(entries.vertexCount());
    input.forEachEdge(union::addEdge);
    entries.forEachEdge(union::addEdge);
    Scene.Strokes strokes =
        (u, v) ->
            !entries.hasEdge(u, v)
                ? Stroke.DROPPED
                : u < n && v < n && input.hasEdge(u, v) ? Stroke.PLAIN : Stroke.ADDED;
    return new Drawable(
        new Scene(union.build(), this::mark, strokes),
        v -> names.label(v < n ? v : addedIds.getInt(v - n)),
        MEANINGS);
  }

  /** At a distance above 1 most entries are no edges, and are left out as clutter. */
  private Graph entries(Kernel kernel, int size) {
    boolean all = reduction.instance().distance() == 1;
    GraphBuilder builder = Graph.builder(size);
    for (int row = 0; row < kernel.cover().rowCount(); row++) {
      int u = place(kernel.rowIds()[row]);
      for (int column : kernel.cover().columnsOf(row)) {
        int v = place(kernel.columnIds()[column]);
        if (u != v && (all || Math.max(u, v) >= input.vertexCount() || input.hasEdge(u, v))) {
          builder.addEdge(u, v);
        }
      }
    }
    return builder.build();
  }

  /** The sets of a hitting set problem are drawn at their ids, as the vertices are. */
  private int place(int id) {
    int vertex = names.vertexOf(id);
    if (vertex >= input.vertexCount() && !addedPlaces.containsKey(vertex)) {
      addedPlaces.put(vertex, input.vertexCount() + addedIds.size());
      addedIds.add(vertex);
    }
    return addedPlaces.getOrDefault(vertex, vertex);
  }

  private Mark mark(int v) {
    if (!selected.get(v) && !columns.get(v) && !rows.get(v)) {
      return Mark.GONE;
    }
    return Mark.of(selected.get(v), !rows.get(v), !columns.get(v));
  }
}
