package org.domset.view.solver;

import it.unimi.dsi.fastutil.ints.IntLinkedOpenHashSet;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.domset.Instance;
import org.domset.Verdict;
import org.domset.cover.Cover;
import org.domset.graph.Graph;
import org.domset.graph.InputException;
import org.domset.question.LabelLists;
import org.domset.question.Question;
import org.domset.run.Internal;
import org.domset.solve.paper.SearchStepper;
import org.domset.solve.paper.SearchStepper.Move;
import org.domset.view.Picture;
import org.domset.view.graph.Drawable;
import org.domset.view.graph.Excerpt;
import org.domset.view.graph.Focus;
import org.domset.view.graph.Overlay;
import org.domset.view.graph.Overlay.Shade;
import org.domset.view.graph.Roles;
import org.domset.view.graph.Strip;
import org.domset.view.graph.Strip.Panel;
import org.domset.view.story.Board;

/** Draws single moves of the paper's local search, made by the search's own code. */
@Internal
public final class SearchPictures {
  private final Instance instance;
  private final Graph graph;
  private final Cover cover;
  private final SearchStepper search;
  private final String note;

  /** The vertex of each row of the cover. */
  private final int[] rowVertex;

  /** Starts from a dominating set, given as labels. */
  public SearchPictures(Instance instance, Collection<?> set) {
    this.instance = instance;
    graph = instance.graph();
    Question question = instance.question();
    if (!question.isPlainCover() || question.isDirected() || question.radius().isPresent()) {
      throw Board.refusal(instance, "Use the plain graph.");
    } else if (!question.isPlainDomination() || vertices().anyMatch(instance::isSelected)) {
      throw new InputException(
          instance.name()
              + ": moves are drawn only for domination at distance 1, with nothing selected already. Use the plain graph.");
    }
    Verdict verdict = instance.verify(set);
    if (!verdict.isValid()) {
      throw new InputException(
          instance.name()
              + ": the search starts from a dominating set. "
              + verdict
              + " Give a valid one.");
    }
    cover = instance.cover();
    rowVertex = vertices().filter(v -> !instance.isCovered(v)).toArray();
    int[] start = set.stream().mapToInt(graph::vertex).distinct().toArray();
    search = SearchStepper.of(cover, start, 1);
    Set<Integer> kept = new HashSet<>(search.set());
    List<Integer> spare = Arrays.stream(start).boxed().filter(v -> !kept.contains(v)).toList();
    note =
        spare.isEmpty() ? "" : "Dropped from the set first, as not needed: " + names(spare) + ".";
  }

  /** The swap of a vertex that can replace the most members. */
  public Picture swap() {
    int best = vertices().boxed().max(Comparator.comparingInt(search::k)).orElse(-1);
    if (best < 0 || search.k(best) == 0) {
      throw new InputException(
          instance.name()
              + ": no vertex can replace a member of this set, so there is no swap. Draw an eviction.");
    }
    return swap(best);
  }

  public Picture swap(int entering) {
    int k = search.k(entering);
    if (k == 0) {
      List<Integer> able = vertices().filter(v -> search.k(v) > 0).boxed().toList();
      throw new InputException(
          "%s: %s can replace no member of the set. %s"
              .formatted(
                  instance.name(),
                  graph.label(entering),
                  able.isEmpty()
                      ? "No vertex can; draw an eviction."
                      : "Choose among " + names(able) + "."));
    }
    Move move = search.swap(entering);
    String reason =
        "%s dominates all that depends on %s, so it enters and %s."
            .formatted(
                graph.label(entering),
                names(move.removed()),
                move.removed().size() == 1 ? names(move.removed()) + " leaves" : "they leave");
    if (move.removed().size() < k) {
      reason += " It could replace any one of " + k + " members, but not all of them at once.";
    }
    return draw("A swap", reason, move, move.removed());
  }

  /** The eviction of a member, if possible one that no swap can remove. */
  public Picture eviction() {
    return eviction(
        search.set().stream()
            .filter(member -> privateRows(member).allMatch(row -> cover.rowSize(row) > 1))
            .min(Comparator.comparingInt(member -> search.tree(member).list().size()))
            .orElseThrow(
                () ->
                    new InputException(
                        instance.name()
                            + ": every member is the only candidate of some vertex, so none can be evicted. Use another graph.")));
  }

  public Picture eviction(int member) {
    requireMember(member);
    Move move =
        search
            .evict(member)
            .orElseThrow(
                () ->
                    new InputException(
                        "%s: %s is the only candidate of some vertex, so it cannot be evicted. Choose another member."
                            .formatted(instance.name(), graph.label(member))));
    String reason =
        "%s is forced out. What only it dominated is taken over greedily by %s."
            .formatted(graph.label(member), names(move.added()));
    List<Integer> others = move.removed().stream().filter(v -> v != member).toList();
    if (!others.isEmpty()) {
      reason += " After that there is no need for " + names(others) + ".";
    }
    return draw("An eviction", reason, move, List.of(member));
  }

  /** The tree of a member with the most private vertices, if possible one that can be replaced. */
  public Picture tree() {
    return tree(
        search.set().stream()
            .max(
                Comparator.comparing(
                        (Integer member) ->
                            search.tree(member).list().size() > 1
                                && privateRows(member).count() > 2)
                    .thenComparingLong(member -> privateRows(member).count()))
            .orElseThrow(
                () ->
                    new InputException(
                        instance.name()
                            + ": the set is empty, so there is no tree. Use a graph with a vertex to dominate.")));
  }

  public Picture tree(int member) {
    requireMember(member);
    return new TreePicture(graph::label, row -> graph.label(rowVertex[row]))
        .draw(member, search.tree(member), note);
  }

  private Picture draw(String title, String reason, Move move, List<Integer> losers) {
    Set<Integer> before = new HashSet<>(move.before());
    List<Integer> alone =
        losers.stream()
            .flatMapToInt(member -> privateRows(member, before))
            .mapToObj(row -> rowVertex[row])
            .toList();
    IntLinkedOpenHashSet core = new IntLinkedOpenHashSet();
    Stream.of(move.added(), move.removed(), alone).forEach(core::addAll);
    IntLinkedOpenHashSet members = new IntLinkedOpenHashSet(move.before());
    Excerpt excerpt =
        graph.vertexCount() <= 2 * Focus.SMALL
            ? Excerpt.all(graph)
            : new Excerpt(Focus.around(graph, core, members), graph);
    int from = move.before().size();
    int to = move.after().size();
    String outcome =
        from == to
            ? "The set keeps its size of " + to + "."
            : "The set " + (to < from ? "shrinks" : "grows") + " from " + from + " to " + to + ".";
    Board board = new Board(Drawable.of(instance));
    Overlay overlay =
        new Overlay()
            .shade(Shade.GROUP, "private to " + names(losers), alone)
            .exchange(move.removed(), move.added());
    return new Strip(excerpt, graph::label, Map.of())
        .inSequence()
        .add(new Panel("Before", board.with(before), Roles.none(), overlay, ""))
        .add(new Panel("After", board.with(move.after()), Roles.none(), new Overlay(), ""))
        .draw(
            title,
            reason,
            outcome,
            ("A vertex is private to a member if no other member dominates it. " + note).strip());
  }

  private IntStream privateRows(int member) {
    return rowsOf(search.tree(member));
  }

  private static IntStream rowsOf(SearchStepper.Entry entry) {
    return IntStream.concat(
        IntStream.of(entry.row()), entry.children().stream().flatMapToInt(SearchPictures::rowsOf));
  }

  private IntStream privateRows(int member, Set<Integer> set) {
    return Arrays.stream(cover.rowsOf(member))
        .filter(row -> Arrays.stream(cover.columnsOf(row)).filter(set::contains).count() == 1);
  }

  private void requireMember(int vertex) {
    if (!search.set().contains(vertex)) {
      throw new InputException(
          "%s: %s is not a needed member of the set. Choose among %s."
              .formatted(instance.name(), graph.label(vertex), names(search.set())));
    }
  }

  private IntStream vertices() {
    return IntStream.range(0, graph.vertexCount());
  }

  private String names(List<Integer> vertices) {
    return LabelLists.inWords(vertices.stream().map(graph::label).toList());
  }
}
