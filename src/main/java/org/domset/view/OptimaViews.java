package org.domset.view;

import java.util.EnumMap;
import java.util.Map;
import java.util.function.IntFunction;
import org.domset.Instance;
import org.domset.graph.Graph;
import org.domset.io.write.TableBuilder;
import org.domset.optima.Optima;
import org.domset.question.Amounts;
import org.domset.run.Internal;
import org.domset.view.graph.Drawable;
import org.domset.view.graph.GraphPicture;
import org.domset.view.graph.Mark;
import org.domset.view.graph.Scene;
import org.domset.view.graph.Stroke;
import tech.tablesaw.api.Table;

/** The table and the pictures of {@link Optima}. */
@Internal
public final class OptimaViews {
  private static final Map<Mark, String> MEANINGS =
      Map.of(
          Mark.SELECTED, "always: in every optimum",
          Mark.SOMETIMES, "sometimes: in some",
          Mark.SETTLED, "never: in none",
          Mark.MISSED, "undecided");

  private OptimaViews() {}

  /** A row per vertex: vertex, membership, degree, and cost if there are costs. */
  public static Table table(Optima optima) {
    Instance instance = optima.instance();
    Graph graph = instance.graph();
    TableBuilder<Integer> rows =
        TableBuilder.upTo("Optima of " + instance.name(), graph.vertexCount())
            .text("vertex", graph::label)
            .text("membership", v -> optima.membershipAt(v).describe())
            .count("degree", new Structure(instance)::degree);
    Amounts costs = instance.question().costs();
    return (instance.hasCosts() ? rows.number("cost", v -> costs.value(costs.of(v))) : rows)
        .table();
  }

  /** The graph, with a mark for each class. */
  public static Picture picture(Optima optima) {
    return GraphPicture.whole(drawable(optima), optima.toString());
  }

  /** The same within a number of edges of the vertex with this label. */
  public static Picture around(Optima optima, Object label, int radius) {
    Instance instance = optima.instance();
    return GraphPicture.around(
        drawable(optima), instance.name() + ", all optima", instance.graph().vertex(label), radius);
  }

  /** The picture for a card. */
  public static Picture forCard(Optima optima) {
    return GraphPicture.forCard(drawable(optima), optima + ".");
  }

  private static Drawable drawable(Optima optima) {
    Drawable input = Drawable.of(optima.instance());
    int vertices = optima.instance().graph().vertexCount(); // any others are sets to hit
    IntFunction<Mark> marks = v -> v < vertices ? mark(optima, v) : input.scene().marks().apply(v);
    Map<Mark, String> meanings = new EnumMap<>(MEANINGS);
    input.meanings().forEach(meanings::putIfAbsent);
    Scene scene = new Scene(input.graph(), marks, (u, v) -> Stroke.FAINT, input.scene().givens());
    return new Drawable(scene, input.labels(), meanings);
  }

  private static Mark mark(Optima optima, int vertex) {
    return switch (optima.membershipAt(vertex)) {
      case ALWAYS -> Mark.SELECTED;
      case SOMETIMES -> Mark.SOMETIMES;
      case NEVER -> Mark.SETTLED;
      case UNDECIDED -> Mark.MISSED;
    };
  }
}
