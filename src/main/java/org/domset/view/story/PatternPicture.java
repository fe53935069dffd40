package org.domset.view.story;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.domset.CoverPattern;
import org.domset.graph.Graph;
import org.domset.graph.GraphBuilder;
import org.domset.question.LabelLists;
import org.domset.reduce.patterns.Shape;
import org.domset.view.Picture;
import org.domset.view.graph.Drawable;
import org.domset.view.graph.Excerpt;
import org.domset.view.graph.Mark;
import org.domset.view.graph.Overlay;
import org.domset.view.graph.Roles;
import org.domset.view.graph.Scene;
import org.domset.view.graph.Strip;
import org.domset.view.graph.Strip.Panel;
import org.domset.view.graph.Stroke;
import org.domset.view.svg.Text;

/** Draws a pattern before and after the first exchange of its proof. */
public final class PatternPicture {
  /** What may have further neighbours gets so many, which are not drawn, for its stubs. */
  private static final int STUBS = 2;

  private final CoverPattern pattern;
  private final Shape shape;
  private final int columns;
  private final int target;
  private final Graph graph;

  public PatternPicture(CoverPattern pattern) {
    this.pattern = pattern;
    shape = pattern.shape();
    columns = shape.columnCount();
    target = shape.dropsColumn() ? 0 : columns + shape.target();
    GraphBuilder builder = Graph.builder(shape.size() + STUBS);
    for (int v = 0; v < shape.size(); v++) {
      for (int column = 0; column < columns && v >= columns; column++) {
        if (shape.rows().get(v - columns).holds(column)) {
          builder.addEdge(column, v);
        }
      }
      for (int stub = 0; stub < STUBS && isOpen(v); stub++) {
        builder.addEdge(v, shape.size() + stub);
      }
    }
    graph = builder.build();
  }

  public Picture draw() {
    int cases = shape.exchanges().size() / 2;
    int old = cases == 0 ? 0 : shape.exchanges().getInt(0);
    int replacement = cases == 0 ? 0 : shape.exchanges().getInt(1);
    // A row that the exchange makes the set hit stays in the picture, to show that.
    int dropped = shape.dropsColumn() || cases == 0 ? target : -1;
    Mark gone = shape.dropsColumn() ? Mark.GONE : Mark.GONE_REDUNDANT;
    Scene before = new Scene(graph, v -> mark(v, old), (u, v) -> Stroke.PLAIN);
    Scene after =
        new Scene(
            graph,
            v -> v == dropped ? gone : mark(v, replacement),
            (u, v) -> u == dropped || v == dropped ? Stroke.DROPPED : Stroke.PLAIN);
    Excerpt drawn = new Excerpt(IntStream.range(0, shape.size()).toArray(), graph);
    String title =
        "Pattern %d%s: %s"
            .formatted(
                pattern.index(),
                pattern.knownAs().map(name -> ", " + name).orElse(""),
                Text.count(pattern.places().size(), "place"));
    String note =
        (cases > 1 ? "The first of " + cases + " cases is drawn. " : "")
            + "Edges lead out where there may be further rows or columns. Such a row may occur any number of times.";
    Roles roles = new Roles("can be dropped", Map.of("", List.of(target)));
    Overlay arrows =
        new Overlay().exchange(members(old & ~replacement), members(replacement & ~old));
    return new Strip(drawn, this::label, Drawable.ON_COVER)
        .inSequence()
        .add(new Panel("Before", before, roles, arrows, ""))
        .add(new Panel("After", after, roles, new Overlay(), ""))
        .draw(title, pattern.reason(), "At " + LabelLists.inWords(pattern.places()) + ".", note);
  }

  private List<Integer> members(int set) {
    return shape.members(set).boxed().toList();
  }

  private boolean isOpen(int v) {
    return v < columns ? shape.isOpen(v) : !shape.rows().get(v - columns).enclosed();
  }

  private Mark mark(int v, int selected) {
    return v >= columns ? Mark.REDUNDANT : Shape.has(selected, v) ? Mark.SELECTED : Mark.COVERED;
  }

  private String label(int v) {
    return v < columns ? "c" + v : "r" + (v - columns);
  }
}
