package org.domset.optima.ties;

import java.util.BitSet;
import org.domset.cover.Cover;
import org.domset.cover.Flags;
import org.domset.run.Run;

/**
 * Walks from optimum to optimum, by swapping a member for a column of the same cost that hits all
 * its <em>own</em> rows: those that hold no other member. It finds most ties at little cost.
 */
final class Plateau {
  /** The walk ends after so many sweeps in a row that showed nothing new. */
  private static final int PATIENCE = 12;

  private final Piece piece;
  private final Cover cover;
  private final Evidence evidence;
  private final BitSet members = new BitSet();

  /** For each row, how many members it holds, and the exclusive or of their numbers. */
  private final int[] hits;

  private final int[] owner;

  /** For each member, how many own rows it has, and how many of those the column at hand hits. */
  private final int[] ownRows;

  private final int[] shared;

  private Plateau(Piece piece, Evidence evidence) {
    this.piece = piece;
    this.cover = piece.cover();
    this.evidence = evidence;
    hits = new int[cover.rowCount()];
    owner = new int[cover.rowCount()];
    ownRows = new int[piece.size()];
    shared = new int[piece.size()];
    piece.best().stream().forEach(this::flip);
  }

  /** Records the known optimum of a piece, and those near it. */
  static void walk(Piece piece, Evidence evidence, Run run) {
    evidence.see(piece);
    Plateau plateau = new Plateau(piece, evidence);
    for (int idle = 0; idle < PATIENCE && run.tick(1 + piece.steps() / 2); idle++) {
      int before = evidence.undecided();
      plateau.sweep(run);
      idle = evidence.undecided() < before ? -1 : idle;
    }
    int[] last = Flags.listed(plateau.members);
    if (!piece.cover().isCoveredBy(last) || piece.cover().costOf(last) != piece.cost()) {
      throw new IllegalStateException("Swaps led away from the optima of a " + piece.cover());
    }
  }

  private void sweep(Run run) {
    for (int column = 0; column < piece.size(); column++) {
      boolean isMember = members.get(column);
      if (cover.cost(column) == 0 && (!isMember || ownRows[column] == 0)) {
        evidence.see(piece.vertices()[column], !isMember);
        if (run.random().nextBoolean()) {
          flip(column);
        }
      } else if (!isMember) {
        offer(column, run);
      }
    }
  }

  /** Records each swap that takes a column in, and makes one of them by chance. */
  private void offer(int column, Run run) {
    int from = cover.columnStart(column);
    int to = cover.columnStart(column + 1);
    int leaving = -1;
    for (int i = from; i < to; i++) {
      int member = owner[cover.rowAt(i)];
      if (hits[cover.rowAt(i)] == 1
          && ++shared[member] == ownRows[member]
          && cover.cost(member) == cover.cost(column)) {
        evidence.see(piece.vertices()[member], false);
        evidence.see(piece.vertices()[column], true);
        leaving = member;
      }
    }
    for (int i = from; i < to; i++) {
      if (hits[cover.rowAt(i)] == 1) {
        shared[owner[cover.rowAt(i)]] = 0;
      }
    }
    if (leaving >= 0 && run.random().nextBoolean()) {
      flip(column);
      flip(leaving);
    }
  }

  private void flip(int column) {
    members.flip(column);
    int change = members.get(column) ? 1 : -1;
    for (int i = cover.columnStart(column); i < cover.columnStart(column + 1); i++) {
      int row = cover.rowAt(i);
      if (hits[row] == 1) {
        ownRows[owner[row]]--;
      }
      hits[row] += change;
      owner[row] ^= column;
      if (hits[row] == 1) {
        ownRows[owner[row]]++;
      }
    }
  }
}
