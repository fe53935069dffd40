package org.domset.solve.portfolio;

import java.util.List;
import org.domset.run.Run;
import org.domset.solve.Incumbent;
import org.domset.solve.Solver;
import org.domset.solve.backend.Ilp;
import org.domset.solve.backend.MaxSat;
import org.domset.solve.exact.bitset.BitsetSearch;
import org.domset.solve.exact.branch.Branching;
import org.domset.solve.exact.tables.ParetoTables;
import org.domset.solve.exact.tables.ParetoTables.Limits;
import org.domset.solve.exact.tight.PackingHunt;
import org.domset.solve.schedule.Pace;
import org.domset.solve.schedule.Phase;
import org.domset.solve.schedule.Portfolio;
import org.domset.solve.search.ComponentSearch;
import org.domset.solve.search.Regions;

/** The solvers that are lists of methods. docs/exact.md and docs/heuristic.md describe them. */
public final class Portfolios {
  /** With a larger component, a proof of all is unlikely, and a survey pays more. */
  private static final int MODERATE_COLUMNS = 12_000;

  /** After the survey, bounds that lie further apart are left to the search. */
  private static final int CLOSE_GAP = 60;

  /** After the proofs, the search needs this long for each column to get near its best. */
  private static final double SEARCH_SECONDS_PER_COLUMN = 5e-4;

  /** Without a limit on the budget, the search takes over after this long. */
  private static final double MOST_SECONDS_OF_PROOFS = 1800;

  private static final ExactMethods EXACT = new ExactMethods(ComponentSearch::new, false);

  private static final Phase SEARCH =
      new Phase("searching", Pace.FILLING, (c, bytes, run) -> List.of(new ComponentSearch(c, run)));

  /**
   * What it does not spend of its share, or of two minutes, is left to the search. With costs,
   * dives come close to the best set at once, and the search needs less.
   */
  private static final Phase SURVEY =
      new Phase("surveying", Pace.AT_ONCE, (c, bytes, run) -> List.of(new Survey(c, bytes)))
          .within(
              (components, run) ->
                  run.slice(components.get(0).cover().hasCosts() ? 0.8 : 0.45, 120));

  private static final Phase LIKELY_PROOFS =
      new Phase("proving", Pace.WHILE_PROMISING, EXACT).within(Portfolios::sparingTheSearch);

  /** What a single method gets before it starts. */
  private static final Phase SHORT_SEARCH = SEARCH.within((components, run) -> run.slice(0.1, 0.2));

  /** The solvers for everyday use. */
  public static final List<Solver> MAIN =
      List.of(
          new Portfolio("auto", true, Portfolios::auto),
          Portfolio.of("exact", Phase.proving(EXACT)),
          Portfolio.of("heuristic", SURVEY, SEARCH),
          Portfolio.of("maxsat", MaxSat.ALONE),
          Portfolio.of("ilp", Phase.proving((c, bytes, run) -> List.of(new Ilp(c)))));

  /** Methods of the exact solver on their own, to study where each wins. */
  public static final List<Solver> SINGLE_METHODS =
      List.of(
          single("tables", (c, bytes, run) -> List.of(new ParetoTables(c, Limits.of(bytes), true))),
          single("bitsets", (c, bytes, run) -> List.of(new BitsetSearch(c))).withoutCosts(),
          single("cliques", EXACT::cliques).withoutCosts(),
          single("packing", (c, bytes, run) -> List.of(new PackingHunt(c))).withoutCosts(),
          single("prices", (c, bytes, run) -> List.of(new Branching(c, bytes))));

  private Portfolios() {}

  private static List<Phase> auto(Incumbent kernel) {
    return kernel.components().stream().allMatch(c -> c.cover().columnCount() <= MODERATE_COLUMNS)
        ? List.of(LIKELY_PROOFS, SEARCH)
        : List.of(SURVEY, LIKELY_PROOFS.only(Portfolios::isClose), SEARCH);
  }

  private static Portfolio single(String name, Phase.Methods method) {
    return Portfolio.of(name, SHORT_SEARCH, Phase.proving(method));
  }

  /** A map is never close: the tables are its best chance, and they have had their turn. */
  private static boolean isClose(Incumbent component, Run run) {
    return component.gap() <= CLOSE_GAP && !Regions.isLikeAMap(component.cover(), run);
  }

  /** Keeps back what the search needs, but from 2 to 40 % of the time. */
  private static Run sparingTheSearch(List<Incumbent> components, Run run) {
    if (Double.isInfinite(run.secondsLeft())) {
      return run.slice(1, MOST_SECONDS_OF_PROOFS);
    }
    int columns = components.stream().mapToInt(c -> c.cover().columnCount()).sum();
    double wanted = SEARCH_SECONDS_PER_COLUMN * columns / run.secondsLeft();
    return run.slice(1 - Math.max(0.02, Math.min(0.4, wanted)));
  }
}
