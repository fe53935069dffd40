package org.domset.solve.portfolio;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.domset.cover.Cover;
import org.domset.run.Run;
import org.domset.solve.Incumbent;
import org.domset.solve.exact.RowGeneration;
import org.domset.solve.exact.Subproblem;
import org.domset.solve.exact.WordSearch;
import org.domset.solve.exact.bitset.BitsetSearch;
import org.domset.solve.exact.branch.Branching;
import org.domset.solve.exact.branch.Hubs;
import org.domset.solve.exact.branch.LinearBound;
import org.domset.solve.exact.clique.CliqueSearch;
import org.domset.solve.exact.tables.ParetoTables;
import org.domset.solve.exact.tight.PackingHunt;
import org.domset.solve.schedule.Method;
import org.domset.solve.schedule.Pace;
import org.domset.solve.schedule.Phase;
import org.domset.solve.search.Regions;

/**
 * The methods of the exact solver for one component, in the order that its structure suggests.
 *
 * @param searches makes a search for small sets
 * @param nested whether the component is part of a {@link Subproblem}, which has none of its own
 */
record ExactMethods(BiFunction<Incumbent, Run, Method> searches, boolean nested)
    implements Phase.Methods {
  /** A cover with fewer columns is most likely narrow, whatever its rows look like. */
  private static final int LEAST_COLUMNS_TO_HUNT_FIRST = 150;

  @Override
  public List<Method> of(Incumbent component, long bytes, Run run) {
    Cover cover = component.cover();
    if (cover.columnCount() <= WordSearch.MOST_COLUMNS) {
      WordSearch.solve(component, run.sliceOfSteps(10L * cover.columnCount()));
    }
    if (component.isOptimal()) {
      return List.of();
    }
    // A subproblem is a mixture of easy parts, on which the tables' bound is usually tight.
    ParetoTables tables = new ParetoTables(component, ParetoTables.Limits.of(bytes), nested);
    if (Regions.hasLongBorders(cover, run)) {
      tables.expectWide();
    }
    BitsetSearch bitsets = new BitsetSearch(component);
    List<Method> methods =
        new ArrayList<>(cover.hasCosts() ? List.of() : cliques(component, bytes, run));
    methods.add(new LinearBound(component));
    methods.add(tables);
    methods.add(new SetSearch(component, this, tables, bitsets));
    methods.add(bitsets);
    methods.add(new Branching(component, bytes / 4));
    if (!nested) {
      Hubs.of(component, subproblems(bytes)).ifPresent(methods::add);
      methods.add(new RowGeneration(component, this::search, subproblems(bytes)));
    }
    if (cover.hasCosts()) {
      return methods;
    }
    boolean huntFirst = cover.columnCount() >= LEAST_COLUMNS_TO_HUNT_FIRST && isMostlyPairs(cover);
    methods.add(methods.indexOf(huntFirst ? tables : bitsets), new PackingHunt(component));
    return methods;
  }

  private void search(Incumbent incumbent, Run run) {
    searches.apply(incumbent, run).advance(run);
  }

  List<Method> cliques(Incumbent component, long bytes, Run run) {
    return List.copyOf(CliqueSearch.of(component, subproblems(bytes), !nested).stream().toList());
  }

  Subproblem.Maker subproblems(long bytes) {
    Phase phase = new Phase("", Pace.UNTIL_PROVED, new ExactMethods(searches, true));
    return (incumbent, run) -> new Subproblem(incumbent, phase, bytes / 2, run);
  }

  /** Whether most columns lie in a row of two, as in an encoded formula. */
  private static boolean isMostlyPairs(Cover cover) {
    long paired =
        IntStream.range(0, cover.columnCount())
            .filter(c -> IntStream.of(cover.rowsOf(c)).anyMatch(row -> cover.rowSize(row) == 2))
            .count();
    return 2 * paired > cover.columnCount();
  }
}
