package org.domset.view;

import org.domset.CoverPattern;
import org.domset.Instance;
import org.domset.Reduction;
import org.domset.Solution;
import org.domset.cover.Cover;
import org.domset.graph.Graph;
import org.domset.reduce.Snapshot;
import org.domset.reduce.Step;
import org.domset.run.Internal;
import org.domset.view.graph.Drawable;
import org.domset.view.graph.GraphPicture;
import org.domset.view.story.PatternPicture;
import org.domset.view.story.StepPicture;
import org.domset.view.svg.Text;

/**
 * Draws graphs, and what rules and solvers do to them. The same input gives the same picture.
 *
 * <p>Each has a legend of its marks. Up to about a hundred vertices are labelled, some thousands
 * make a map, and of more a part is drawn under a note.
 */
@Internal
public final class Pictures {
  private Pictures() {}

  /** A graph. */
  public static Picture of(Graph graph) {
    return GraphPicture.whole(
        Drawable.of(Instance.of("graph", graph)),
        Text.count(graph.vertexCount(), "vertex") + ", " + Text.count(graph.edgeCount(), "edge"));
  }

  /** An instance with the classes that its question sets. Each set to hit is drawn as a vertex. */
  public static Picture of(Instance instance) {
    return GraphPicture.whole(Drawable.of(instance), instance.name());
  }

  /** A state in the course of a reduction. */
  public static Picture of(Snapshot state) {
    String kind = state.isCover() ? "A cover with " : "A state with ";
    return GraphPicture.whole(
        Drawable.of(state), kind + Text.count(state.graph().edgeCount(), "edge"));
  }

  /** An instance with what the rules selected, and the kernel that they left. */
  public static Picture of(Reduction reduction) {
    return GraphPicture.whole(Drawable.of(reduction), afterRules(reduction));
  }

  /** The selected vertices, and who dominates whom. */
  public static Picture of(Solution solution) {
    return GraphPicture.whole(Drawable.of(solution), solution.toString());
  }

  /** A cover, with each row joined to its columns. */
  public static Picture of(Cover cover) {
    return GraphPicture.whole(
        Drawable.of(cover),
        cover.origin().map(origin -> origin.name() + ": ").orElse("")
            + Text.count(cover.columnCount(), "column")
            + ", "
            + Text.count(cover.rowCount(), "row"));
  }

  /** The neighbourhood of a step before and after it, with the roles and the reason. */
  public static Picture of(Step step) {
    return StepPicture.of(step);
  }

  /** A pattern before and after its exchange. */
  public static Picture of(CoverPattern pattern) {
    return new PatternPicture(pattern).draw();
  }

  /** The vertices within a number of edges of the one with this label. */
  public static Picture around(Instance instance, Object label, int radius) {
    return GraphPicture.around(
        Drawable.of(instance), instance.name(), instance.graph().vertex(label), radius);
  }

  /** What the rules made of the vertices near the one with this label. */
  public static Picture around(Reduction reduction, Object label, int radius) {
    int centre = reduction.instance().graph().vertex(label);
    return GraphPicture.around(Drawable.of(reduction), afterRules(reduction), centre, radius);
  }

  /** The rows of a vertex that is a column of the kernel, and their other columns. */
  public static Picture aroundColumn(Reduction reduction, Object label) {
    int column = reduction.decisions().placeInKernel(reduction.instance().graph().vertex(label));
    return GraphPicture.around(Drawable.of(reduction.kernel()), "The kernel", column, 2);
  }

  /** A solution near the vertex with this label. */
  public static Picture around(Solution solution, Object label, int radius) {
    Instance instance = solution.instance();
    return GraphPicture.around(
        Drawable.of(solution),
        instance.name() + ", solved",
        instance.graph().vertex(label),
        radius);
  }

  public static String afterRules(Reduction reduction) {
    return reduction.instance().name() + " after the rules";
  }
}
