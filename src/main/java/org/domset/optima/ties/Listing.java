package org.domset.optima.ties;

import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.domset.cover.Flags;
import org.domset.run.Run;

/** Goes through the optima like an odometer, whose wheels are the pieces, the smallest first. */
public final class Listing {
  private final int[] taken;
  private final List<Partition> wheels;
  private final int[] positions;

  /** Stands at the known optimum of the whole. */
  public Listing(Piece whole, Evidence evidence, Run run) {
    Piece.Split split = whole.split(evidence.fixedIn(whole), run);
    taken = split.taken();
    wheels =
        split.pieces().stream()
            .sorted(Comparator.comparingInt(Piece::size))
            .map(Partition::new)
            .toList();
    positions = new int[wheels.size()];
  }

  /**
   * The sorted vertices of the next optimum; empty after the last.
   *
   * @throws java.util.concurrent.CancellationException if the run ends first
   */
  public Optional<int[]> next(Run run) {
    int wheel = 0;
    while (wheel < positions.length && !wheels.get(wheel).has(positions[wheel] + 1, run)) {
      wheel++;
    }
    if (wheel == positions.length) {
      return Optional.empty();
    }
    positions[wheel]++;
    BitSet set = Piece.bits(taken);
    for (int i = 0; i < positions.length; i++) {
      positions[i] = i < wheel ? 0 : positions[i];
      IntStream.of(wheels.get(i).get(positions[i])).forEach(set::set);
    }
    run.tick(1 + set.length() / 16);
    return Optional.of(Flags.listed(set));
  }
}
