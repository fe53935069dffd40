package org.domset.reduce.rules;

import java.util.List;
import org.domset.reduce.Rule;
import org.domset.reduce.cover.rules.ClauseGadget;
import org.domset.reduce.cover.rules.ColumnDominance;
import org.domset.reduce.cover.rules.Exchange;
import org.domset.reduce.cover.rules.Folding;
import org.domset.reduce.cover.rules.RowDominance;
import org.domset.reduce.cover.rules.Unconfined;
import org.domset.reduce.cover.rules.UnitRow;
import org.domset.reduce.shapes.Pieces;

/** Every rule that comes with domset. Names, {@code allRules()} and the safety test read it. */
public final class Registry {
  /** The rules on the graph that are not the paper's. They come last in each round. */
  public static final List<Rule> FURTHER_ON_GRAPH = List.of();

  /** The rules on the cover that are cheap enough for each subproblem of an exact method. */
  public static final List<Rule> CHEAP_ON_COVER =
      List.of(new UnitRow(), new RowDominance(), new ColumnDominance(), new Folding());

  /** The other rules on the cover. Each waits for those before it. */
  public static final List<Rule> FURTHER_ON_COVER =
      List.of(new ClauseGadget(), new Unconfined(), new Exchange());

  private Registry() {}

  /** One round of the paper, in its order. Two of the rules call the given exact method. */
  public static List<Rule> paper(Pieces.ExactMethod solver) {
    Rule twins = new RedundantTwins();
    return List.of(
        new CoveredLeaf(),
        new RuleOne(),
        twins,
        new VertexCover(),
        new LongPaths(),
        new Isolated(),
        new SubsetRule(),
        twins,
        new RedundantCover(),
        new ArticulationPoint(solver),
        new SubsetRuleTwo(),
        new SmallExact(solver));
  }
}
