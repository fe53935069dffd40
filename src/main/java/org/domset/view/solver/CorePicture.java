package org.domset.view.solver;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.domset.Instance;
import org.domset.view.Picture;
import org.domset.view.graph.Overlay;
import org.domset.view.graph.Overlay.Shade;
import org.domset.view.graph.Roles;
import org.domset.view.graph.Scene;
import org.domset.view.graph.Strip;
import org.domset.view.graph.Strip.Panel;
import org.domset.view.story.Board;

/**
 * Draws a core-guided search, with brute force in the place of the SAT solver.
 *
 * <p>The columns form groups, and each group has an <em>allowance</em>: a number of its columns
 * that every solution needs. If no solution keeps to all allowances, a smallest set of groups that
 * cannot all be kept is a core. They merge, and get one more than they had together.
 */
public final class CorePicture {
  private static final int MOST_VERTICES = 16;

  /** Columns, as bits of their positions in {@link #columns}. */
  private record Group(int members, int allowance) {}

  private final Board board;
  private final List<Integer> columns;
  private final int[] solutions;
  private final List<Group> groups = new ArrayList<>();

  private CorePicture(Board board) {
    this.board = board;
    columns = board.columns();
    int[] rows =
        board.rows().stream()
            .mapToInt(
                w -> board.candidates(w).stream().mapToInt(v -> 1 << columns.indexOf(v)).sum())
            .toArray();
    solutions =
        IntStream.range(0, 1 << columns.size())
            .filter(set -> IntStream.of(rows).allMatch(row -> (row & set) != 0))
            .toArray();
    IntStream.range(0, columns.size()).forEach(i -> groups.add(new Group(1 << i, 0)));
  }

  public static Picture of(Instance instance) {
    return new CorePicture(Board.forSearch(instance, MOST_VERTICES)).draw();
  }

  private Picture draw() {
    Strip strip = board.strip().inSequence();
    for (int bound = 0; ; bound++) {
      String heading = "Will " + bound + " do? ";
      OptionalInt found = IntStream.of(solutions).filter(set -> exceeded(set) == 0).findFirst();
      if (found.isPresent()) {
        String caption =
            board.braced(vertices(found.getAsInt()))
                + " keeps to all allowances, so it is optimal.";
        Scene scene = board.with(vertices(found.getAsInt()));
        strip.add(new Panel(heading + "Yes", scene, Roles.none(), shadeGroups(), caption));
        return strip.draw("A core-guided search", "", "", "");
      }
      Group core = takeCore();
      Overlay overlay = shadeGroups().shade(Shade.CORE, "the new core", vertices(core.members()));
      groups.add(core);
      String caption =
          "Every solution holds at least %d of %s. The bound rises to %d."
              .formatted(core.allowance(), board.braced(vertices(core.members())), bound + 1);
      strip.add(new Panel(heading + "No", board.scene(), Roles.none(), overlay, caption));
    }
  }

  /** Removes the groups of a core with the fewest columns, and returns them merged. */
  private Group takeCore() {
    int[] excesses = IntStream.of(solutions).map(this::exceeded).distinct().toArray();
    int core =
        IntStream.range(1, 1 << groups.size())
            .filter(some -> IntStream.of(excesses).allMatch(excess -> (excess & some) != 0))
            .boxed()
            .min(Comparator.comparingInt(some -> Integer.bitCount(merged(some).members())))
            .orElseThrow();
    Group merged = merged(core);
    groups.removeIf(group -> (group.members() & merged.members()) != 0);
    return merged;
  }

  private Group merged(int some) {
    int members = 0;
    int allowance = 1;
    for (int i = 0; i < groups.size(); i++) {
      if ((some >> i & 1) == 1) {
        members |= groups.get(i).members();
        allowance += groups.get(i).allowance();
      }
    }
    return new Group(members, allowance);
  }

  /** The groups of which a set holds more than is allowed, as bits. */
  private int exceeded(int set) {
    int exceeded = 0;
    for (int i = 0; i < groups.size(); i++) {
      Group group = groups.get(i);
      exceeded |= Integer.bitCount(set & group.members()) > group.allowance() ? 1 << i : 0;
    }
    return exceeded;
  }

  private Overlay shadeGroups() {
    Overlay overlay = new Overlay();
    groups.stream()
        .filter(group -> group.allowance() > 0)
        .forEach(group -> overlay.shade(Shade.GROUP, "an earlier core", vertices(group.members())));
    return overlay;
  }

  private List<Integer> vertices(int set) {
    return IntStream.range(0, columns.size())
        .filter(i -> (set >> i & 1) == 1)
        .mapToObj(columns::get)
        .toList();
  }
}
