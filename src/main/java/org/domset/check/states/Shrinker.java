package org.domset.check.states;

import java.util.Arrays;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.domset.check.states.Sketch.Kind;

/**
 * Makes a failing state smaller for as long as it fails. It takes away ever smaller regions, then
 * single edges and classes, then it lowers the costs, and last it closes the gaps between the
 * indices.
 */
public final class Shrinker {
  /** Above this size, trying every single edge would take too long. */
  private static final int MOST_FOR_DETAILS = 300;

  private static final int[] MODULI = {1, 32, 64, 128, 256};

  private final Predicate<Placed> fails;
  private final BooleanSupplier mayGoOn;
  private Placed smallest;

  private Shrinker(Placed start, Predicate<Placed> fails, BooleanSupplier mayGoOn) {
    this.smallest = start;
    this.fails = fails;
    this.mayGoOn = mayGoOn;
  }

  /** The smallest failing state that is reached from one that fails. */
  public static Placed shrink(Placed start, Predicate<Placed> fails, BooleanSupplier mayGoOn) {
    Shrinker shrinker = new Shrinker(start, fails, mayGoOn);
    Placed before;
    do {
      before = shrinker.smallest;
      shrinker.dropRegions();
      shrinker.simplify();
      shrinker.simplifyCosts();
      shrinker.closeGaps();
    } while (!before.equals(shrinker.smallest));
    return before;
  }

  private void dropRegions() {
    for (int length = smallest.size() / 2; length > 0; length = Math.min(length, size()) / 2) {
      int[] order = smallest.sketch.breadthFirst();
      int from = 0;
      while (from < order.length && mayGoOn.getAsBoolean()) {
        if (accepts(smallest.keeping(allBut(order, from, from + length)))) {
          order = smallest.sketch.breadthFirst();
        } else {
          from += length;
        }
      }
    }
  }

  private void simplify() {
    int v = 0;
    while (v < size() && size() <= MOST_FOR_DETAILS) {
      if (simplerAt(v).map(smallest::edited).noneMatch(this::accepts)) {
        v++;
      }
    }
  }

  /** The sketches with an edge less at a vertex, with it merged into another, or with it free. */
  private Stream<Sketch> simplerAt(int v) {
    Sketch now = smallest.sketch;
    boolean onCover = smallest.isOnCover();
    IntStream near = IntStream.of(now.neighbours(v));
    IntStream partners =
        onCover ? near.flatMap(u -> IntStream.of(now.neighbours(u))).distinct() : near;
    return Stream.of(
            IntStream.of(now.neighbours(v)).mapToObj(u -> now.copy().cut(u, v)),
            partners.filter(u -> u != v).mapToObj(u -> now.copy().merge(v, u)),
            Stream.of(now.copy().classify(v, Kind.FREE))
                .filter(free -> !onCover && now.kind(v) != Kind.FREE))
        .flatMap(sketches -> sketches);
  }

  private void simplifyCosts() {
    boolean changed = true;
    while (changed && smallest.sketch.hasCosts() && size() <= MOST_FOR_DETAILS) {
      changed = Costs.simpler(smallest.sketch).map(smallest::edited).anyMatch(this::accepts);
    }
  }

  private void closeGaps() {
    for (int modulus : MODULI) {
      Placed packed = smallest.packed(modulus);
      if (!packed.hasIndicesOf(smallest) && takes(packed)) {
        break;
      }
    }
    for (int v = 0; v < size() && size() <= MOST_FOR_DETAILS; v++) {
      Placed closer = smallest.withoutGapBefore(v);
      if (!closer.hasIndicesOf(smallest)) {
        takes(closer);
      }
    }
  }

  /** Most failures do not depend on the indices, so the gaps are kept only if they are needed. */
  private boolean accepts(Placed candidate) {
    return takes(candidate.packed(1)) || (candidate.hasGaps() && takes(candidate));
  }

  private boolean takes(Placed candidate) {
    boolean taken = candidate.size() > 0 && mayGoOn.getAsBoolean() && fails.test(candidate);
    smallest = taken ? candidate : smallest;
    return taken;
  }

  private int size() {
    return smallest.size();
  }

  private static int[] allBut(int[] order, int from, int to) {
    int end = Math.min(to, order.length);
    return IntStream.concat(Arrays.stream(order, 0, from), Arrays.stream(order, end, order.length))
        .sorted()
        .toArray();
  }
}
