package org.domset.view.html;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.domset.CoverPattern;
import org.domset.Explanation;
import org.domset.Instance;
import org.domset.Patterns;
import org.domset.Reduction;
import org.domset.Solution;
import org.domset.Verdict;
import org.domset.check.CheckReport;
import org.domset.check.Counterexample;
import org.domset.cover.Cover;
import org.domset.experiment.Results;
import org.domset.graph.Graph;
import org.domset.optima.Optima;
import org.domset.reduce.RuleSet;
import org.domset.reduce.Snapshot;
import org.domset.reduce.Step;
import org.domset.view.Explorer;
import org.domset.view.Picture;
import org.domset.view.Pictures;
import org.domset.view.svg.Text;
import tech.tablesaw.api.Table;

/**
 * How the last value of a cell shows itself. The HTML has no remote assets. Except for an {@link
 * Explorer}, it has no scripts or style sheets either, and looks the same whether or not JupyterLab
 * trusts the notebook.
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

  /** A longer page would make a notebook slow to show, to save and to open. */
  private static final int LONGEST_PAGE = 24_000_000;

  /**
   * An explorer's page, in a frame that cannot reach the notebook, and a style that hides the card
   * after it. Who does not trust the notebook removes both, and so shows the card. The comments
   * tell {@code kernels/lab --refresh} what not to store.
   */
  private static final String LIVE =
      """
      <!--live--><style>iframe.domset-explorer + div { display: none }</style>
      <iframe class="domset-explorer" title="%s" sandbox="allow-scripts" allow="fullscreen *" \
      style="width:100%%;height:720px;box-sizing:border-box;border:1px solid #c5ccd3" \
      srcdoc="%s"></iframe><!--/live-->\
      """;

  private static final List<Kind<?>> KINDS =
      List.of(
          new Kind<>(Table.class, Cards::of),
          new Kind<>(Picture.class, Cards::of),
          new Kind<>(Explorer.class, Html::still),
          new Kind<>(Instance.class, Cards::of),
          new Kind<>(Reduction.class, Cards::of),
          new Kind<>(Solution.class, Cards::of),
          new Kind<>(Optima.class, OptimaCard::of),
          new Kind<>(Explanation.class, Cards::of),
          new Kind<>(Verdict.class, Cards::of),
          new Kind<>(RuleSet.class, Cards::of),
          new Kind<>(Results.class, Cards::of),
          new Kind<>(CheckReport.class, Cards::of),
          new Kind<>(Counterexample.class, Cards::of),
          new Kind<>(Patterns.class, Cards::of),
          new Kind<>(CoverPattern.class, Cards::of),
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
        .map(kind -> new Rendering("text/html", live(value) + kind.show(value).html()));
  }

  private static Card still(Explorer explorer) {
    String hint =
        fits(explorer)
            ? "This is a still picture. Run the cell in JupyterLab to zoom, search and step."
            : "The page is too large for a notebook. Write it to a file with save(explorer, \"x.html\"), or explore the part around a vertex.";
    return Cards.of(explorer.picture()).footnote(hint);
  }

  private static String live(Object value) {
    return value instanceof Explorer explorer && fits(explorer)
        ? LIVE.formatted(Text.escape(explorer.toString()), quoted(explorer.html()))
        : "";
  }

  private static boolean fits(Explorer explorer) {
    return explorer.html().length() <= LONGEST_PAGE;
  }

  /** A page as the value of an attribute. Unlike a label, it keeps its line breaks. */
  private static String quoted(String page) {
    return page.replace("&", "&amp;").replace("\"", "&quot;").replace("<", "&lt;");
  }
}
