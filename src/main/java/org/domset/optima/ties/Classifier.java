package org.domset.optima.ties;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import org.domset.cover.bounds.Relaxation;
import org.domset.run.Run;

/**
 * Decides for each vertex whether all optima agree on it. The cheap methods come first, and each
 * vertex that is fixed helps to split its piece. A search that takes long is put off to the next
 * round, which gives it more time.
 */
public final class Classifier {
  private static final double FIRST_SECONDS = 0.1;
  private static final double GROWTH = 4;

  /** A search for all undecided columns gets the time of one for each so many of them. */
  private static final double COLUMNS_PER_SHARE = 4;

  /** After so many searches in a row without an answer, a piece is put off. */
  private static final int MOST_MISSES = 2;

  private static final int ROUNDS_OF_PRICES = 20;

  private final Evidence evidence;
  private final Run run;

  /** The pieces that have undecided columns, and no fixed ones. */
  private final Queue<Piece> due = new PriorityQueue<>(Comparator.comparingInt(Piece::size));

  private Classifier(Evidence evidence, Run run) {
    this.evidence = evidence;
    this.run = run;
  }

  /** Adds to the evidence until all is decided or the run is over. */
  public static void classify(Piece whole, Evidence evidence, Run run) {
    Classifier classifier = new Classifier(evidence, run);
    classifier.sift(whole);
    for (double seconds = FIRST_SECONDS; classifier.hasWork(); seconds *= GROWTH) {
      List<Piece> putOff = new ArrayList<>();
      while (classifier.hasWork()) {
        Piece piece = classifier.due.remove();
        classifier.searchAtOnce(piece, seconds);
        classifier.searchOneByOne(piece, seconds);
        if (!evidence.undecidedIn(piece).isEmpty()) {
          putOff.add(piece);
        }
      }
      putOff.forEach(classifier::sift);
    }
  }

  private boolean hasWork() {
    return !due.isEmpty() && !run.isOver();
  }

  /** Applies the cheap methods for as long as they fix columns, and queues what is left. */
  private void sift(Piece start) {
    List<Piece> toSplit = new ArrayList<>(List.of(start));
    while (!toSplit.isEmpty()) {
      for (Piece piece : split(toSplit.remove(toSplit.size() - 1))) {
        if (!run.isOver() && !evidence.undecidedIn(piece).isEmpty()) {
          Plateau.walk(piece, evidence, run);
          if (!evidence.undecidedIn(piece).isEmpty()) {
            (fixesByPrices(piece) ? toSplit : due).add(piece);
          }
        }
      }
    }
  }

  /** The smaller pieces. The columns that are in none of them are fixed. */
  private List<Piece> split(Piece piece) {
    List<Piece> pieces = piece.split(evidence.fixedIn(piece), run).pieces();
    IntSet left = new IntOpenHashSet();
    pieces.forEach(part -> left.addAll(IntArrayList.wrap(part.vertices())));
    for (int vertex : piece.vertices()) {
      if (!left.contains(vertex)) {
        evidence.fix(vertex);
      }
    }
    return pieces;
  }

  /** A set that goes against the surplus of a column costs at least the bound and that surplus. */
  private boolean fixesByPrices(Piece piece) {
    Relaxation prices = Relaxation.of(piece.cover());
    for (int round = 0; round < ROUNDS_OF_PRICES && !run.isOver(); round++) {
      prices.round(run);
    }
    long gap = piece.cost() * prices.unit() - prices.bound();
    int before = evidence.undecided();
    for (int c = 0; c < piece.size(); c++) {
      if (Math.abs(prices.surplus(c)) > gap) {
        evidence.fix(piece.vertices()[c]);
      }
    }
    return evidence.undecided() < before;
  }

  /** Asks for an optimum that differs in any undecided column, until there is none. */
  private void searchAtOnce(Piece piece, double seconds) {
    BitSet open = evidence.undecidedIn(piece);
    // A walk has seen each column that costs nothing in an optimum, as that search requires.
    while (open.cardinality() > 1 && Rival.canTakeAtOnce(piece, open.cardinality())) {
      double shares = Math.max(1, open.cardinality() / COLUMNS_PER_SHARE);
      Rival rival = Rival.inAnyOf(piece, open, run.slice(0.5, shares * seconds));
      if (rival.isRuledOut()) {
        open.stream().forEach(c -> evidence.fix(piece.vertices()[c]));
      }
      if (rival.found().isEmpty()) {
        return;
      }
      Plateau.walk(rival.found().get(), evidence, run);
      open = evidence.undecidedIn(piece);
    }
  }

  /** Asks for each undecided column in turn, from a random one on, until the time proves short. */
  private void searchOneByOne(Piece piece, double seconds) {
    BitSet fixed = evidence.fixedIn(piece);
    int first = run.random().nextInt(piece.size());
    int misses = 0;
    for (int i = 0; i < piece.size() && misses < MOST_MISSES && !run.isOver(); i++) {
      int c = (first + i) % piece.size();
      if (evidence.isUndecided(piece.vertices()[c])) {
        Rival rival = Rival.at(piece, fixed, c, run.slice(1, seconds));
        rival.found().ifPresent(other -> Plateau.walk(other, evidence, run));
        if (rival.isRuledOut()) {
          evidence.fix(piece.vertices()[c]);
          fixed.set(c);
        }
        misses = evidence.isUndecided(piece.vertices()[c]) ? misses + 1 : 0;
      }
    }
  }
}
