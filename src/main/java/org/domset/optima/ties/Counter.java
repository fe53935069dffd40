package org.domset.optima.ties;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.domset.run.Run;

/**
 * Counts optima. The counts of pieces multiply. A piece that is too wide for the tables is divided
 * into the optima with its largest column and those without.
 */
public final class Counter {
  /** A piece that is still too wide after so many divisions is given up. */
  private static final int MOST_DEPTH = 100;

  private Counter() {}

  /** The number of optima, unless they are out of reach or the run ends. */
  public static Optional<BigInteger> count(Piece whole, Evidence evidence, Run run) {
    return product(whole, evidence.fixedIn(whole), 0, run);
  }

  /** How many optima agree with the known one on the fixed columns. */
  private static Optional<BigInteger> product(Piece piece, BitSet fixed, int depth, Run run) {
    List<Piece> largestFirst =
        piece.split(fixed, run).pieces().stream()
            .sorted(Comparator.comparingInt(Piece::size).reversed())
            .toList();
    Deque<BigInteger> factors = new ArrayDeque<>(List.of(BigInteger.ONE));
    for (Piece part : largestFirst) {
      Optional<BigInteger> count =
          part.cover().rowCount() == 0
              ? Optional.of(BigInteger.TWO) // a column that costs nothing, and is needed nowhere
              : TableCount.of(part, run).or(() -> sum(part, depth + 1, run));
      if (count.isEmpty()) {
        return count;
      }
      factors.add(count.get());
    }
    while (factors.size() > 1) { // in pairs, as one growing product would take quadratic time
      factors.add(factors.remove().multiply(factors.remove()));
    }
    return Optional.of(factors.remove());
  }

  private static Optional<BigInteger> sum(Piece piece, int depth, Run run) {
    if (depth > MOST_DEPTH || run.isOver()) {
      return Optional.empty();
    }
    int column =
        IntStream.range(0, piece.size())
            .reduce(0, (a, b) -> piece.cover().columnSize(b) > piece.cover().columnSize(a) ? b : a);
    BitSet fixed = Piece.bits(new int[] {column});
    Optional<BigInteger> alike = product(piece, fixed, depth, run);
    if (alike.isEmpty()) {
      return alike;
    }
    Rival rival = Rival.at(piece, new BitSet(), column, run);
    return rival.isRuledOut()
        ? alike
        : rival.found().flatMap(other -> product(other, fixed, depth, run)).map(alike.get()::add);
  }
}
