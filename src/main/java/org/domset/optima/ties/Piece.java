package org.domset.optima.ties;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.domset.cover.Cover;
import org.domset.cover.CoverBuilder;
import org.domset.cover.Flags;
import org.domset.cover.Part;
import org.domset.reduce.chain.Stage;
import org.domset.reduce.cover.CoverReducer;
import org.domset.run.Run;

/**
 * A cover with one of its optima.
 *
 * @param vertices the vertex that each column stands for
 * @param best the columns of the optimum, which nobody changes
 */
@SuppressWarnings("ArrayRecordComponent") // never compared
public record Piece(Cover cover, int[] vertices, BitSet best) {
  /**
   * What a piece falls into. Its optima are the vertices that are taken, with any one optimum of
   * each smaller piece.
   */
  record Split(int[] taken, List<Piece> pieces) {}

  /** A whole cover, whose column i is vertex i. */
  public static Piece of(Cover cover, int[] optimum) {
    return new Piece(cover, IntStream.range(0, cover.columnCount()).toArray(), bits(optimum));
  }

  static BitSet bits(int[] columns) {
    BitSet bits = new BitSet();
    for (int column : columns) {
      bits.set(column);
    }
    return bits;
  }

  int size() {
    return vertices.length;
  }

  /** The cost of each optimum. */
  long cost() {
    return cover.costOf(Flags.listed(best));
  }

  /** About the steps of one pass over the cover. */
  long steps() {
    return 1L + (cover.entryCount() + size()) / 32;
  }

  /** The same with another of its optima. */
  Piece with(BitSet optimum) {
    return new Piece(cover, vertices, optimum);
  }

  /** Whether some set does without these columns. */
  boolean canDoWithout(BitSet columns) {
    return cover.isCoveredBy(IntStream.range(0, size()).filter(c -> !columns.get(c)).toArray());
  }

  /** The cover in which a set must hold the fixed columns that are wanted, and needs no others. */
  Cover restricted(BitSet fixed, BitSet wanted) {
    if (fixed.isEmpty()) {
      return cover;
    }
    CoverBuilder rows = Cover.builder(size());
    for (int row = 0; row < cover.rowCount(); row++) {
      for (int i = cover.rowStart(row); i < cover.rowStart(row + 1); i++) {
        if (!fixed.get(cover.columnAt(i)) || wanted.get(cover.columnAt(i))) {
          rows.add(cover.columnAt(i));
        }
      }
      rows.endRow();
    }
    fixed.stream().filter(wanted::get).forEach(rows::addRow);
    return rows.build().withCostsOf(cover);
  }

  /** Splits the optima that agree with the known one on some columns. */
  Split split(BitSet fixed, Run run) {
    run.tick(4 * steps());
    Stage stage =
        new CoverReducer(Stage.of(restricted(fixed, best)), TieRules.ALL, run.aside(Long.MAX_VALUE))
            .reduce();
    BitSet placed = bits(stage.selected());
    List<Piece> pieces = new ArrayList<>();
    for (Part part : Part.split(stage.kernel())) {
      int[] columns = IntStream.of(part.originals()).map(stage::original).toArray();
      IntStream.of(columns).forEach(placed::set);
      pieces.add(part(part.cover(), columns));
    }
    for (int c = 0; c < size(); c++) {
      if (cover.cost(c) == 0 && !placed.get(c) && !fixed.get(c)) {
        pieces.add(part(Cover.of(1).withCosts(0), c));
      }
    }
    return new Split(IntStream.of(stage.selected()).map(c -> vertices[c]).toArray(), pieces);
  }

  private Piece part(Cover part, int... columns) {
    BitSet optimum = new BitSet();
    for (int c = 0; c < columns.length; c++) {
      optimum.set(c, best.get(columns[c]));
    }
    return new Piece(part, IntStream.of(columns).map(c -> vertices[c]).toArray(), optimum);
  }
}
