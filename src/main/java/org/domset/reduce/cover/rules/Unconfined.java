package org.domset.reduce.cover.rules;

import org.domset.reduce.CoverState;
import org.domset.reduce.cover.Trigger;

/**
 * Supposes that no smallest set holds column v, and selects v if that leads to a contradiction.
 * This is the rule of Xiao and Nagamochi for vertex cover, extended to rows of any size.
 *
 * <p>Columns that no smallest set holds are <em>out</em>; at first that is v. If all columns of a
 * row but u are out, u is <em>forced</em>. Try to swap u for a column s of that row. If s and the
 * other forced columns hit all rows of u, the swap gives a smallest set with s: a contradiction. If
 * they hit all but one, then u alone must hit that one, so its other columns are out too.
 */
public final class Unconfined extends LibraryRule {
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
    Supposition supposition = cover.memory(Supposition.class, Supposition::new);
    boolean fails = supposition.fails(cover, v);
    cover.run().tick(supposition.work >> 6);
    if (fails) {
      int[] others = supposition.out.subList(1, supposition.out.size()).toIntArray();
      String also = others.length == 0 ? "" : " Then these are out too: {out}.";
      cover.because(
          "Suppose that no smallest solution holds {v}."
              + also
              + " These are forced into each: {forced}. But {spare} could be exchanged for a column that is out, which is a contradiction: select {v}.",
          v,
          supposition.swapped);
      cover.role("forced", supposition.forced.toIntArray());
      if (others.length > 0) {
        cover.role("out", others);
      }
      cover.select(v);
    }
  }
}
