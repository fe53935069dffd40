package org.domset.solve.portfolio;

import org.domset.solve.search.Regions;
import org.domset.solve.search.ComponentSearch;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.Queue;
import java.util.Objects;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.DoubleAdder;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.domset.cover.Cover;
import org.domset.run.Run;
import org.domset.solve.Incumbent;
import org.domset.solve.backend.MaxSat;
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

/**
 * The methods of the exact solver for one component, in the order that its structure suggests.
 *
 * @param search finds small sets
 * @param nested whether the component is part of a {@link Subproblem}, which has none of its own
 */
record ExactMethods(BiConsumer<Incumbent, Run> search, boolean nested) implements Phase.Methods {
  /** A cover with fewer columns is most likely narrow, whatever its rows look like. */
  private static final int LEAST_COLUMNS_TO_HUNT_FIRST = 150;

  /** A search that has not closed the gap in so many seconds becomes a long shot. */
  private static final double PATIENCE_FOR_SETS = 10;

  /** A search is gaining for so many seconds, and for twice the time that its last gain took. */
  private static final double FIRST_PATIENCE = 0.3;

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
    List<Method> methods = new ArrayList<>(cliques(component, bytes, run));
    methods.add(new LinearBound(component));
    methods.add(tables);
    methods.add(new SetSearch(component, tables, bitsets));
    methods.add(bitsets);
    methods.add(new Branching(component, bytes / 4));
    if (!nested) {
      Hubs.of(component, subproblems(bytes)).ifPresent(methods::add);
      if (!Boolean.getBoolean("norg")) methods.add(new RowGeneration(component, search, subproblems(bytes)));
    }
    if (Boolean.getBoolean("maxsat")) methods.add(new MaxSat(component));
    boolean huntFirst = cover.columnCount() >= LEAST_COLUMNS_TO_HUNT_FIRST && isMostlyPairs(cover);
    methods.add(methods.indexOf(huntFirst ? tables : bitsets), new PackingHunt(component));
    return methods;
  }

  List<Method> cliques(Incumbent component, long bytes, Run run) {
    return List.copyOf(CliqueSearch.of(component, subproblems(bytes), !nested).stream().toList());
  }

  Subproblem.Maker subproblems(long bytes) {
    Phase phase = new Phase("", Pace.UNTIL_PROVED, new ExactMethods(search, true));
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

  /** The search for sets, which is promising where the bound is unlikely to rise. */
  private final class SetSearch implements Method {
    private final Incumbent component;
    private final ParetoTables tables;
    private final BitsetSearch bitsets;

    /** One search for each thread that has worked here. */
    private final Queue<ComponentSearch> idle = new ConcurrentLinkedQueue<>();

    private final DoubleAdder seconds = new DoubleAdder();

    /** How many of those had passed at the last gain. */
    private volatile double lastGain;

    SetSearch(Incumbent component, ParetoTables tables, BitsetSearch bitsets) {
      this.component = component;
      this.tables = tables;
      this.bitsets = bitsets;
    }

    @Override
    public Outlook outlook() {
      boolean hasItsBound = nested && tables.outlook() == Outlook.IDLE && !tables.canFinish();
      // The bitset search can hardly ever refute two more sizes, so only a smaller set would help.
      boolean isTooFar =
          bitsets.outlook() == Outlook.PROMISING && component.size() - component.lowerBound() > 1;
      if ((hasItsBound || isTooFar) && seconds.sum() < PATIENCE_FOR_SETS) {
        return Outlook.PROMISING;
      }
      return seconds.sum() < FIRST_PATIENCE + 2 * lastGain ? Outlook.GAINING : Outlook.LONG_SHOT;
    }

    /** Each proof is quicker from a good set, but a set of a few columns is found at once. */
    @Override
    public Terms terms() {
      return new Terms(bitsets.outlook() == Outlook.IDLE ? 0.12 : 0.03, 0, Threads.SHARED);
    }

    @Override
    public void advance(Run run) {
      ComponentSearch own = Objects.requireNonNullElseGet(idle.poll(), () -> new ComponentSearch(component, run));
      int before = component.size();
      own.advance(run);
      idle.add(own);
      seconds.add(run.secondsUsed());
      lastGain = component.size() < before ? seconds.sum() : lastGain;
    }
  }
}
