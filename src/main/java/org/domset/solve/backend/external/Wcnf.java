package org.domset.solve.backend.external;

import java.io.IOException;
import java.util.stream.IntStream;
import org.domset.cover.Cover;

/**
 * Writes a cover as a partial MaxSAT formula. Column c is variable c + 1. Each row is a hard
 * clause, and each variable has a soft clause against it that weighs its cost, unless that is 0.
 */
public final class Wcnf {
  /** The two forms of the WCNF format. */
  public enum Dialect {
    /** No header; hard clauses begin with {@code h}. The MaxSAT Evaluation uses it since 2022. */
    NEW,
    /** A {@code p wcnf} header, whose last number is the weight that marks hard clauses. */
    OLD
  }

  private Wcnf() {}

  /** Writes the hard clauses in the order of the rows, then the soft ones. */
  public static void write(Cover cover, Appendable out, Dialect dialect) throws IOException {
    String hard = "h";
    if (dialect == Dialect.OLD) {
      hard = Long.toString(IntStream.of(cover.costs()).asLongStream().sum() + 1);
      long clauses =
          cover.rowCount() + IntStream.of(cover.costs()).filter(cost -> cost > 0).count();
      out.append("p wcnf " + cover.columnCount() + " " + clauses + " " + hard + "\n");
    }
    StringBuilder line = new StringBuilder();
    for (int row = 0; row < cover.rowCount(); row++) {
      line.setLength(0);
      line.append(hard);
      for (int i = 0; i < cover.rowSize(row); i++) {
        line.append(' ').append(cover.columnOf(row, i) + 1);
      }
      out.append(line.append(" 0\n"));
    }
    for (int column = 0; column < cover.columnCount(); column++) {
      if (cover.cost(column) > 0) {
        out.append(cover.cost(column) + " -" + (column + 1) + " 0\n");
      }
    }
  }
}
