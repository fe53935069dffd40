package org.domset.view.story;

import java.util.Collection;
import java.util.List;
import java.util.function.Supplier;
import org.domset.Instance;
import org.domset.check.Counterexample;
import org.domset.graph.InputException;
import org.domset.view.Picture;
import org.domset.view.graph.Drawable;
import org.domset.view.graph.Overlay;
import org.domset.view.graph.Overlay.Shade;
import org.domset.view.graph.Roles;
import org.domset.view.graph.Strip;
import org.domset.view.graph.Strip.Panel;

/** Draws what proofs are made of: needs, candidates, exchanges, and two solutions side by side. */
public final class ProofPictures {
  private static final int MOST_VERTICES = 100;
  private static final int MOST_PANELS = 12;

  private ProofPictures() {}

  /** A panel for each vertex, with its need. A list of labels gets one panel for its joint need. */
  public static Picture needs(Instance instance, List<?> labels) {
    Board board = Board.of(instance, MOST_VERTICES);
    Strip strip = board.strip();
    for (Object label : fewOf(instance, labels)) {
      List<Integer> some = Board.find(instance, label);
      List<Integer> need = board.need(some);
      Overlay overlay = new Overlay().shade(Shade.NEED, board.needOf("the vertex"), need);
      String heading = "The " + board.needOf(board.names(some));
      strip.add(new Panel(heading, board.scene(), Roles.none(), overlay, board.braced(need)));
    }
    return strip.draw("", "", "", "");
  }

  /** A panel for each vertex, with its candidates. */
  public static Picture candidates(Instance instance, List<?> labels) {
    Board board = Board.of(instance, MOST_VERTICES);
    Strip strip = board.strip();
    for (Object label : fewOf(instance, labels)) {
      int w = instance.graph().vertex(label);
      List<Integer> candidates = board.candidates(w);
      Overlay overlay =
          new Overlay().shade(Shade.CANDIDATES, "candidates of the vertex", candidates);
      String heading = "The candidates of " + board.name(w);
      strip.add(new Panel(heading, board.scene(), Roles.none(), overlay, board.braced(candidates)));
    }
    return strip.draw("", "", "", "");
  }

  /** Two sets, with what the vertices that leave and those that enter dominate. */
  public static Picture exchange(Instance instance, Collection<?> from, Collection<?> to) {
    Board board = Board.of(instance, MOST_VERTICES);
    List<Integer> before = Board.findSet(instance, from);
    List<Integer> after = Board.findSet(instance, to);
    List<Integer> out = before.stream().filter(v -> !after.contains(v)).toList();
    List<Integer> in = after.stream().filter(v -> !before.contains(v)).toList();
    Supplier<Overlay> needs =
        () ->
            new Overlay()
                .shade(Shade.INNER_NEED, board.needOf(board.names(out)), board.need(out))
                .shade(Shade.NEED, board.needOf(board.names(in)), board.need(in));
    String title =
        in.isEmpty()
            ? "Take out " + board.names(out)
            : out.isEmpty()
                ? "Put in " + board.names(in)
                : "Exchange " + board.names(out) + " for " + board.names(in);
    return board
        .strip()
        .inSequence()
        .add(board.judged("Before", before, needs.get().exchange(out, in)))
        .add(board.judged("After", after, needs.get()))
        .draw(title, "", "", "");
  }

  /** A smallest solution beside the set that the faulty rule leads to, if it leads to one. */
  public static Picture bestAndWorse(Counterexample example) {
    Instance instance = example.instance();
    Board board = new Board(Drawable.of(instance));
    Strip strip = board.strip();
    strip.add(
        board.judged(
            instance.hasCosts() ? "A cheapest solution" : "A smallest solution",
            Board.find(instance, example.optimalSet()),
            new Overlay()));
    example
        .setByRule()
        .map(
            set -> board.judged("What the rule leads to", Board.find(instance, set), new Overlay()))
        .ifPresent(strip::add);
    return strip.draw("", "", "", "");
  }

  private static List<?> fewOf(Instance instance, List<?> labels) {
    if (labels.isEmpty() || labels.size() > MOST_PANELS) {
      throw new InputException(
          "%s: %d labels were given, and each gets a panel. Give from 1 to %d."
              .formatted(instance.name(), labels.size(), MOST_PANELS));
    }
    return labels;
  }
}
