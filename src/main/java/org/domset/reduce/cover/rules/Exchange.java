package org.domset.reduce.cover.rules;

import java.util.ArrayList;
import org.domset.reduce.chain.Cases;
import org.domset.reduce.CoverState;
import it.unimi.dsi.fastutil.ints.IntList;
import org.domset.reduce.Lifting;
import java.util.List;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import org.domset.reduce.cover.Trigger;
/**
 * Looks at a <em>window</em> of columns. A row is <em>inner</em> if all its columns lie there.
 *
 * <p>The column form drops v if each set S in the window that holds v and hits the inner rows can
 * be exchanged for a set without v that is no larger and hits all rows that S hits. Safe because
 * the part of any solution in the window is such an S.
 *
 * <p>The row form drops an inner row r if each S that misses r but hits the other inner rows can be
 * exchanged in the same way for a set that hits r. Safe because lifting makes that exchange.
 *
 * <p>The effort for a window is limited, and one of a shape that failed is not tried again.
 */
public final class Exchange extends LibraryRule {
  /** Beyond this, the shapes that failed are forgotten. They take 16 bytes each. */
  private static final int MOST_SHAPES = 3_000_000;

  private final int limit;

  /** What all forms of the rule keep during one reduction. */
  private static final class Memory {
    final Window window = new Window();
    final ExchangeSearch search = new ExchangeSearch(window);
    final LongOpenHashSet failed = new LongOpenHashSet();
  }

  /** The rule for windows of up to so many columns. */
  public Exchange(int limit) {
    this.limit = limit;
  }

  @Override
  public Trigger trigger() {
    return Trigger.EVERY_COLUMN;
  }

  @Override
  public boolean yields() {
    return true;
  }

  /** Tries to drop the column, and then each row that begins with it. */
  @Override
  public void applyAt(CoverState cover, int v) {
    Memory memory = cover.memory(Memory.class, Memory::new);
    Window window = memory.window;
    if (window.aroundColumn(cover, v, limit) && succeeds(cover, memory, false)) {
      explain(cover, memory, "A set that holds {v} can do as well without it", v);
      cover.dropColumn(v);
      return;
    }
    for (int i = cover.columnSize(v) <= Window.MOST_ROWS ? cover.columnSize(v) - 1 : -1; i >= 0; i--) {
      int row = cover.rowOf(v, i);
      if (cover.rowSize(row) < limit && cover.columnOf(row, 0) == v
          && window.aroundRow(cover, row, limit)
          && succeeds(cover, memory, true)) {
        explain(cover, memory, "A set that misses the row {r} can be made to hit it");
        cover.rowRole("r", row).lift(0, lifting(memory)).dropRow(row);
      }
    }
  }

  private static boolean succeeds(CoverState cover, Memory memory, boolean forRow) {
    long shape = memory.window.shape() + (forRow ? 1 : 0);
    cover.run().tick(memory.window.columnCount >> 2);
    if (memory.failed.contains(shape)) {
      return false;
    }
    boolean success = forRow ? memory.search.sparesRow() : memory.search.sparesColumn();
    cover.run().tick(memory.search.steps() >> 4);
    if (memory.failed.size() >= MOST_SHAPES) {
      memory.failed.clear();
    }
    if (!success) {
      memory.failed.add(shape);
    }
    return success;
  }

  /** Gives the reason, with one exchange as an example. */
  private static void explain(CoverState cover, Memory memory, String claim, int... roles) {
    IntList exchanges = memory.search.exchanges;
    if (exchanges.isEmpty()) {
      cover.because("Whatever hits the other rows here also hits the row {r}: drop it.");
      return;
    }
    int cases = exchanges.size() / 2;
    int old = exchanges.getInt(0);
    int replacement = exchanges.getInt(1);
    Window window = memory.window;
    String how = cases == 1 ? ": " : ". There are " + cases + " cases, of which this is one: ";
    cover
        .because(claim + how + "exchange {out} for {in}. Drop " + (roles.length > 0 ? "{v}." : "{r}."), roles)
        .role("out", window.columnsIn(old & ~replacement))
        .role("in", window.columnsIn(replacement & ~old));
    if ((old & replacement) != 0) {
      cover.role("stays", window.columnsIn(old & replacement));
    }
  }

  /** A set that hits the row stays as it is. Any other holds one of the sets that were exchanged. */
  private static Lifting lifting(Memory memory) {
    Window window = memory.window;
    IntList exchanges = memory.search.exchanges;
    int[] none = {};
    List<Cases.Case> cases = new ArrayList<>();
    for (int column : window.columnsIn(window.columnsOf[0])) {
      cases.add(new Cases.Case(new int[] {column}, none, none));
    }
    for (int i = 0; i < exchanges.size(); i += 2) {
      int[] old = window.columnsIn(exchanges.getInt(i));
      cases.add(new Cases.Case(old, old, window.columnsIn(exchanges.getInt(i + 1))));
    }
    return new Cases(cases);
  }
}
