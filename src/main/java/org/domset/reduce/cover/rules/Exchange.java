package org.domset.reduce.cover.rules;

import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import java.util.ArrayList;
import java.util.List;
import org.domset.reduce.CoverState;
import org.domset.reduce.Lifting;
import org.domset.reduce.chain.Cases;
import org.domset.reduce.cover.Trigger;

/**
 * Looks at a <em>window</em> of columns. A row is <em>enclosed</em> if all its columns lie there.
 *
 * <p>The column form drops v if each set S in the window that holds v and hits the enclosed rows
 * can be exchanged for a set without v that is no dearer and hits all rows that S hits. Safe
 * because the part of any solution in the window is such an S.
 *
 * <p>The row form drops an enclosed row r if each S that misses r but hits the other enclosed rows
 * can be exchanged in the same way for a set that hits r. Safe because lifting makes that exchange.
 *
 * <p>The effort for a window is limited, and one of a shape that failed is not tried again.
 */
public final class Exchange extends LibraryRule {
  /** The window is tested at each of these sizes. A small one gives the simpler reason. */
  public static final IntList LIMITS = IntList.of(6, 10, 14, 20);

  /** Beyond this, the shapes that failed are forgotten. They take 16 bytes each. */
  private static final int MOST_SHAPES = 3_000_000;

  /** What the rule keeps during one reduction. */
  private static final class Memory {
    final Window window = new Window();
    final ExchangeSearch search = new ExchangeSearch(window);
    final LongOpenHashSet failed = new LongOpenHashSet();
  }

  @Override
  public boolean takesCosts() {
    return true;
  }

  @Override
  public Trigger trigger() {
    return Trigger.EVERY_COLUMN;
  }

  @Override
  public boolean yields() {
    return true;
  }

  @Override
  public boolean isCostly() {
    return true;
  }

  @Override
  public void applyAt(CoverState cover, int v) {
    Memory memory = cover.memory(Memory.class, Memory::new);
    Window window = memory.window;
    boolean goOn = cover.columnSize(v) > 0 && window.start(cover, v);
    for (int i = 0; goOn && i < LIMITS.size(); i++) {
      if (window.grow(cover, LIMITS.getInt(i)) && !memory.failed.contains(window.shape())) {
        goOn = !dropsColumn(cover, memory) && !dropsRow(cover, memory);
        if (memory.failed.size() >= MOST_SHAPES) {
          memory.failed.clear();
        }
        if (goOn) {
          memory.failed.add(window.shape());
        }
      }
    }
    cover.run().tick(window.rowCount / 8 + memory.search.takeSteps() / 8);
  }

  private static boolean dropsColumn(CoverState cover, Memory memory) {
    int v = memory.window.columns[0];
    boolean spared = memory.search.sparesColumn();
    if (spared) {
      explain(cover, memory, "A set that holds {v} can do as well without it", "{v}");
      cover.role("v", v).dropColumn(v);
    }
    return spared;
  }

  /** Tries the enclosed rows of the window's first column. */
  private static boolean dropsRow(CoverState cover, Memory memory) {
    Window window = memory.window;
    for (long rest = window.rowsOf[0] & window.enclosed; rest != 0; rest &= rest - 1) {
      int row = Long.numberOfTrailingZeros(rest);
      if (memory.search.sparesRow(row)) {
        if (memory.search.exchanges.isEmpty()) {
          cover.because("Whatever hits the other rows also hits the row {r}: drop it.");
        } else {
          explain(cover, memory, "A set that misses the row {r} can be made to hit it", "{r}");
          cover.lift(0, lifting(memory, row));
        }
        cover.rowRole("r", window.rows[row]).dropRow(window.rows[row]);
        return true;
      }
    }
    return false;
  }

  /** Gives the reason, with the first exchange as an example. */
  private static void explain(CoverState cover, Memory memory, String claim, String dropped) {
    IntList exchanges = memory.search.exchanges;
    int cases = exchanges.size() / 2;
    int old = exchanges.getInt(0);
    int replacement = exchanges.getInt(1);
    String how = cases == 1 ? ": it can" : ". In the first of " + cases + " cases, it can";
    cover
        .because(claim + how + " exchange {out} for {in}. Drop " + dropped + ".")
        .role("out", memory.window.columnsIn(old & ~replacement))
        .role("in", memory.window.columnsIn(replacement & ~old));
    if ((old & replacement) != 0) {
      cover.role("stays", memory.window.columnsIn(old & replacement));
    }
  }

  /**
   * A set that hits the row stays as it is. Any other holds one of the sets that were exchanged.
   */
  private static Lifting lifting(Memory memory, int row) {
    Window window = memory.window;
    IntList exchanges = memory.search.exchanges;
    int[] none = {};
    List<Cases.Case> cases = new ArrayList<>();
    for (int column : window.columnsIn(window.columnsOf[row])) {
      cases.add(new Cases.Case(new int[] {column}, none, none));
    }
    for (int i = 0; i < exchanges.size(); i += 2) {
      int[] old = window.columnsIn(exchanges.getInt(i));
      cases.add(new Cases.Case(old, old, window.columnsIn(exchanges.getInt(i + 1))));
    }
    return new Cases(cases);
  }
}
