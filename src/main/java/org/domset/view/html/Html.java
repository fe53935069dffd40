package org.domset.view.html;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.domset.Explanation;
import org.domset.Instance;
import org.domset.Reduction;
import org.domset.Solution;
import org.domset.Verdict;
import org.domset.check.CheckReport;
import org.domset.check.Counterexample;
import org.domset.cover.Cover;
import org.domset.experiment.Results;
import org.domset.graph.Graph;
import org.domset.reduce.RuleSet;
import org.domset.reduce.Snapshot;
import org.domset.reduce.Step;
import org.domset.view.Picture;
import org.domset.view.Pictures;
import tech.tablesaw.api.Table;

/**
 * How the last value of a cell shows itself. The HTML has no scripts, style sheets or remote
 * assets, and looks the same whether or not JupyterLab trusts the notebook.
 */
public final class Html {
  /**
   * An output of a cell.
   *
   * @param mimeType the format of the content
   * @param content what to show
   */
  public record Rendering(String mimeType, String content) {}

  private record Kind<T>(Class<T> type, Function<T, Card> card) {
    Card show(Object value) {
      return card.apply(type.cast(value));
    }
  }

  private static final List<Kind<?>> KINDS =
      List.of(
          new Kind<>(Table.class, Cards::of),
          new Kind<>(Picture.class, Cards::of),
          new Kind<>(Instance.class, Cards::of),
          new Kind<>(Reduction.class, Cards::of),
          new Kind<>(Solution.class, Cards::of),
          new Kind<>(Explanation.class, Cards::of),
          new Kind<>(Verdict.class, Cards::of),
          new Kind<>(RuleSet.class, Cards::of),
          new Kind<>(Results.class, Cards::of),
          new Kind<>(CheckReport.class, Cards::of),
          new Kind<>(Counterexample.class, Cards::of),
          new Kind<>(Graph.class, graph -> Cards.of(Pictures.of(graph))),
          new Kind<>(Snapshot.class, state -> Cards.of(Pictures.of(state))),
          new Kind<>(Cover.class, cover -> Cards.of(Pictures.of(cover))),
          new Kind<>(Step.class, step -> Cards.of(Pictures.of(step))));

  private Html() {}

  /** The types that {@link #render} knows. */
  public static List<Class<?>> types() {
    return KINDS.stream().<Class<?>>map(Kind::type).toList();
  }

  /** The output for a value, if its type is known. */
  public static Optional<Rendering> render(Object value) {
    return KINDS.stream()
        .filter(kind -> kind.type().isInstance(value))
        .findFirst()
        .map(kind -> new Rendering("text/html", kind.show(value).html()));
  }
}
