package org.domset.view.story;

import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.domset.Instance;
import org.domset.graph.Graph;
import org.domset.graph.InputException;
import org.domset.question.LabelLists;
import org.domset.question.Question;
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

/** A scene on which sets are laid out like pieces. It reads needs and candidates off the marks. */
public final class Board {
  private final Drawable drawable;
  private final Graph graph;

  public Board(Drawable drawable) {
    this.drawable = drawable;
    graph = drawable.graph();
  }

  /**
   * The board of an instance in which edges say who dominates whom.
   *
   * @param most the number of vertices and sets up to which the picture can be made
   */
  public static Board of(Instance instance, int most) {
    Question question = instance.question();
    if (!question.isCover()) {
      throw refusal(instance, "Use the plain graph.");
    } else if (!question.isDomination() && question.sets().isEmpty()) {
      throw refusal(instance, "Use the plain graph, or its cover: Instance.of(g.cover()).");
    }
    Board board = new Board(Drawable.of(instance));
    if (board.graph.vertexCount() > most) {
      throw new InputException(
          "%s: this picture has room for %s, but needs %s. Use a smaller example."
              .formatted(
                  instance.name(),
                  Text.count(most, "vertex"),
                  Text.count(board.graph.vertexCount())));
    }
    return board;
  }

  /** The same for a method that counts vertices, and knows no costs. */
  public static Board withoutCosts(Instance instance, int most) {
    if (instance.question().costs().differ()) {
      throw refusal(instance, "It counts vertices, so use the plain graph.");
    }
    return of(instance, most);
  }

  /** The board without costs for a search, which starts from the empty set and needs a solution. */
  public static Board forSearch(Instance instance, int most) {
    Board board = withoutCosts(instance, most);
    List<Integer> selected = findSet(instance, List.of());
    if (!selected.isEmpty()) {
      throw new InputException(
          "%s: this search starts with nothing selected, but has %s. Leave out withSelected."
              .formatted(instance.name(), board.names(selected)));
    }
    instance.cover(); // refuses an instance without a solution
    return board;
  }

  /** The error that names the question which a picture cannot show. */
  public static InputException refusal(Instance instance, String fix) {
    return new InputException(
        "%s: this picture is not made for %s. %s"
            .formatted(instance.name(), instance.question(), fix));
  }

  /** The vertices that a label, or any nesting of lists of labels, stands for. */
  public static List<Integer> find(Instance instance, Object labels) {
    return LabelLists.vertices(instance.graph(), labels).stream().boxed().toList();
  }

  /** The same for a set, which may hold no redundant vertex, and gets those selected already. */
  public static List<Integer> findSet(Instance instance, Object labels) {
    List<Integer> set = find(instance, labels);
    for (int v : set) {
      if (instance.isRedundant(v)) {
        throw new InputException(
            "%s: %s is redundant, so no set may hold it. Leave it out."
                .formatted(instance.name(), instance.graph().label(v)));
      }
    }
    return IntStream.range(0, instance.graph().vertexCount())
        .filter(v -> instance.isSelected(v) || set.contains(v))
        .boxed()
        .toList();
  }

  /** Whether its vertices are called columns and rows. */
  public boolean isCover() {
    return drawable.meanings().equals(Drawable.ON_COVER);
  }

  public Graph graph() {
    return graph;
  }

  public Scene scene() {
    return drawable.scene();
  }

  /** The vertices that may be selected. */
  public List<Integer> columns() {
    return IntStream.range(0, graph.vertexCount()).filter(this::isColumn).boxed().toList();
  }

  /** The vertices that must be dominated. */
  public List<Integer> rows() {
    return IntStream.range(0, graph.vertexCount()).filter(this::isRow).boxed().toList();
  }

  public List<Integer> need(int u) {
    return around(u).filter(this::isRow).boxed().toList();
  }

  /** What these vertices dominate together. */
  public List<Integer> need(Collection<Integer> some) {
    return some.stream().flatMap(u -> need(u).stream()).distinct().sorted().toList();
  }

  public List<Integer> candidates(int w) {
    return around(w).filter(this::isColumn).boxed().toList();
  }

  /** The vertices that a set should dominate, but does not. */
  public List<Integer> missedBy(Collection<Integer> set) {
    Set<Integer> reached = new HashSet<>(need(set));
    return rows().stream().filter(w -> !reached.contains(w)).toList();
  }

  /** The scene with a set in it. The other vertices keep the marks of their classes. */
  public Scene with(Collection<Integer> set) {
    Set<Integer> members = Set.copyOf(set);
    Scene.Strokes strokes =
        (u, v) -> {
          Stroke stroke = scene().strokes().of(u, v);
          boolean serves = serves(members, u, v) || serves(members, v, u);
          return stroke != Stroke.PLAIN ? stroke : serves ? Stroke.SERVING : Stroke.FAINT;
        };
    return new Scene(
        graph,
        v -> members.contains(v) ? Mark.SELECTED : scene().marks().apply(v),
        strokes,
        scene().givens());
  }

  /** A set, with rings around what it misses, above a sentence that judges it. */
  public Panel judged(String heading, Collection<Integer> set, Overlay overlay) {
    List<Integer> missed = missedBy(set);
    String verdict =
        missed.isEmpty() ? ", and a solution." : ", but it misses " + names(missed) + ".";
    Overlay ringed = overlay.withMissed(isCover() ? "not hit" : "not dominated", missed);
    String cost = scene().givens().costOf(set).map(sum -> ", cost " + sum).orElse("");
    return new Panel(
        heading, with(set), Roles.none(), ringed, "Size " + set.size() + cost + verdict);
  }

  /** An empty strip that shows the whole board. */
  public Strip strip() {
    return new Strip(Excerpt.all(graph), drawable.labels(), drawable.meanings())
        .laidOutAs(drawable.ground());
  }

  public String name(int v) {
    return drawable.labels().apply(v);
  }

  /** Such as "a, b and c". */
  public String names(Collection<Integer> vertices) {
    return LabelLists.inWords(vertices.stream().sorted().map(this::name).toList());
  }

  /** Such as "{a, b, c}". */
  public String braced(Collection<Integer> vertices) {
    return vertices.stream().sorted().map(this::name).collect(Collectors.joining(", ", "{", "}"));
  }

  /** What the need of a vertex is called here. */
  String needOf(String name) {
    return (isCover() ? "rows of " : "need of ") + name;
  }

  private boolean serves(Set<Integer> members, int u, int w) {
    return members.contains(u) && !members.contains(w) && isRow(w);
  }

  private IntStream around(int v) {
    return IntStream.concat(IntStream.of(v), IntStream.of(graph.neighbours(v))).sorted();
  }

  private boolean isColumn(int v) {
    return scene().marks().apply(v).isColumn();
  }

  private boolean isRow(int v) {
    return scene().marks().apply(v).isRow();
  }
}
