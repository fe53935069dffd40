package org.domset.view.solver;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.domset.Instance;
import org.domset.Verdict;
import org.domset.cover.Flags;
import org.domset.graph.InputException;
import org.domset.solve.search.Recombination;
import org.domset.view.Picture;
import org.domset.view.graph.Overlay;
import org.domset.view.graph.Overlay.Shade;
import org.domset.view.story.Board;

/** Draws two solutions and their child, made by the solver's own code. */
public final class RecombinationPicture {
  private static final int MOST_VERTICES = 100;

  private RecombinationPicture() {}

  public static Picture of(Instance instance, Collection<?> first, Collection<?> second) {
    Board board = Board.withoutCosts(instance, MOST_VERTICES);
    List<Integer> one = solution(instance, first);
    List<Integer> other = solution(instance, second);
    boolean[] child = flags(instance, one);
    List<List<Integer>> regions = new ArrayList<>();
    Recombination.merge(
        instance.cover(),
        child,
        flags(instance, other),
        (columns, count) -> regions.add(IntStream.of(columns).limit(count).boxed().toList()));
    Overlay shaded = new Overlay();
    regions.forEach(
        region -> shaded.shade(Shade.GROUP, "a region in which the parents differ", region));
    String choices =
        regions.stream()
            .map(
                region ->
                    "In %s the first parent has %d and the second %d."
                        .formatted(
                            board.braced(region),
                            region.stream().filter(one::contains).count(),
                            region.stream().filter(other::contains).count()))
            .collect(Collectors.joining(" "));
    List<Integer> members = IntStream.of(Flags.listed(child)).boxed().toList();
    return board
        .strip()
        .add(board.judged("The first parent", one, shaded))
        .add(board.judged("The second parent", other, shaded))
        .add(board.judged("The child", members, shaded))
        .draw("Recombination", choices, "", "");
  }

  private static List<Integer> solution(Instance instance, Collection<?> labels) {
    Verdict verdict = instance.verify(labels);
    if (!verdict.isValid()) {
      throw new InputException(
          instance.name() + ": both parents must be solutions. " + verdict + " Give a valid one.");
    }
    return Board.find(instance, labels);
  }

  private static boolean[] flags(Instance instance, List<Integer> set) {
    return Flags.of(instance.graph().vertexCount(), set.stream().mapToInt(v -> v).toArray());
  }
}
