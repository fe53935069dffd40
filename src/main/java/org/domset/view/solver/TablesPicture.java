package org.domset.view.solver;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.domset.Instance;
import org.domset.graph.InputException;
import org.domset.view.Picture;
import org.domset.view.graph.Overlay;
import org.domset.view.graph.Overlay.Shade;
import org.domset.view.graph.Roles;
import org.domset.view.graph.Scene;
import org.domset.view.graph.Strip;
import org.domset.view.graph.Strip.Panel;
import org.domset.view.story.Board;

/**
 * Draws the tables of some parts of a graph, and their joins. This is the plain idea of {@code
 * ParetoTables}, without its prices and repairs.
 */
public final class TablesPicture {
  private static final int MOST_VERTICES = 30;
  private static final int MOST_IN_A_PART = 12;
  private static final int MOST_ENTRIES = 64;
  private static final int MOST_LISTED = 10;

  /** Some columns, and the choices among them that can still matter. */
  private record Table(List<Integer> part, List<Integer> open, List<List<Integer>> entries) {}

  private final Instance instance;
  private final Board board;

  private TablesPicture(Instance instance) {
    this.instance = instance;
    board = Board.forSearch(instance, MOST_VERTICES);
  }

  /** The parts are given as labels. The vertices that are in none of them make a last part. */
  public static Picture of(Instance instance, List<? extends Collection<?>> parts) {
    return new TablesPicture(instance).draw(parts);
  }

  private Picture draw(List<? extends Collection<?>> labels) {
    Strip strip = board.strip();
    List<List<Integer>> parts = parts(labels);
    List<Table> tables = parts.stream().map(part -> table(part, subsets(part))).toList();
    for (int i = 0; i < tables.size(); i++) {
      strip.add(panel("Part " + (i + 1), tables.get(i)));
    }
    Table joined = tables.get(0);
    for (int i = 1; i < tables.size(); i++) {
      joined = join(joined, tables.get(i));
      strip.add(panel("Parts 1 " + (i == 1 ? "and " : "to ") + (i + 1) + ", joined", joined));
    }
    return strip.draw("Tables, part by part", "", "", "");
  }

  private List<List<Integer>> parts(List<? extends Collection<?>> labels) {
    List<List<Integer>> parts = new ArrayList<>();
    List<Integer> rest = new ArrayList<>(board.columns());
    for (Collection<?> some : labels) {
      List<Integer> part =
          Board.find(instance, some).stream().filter(board.columns()::contains).toList();
      if (!rest.containsAll(part)) {
        List<Integer> twice = part.stream().filter(v -> !rest.contains(v)).toList();
        throw refusal("two parts hold " + board.names(twice) + ". Put each vertex into one");
      }
      rest.removeAll(part);
      parts.add(part);
    }
    if (!rest.isEmpty() || parts.isEmpty()) {
      parts.add(rest);
    }
    return parts;
  }

  private Stream<List<Integer>> subsets(List<Integer> part) {
    if (part.size() > MOST_IN_A_PART) {
      throw refusal(
          "a part has " + part.size() + " vertices. Use parts of up to " + MOST_IN_A_PART);
    }
    return IntStream.range(0, 1 << part.size())
        .mapToObj(
            bits ->
                IntStream.range(0, part.size())
                    .filter(i -> (bits >> i & 1) == 1)
                    .mapToObj(part::get)
                    .toList());
  }

  /** Each entry of one table meets each entry of the other. */
  private Table join(Table one, Table other) {
    return table(
        both(one.part(), other.part()),
        one.entries().stream().flatMap(a -> other.entries().stream().map(b -> both(a, b))));
  }

  /** Keeps the choices that hit all closed rows, unless one that is no larger hits as much. */
  private Table table(List<Integer> part, Stream<List<Integer>> choices) {
    List<Integer> reached = board.need(part);
    List<Integer> closed =
        reached.stream().filter(w -> part.containsAll(board.candidates(w))).toList();
    List<Integer> open = reached.stream().filter(w -> !closed.contains(w)).toList();
    List<List<Integer>> entries = new ArrayList<>();
    choices
        .filter(choice -> board.need(choice).containsAll(closed))
        .sorted(
            Comparator.<List<Integer>>comparingInt(List::size)
                .thenComparingInt(choice -> -board.need(choice).size()))
        .forEachOrdered(
            choice -> {
              if (entries.stream()
                  .noneMatch(kept -> board.need(kept).containsAll(board.need(choice)))) {
                entries.add(choice);
              }
              if (entries.size() > MOST_ENTRIES) {
                throw refusal(
                    "a table has over "
                        + MOST_ENTRIES
                        + " entries. Use parts with shorter borders");
              }
            });
    return new Table(part, open, entries);
  }

  private Panel panel(String heading, Table table) {
    List<String> lines = new ArrayList<>();
    for (List<Integer> entry : table.entries().stream().limit(MOST_LISTED).toList()) {
      List<Integer> hit = board.need(entry).stream().filter(table.open()::contains).toList();
      lines.add(
          board.braced(entry)
              + (table.open().isEmpty()
                  ? " is optimal."
                  : " dominates " + (hit.isEmpty() ? "no open vertex" : board.names(hit)) + "."));
    }
    if (table.entries().size() > MOST_LISTED) {
      lines.add("There are " + (table.entries().size() - MOST_LISTED) + " more.");
    }
    Scene scene = table.open().isEmpty() ? board.with(table.entries().get(0)) : board.scene();
    Roles open = new Roles("open: has candidates inside and outside", Map.of("", table.open()));
    Overlay overlay = new Overlay().shade(Shade.GROUP, "the part", table.part());
    String counts = ": " + table.open().size() + " open";
    return new Panel(heading + counts, scene, open, overlay, String.join("\n", lines));
  }

  private static List<Integer> both(List<Integer> one, List<Integer> other) {
    return Stream.concat(one.stream(), other.stream()).toList();
  }

  private InputException refusal(String complaint) {
    return new InputException(instance.name() + ": " + complaint + ".");
  }
}
