package org.domset.solve.exact.clique;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.domset.cover.Completion;
import org.domset.cover.Cover;
import org.domset.cover.CoverBuilder;
import org.domset.cover.Flags;
import org.domset.cover.PairGraph;
import org.domset.run.Run;
import org.domset.solve.Incumbent;
import org.domset.solve.exact.Subproblem;
import org.domset.solve.schedule.Method;
import org.jspecify.annotations.Nullable;

/**
 * Solves a cover that has a small, dense <em>core</em> of columns joined by rows of two.
 *
 * <p>The core columns that a set leaves out are an independent set of that graph. If the core is
 * the whole cover, a largest one is the answer. Otherwise the <em>outer</em> rows, which have no
 * core column, are solved apart, and the two optima add up to a lower bound. The remaining rows
 * <em>link</em> the two. Then each independent set that could still win is tried, largest first,
 * with the links that it leaves unhit added to the outer rows.
 *
 * <p>Time is exponential in the size of the independent sets, so the denser the core the better.
 */
public final class CliqueSearch implements Method {
  static final String NAME = "clique search";

  private static final int MOST_COLUMNS = 2000;
  private static final int LEAST_CORE_DEGREE = 12;
  private static final int MOST_REMEMBERED = 10_000;
  private static final int MOST_OPTIMA = 64;
  private static final double SECONDS_TO_PROBE = 0.6;

  private final Incumbent incumbent;
  private final Cover cover;
  private final Subproblem.Maker subproblems;
  private final int[] core;
  private final boolean[] inCore;
  private final int[][] graph;
  private final IntArrayList outerRows = new IntArrayList();
  private final IntArrayList links = new IntArrayList();

  /** For lists of links that were tried, how many columns they add to the outer rows at least. */
  private final Map<IntArrayList, Integer> extras = new HashMap<>();

  private final List<int[]> outerOptima = new ArrayList<>();

  /** The outer rows with these links are being solved; that goes on in the next turn. */
  private IntArrayList pendingLinks = new IntArrayList();

  private @Nullable Subproblem pending;
  private int[] largest = {};
  private boolean largestIsProved;

  private CliqueSearch(
      Incumbent incumbent, int[] core, int[][] neighbours, Subproblem.Maker subproblems) {
    this.incumbent = incumbent;
    this.cover = incumbent.cover();
    this.core = core;
    this.subproblems = subproblems;
    inCore = Flags.of(cover.columnCount(), core);
    graph = new int[core.length][];
    for (int i = 0; i < core.length; i++) {
      IntStream others = Arrays.stream(neighbours[core[i]]).filter(column -> inCore[column]);
      graph[i] = others.map(column -> Arrays.binarySearch(core, column)).toArray();
    }
    for (int row = 0; row < cover.rowCount(); row++) {
      int inside = 0;
      for (int i = 0; i < cover.rowSize(row); i++) {
        inside += inCore[cover.columnOf(row, i)] ? 1 : 0;
      }
      if (inside == 0) {
        outerRows.add(row);
      } else if (inside != 2 || cover.rowSize(row) != 2) {
        links.add(row);
      }
    }
  }

  /** The search on the given core, which is a sorted list of columns. */
  public static CliqueSearch on(Incumbent incumbent, int[] core, Subproblem.Maker subproblems) {
    return new CliqueSearch(incumbent, core, PairGraph.of(incumbent.cover()), subproblems);
  }

  /** The search, for a small graph or, if {@code linked}, a small, dense core with few links. */
  public static Optional<CliqueSearch> of(
      Incumbent incumbent, Subproblem.Maker subproblems, boolean linked) {
    Cover cover = incumbent.cover();
    int edges = PairGraph.edgeCount(cover);
    boolean isGraph = edges == cover.rowCount() && cover.columnCount() <= MOST_COLUMNS;
    if (!isGraph && (!linked || edges < LEAST_CORE_DEGREE * LEAST_CORE_DEGREE)) {
      return Optional.empty();
    }
    int[][] neighbours = PairGraph.of(cover);
    int[] core =
        IntStream.range(0, cover.columnCount())
            .filter(column -> isGraph || neighbours[column].length >= LEAST_CORE_DEGREE)
            .toArray();
    if (core.length == 0 || core.length > MOST_COLUMNS) {
      return Optional.empty();
    }
    CliqueSearch search = new CliqueSearch(incumbent, core, neighbours, subproblems);
    int coreRows = cover.rowCount() - search.outerRows.size() - search.links.size();
    boolean fits =
        search.links.size() <= coreRows / 4 && search.density() >= (isGraph ? 0.02 : 0.1);
    return fits ? Optional.of(search) : Optional.empty();
  }

  @Override
  public Outlook outlook() {
    // A random graph's independent sets have about 2 ln(degree) / density vertices.
    boolean shallow = core.length <= 260 || density() * 3000 >= core.length;
    return shallow ? Outlook.PROMISING : Outlook.LONG_SHOT;
  }

  @Override
  public void advance(Run run) {
    IndependentSets sets = new IndependentSets(graph);
    if (!largestIsProved) {
      findLargest(sets, run);
    }
    if (!largestIsProved || (outerOptima.isEmpty() && !solveOuter(run))) {
      return;
    }
    int base = core.length + outerOptima.get(0).length;
    for (int size = largest.length; size >= 0 && !incumbent.isOptimal(); size--) {
      incumbent.raiseLowerBound(Math.min(incumbent.size(), base - size), NAME);
      if (!tryAll(sets, size, base, false, run) || !tryAll(sets, size, base, true, run)) {
        return;
      }
    }
    incumbent.raiseLowerBound(incumbent.size(), NAME);
  }

  private double density() {
    long ends = Arrays.stream(graph).mapToLong(list -> list.length).sum();
    return (double) ends / core.length / core.length;
  }

  private void findLargest(IndependentSets sets, Run run) {
    boolean[] member = Flags.of(cover.columnCount(), incumbent.columns());
    int[] leftOut = IntStream.range(0, core.length).filter(i -> !member[core[i]]).toArray();
    largest = leftOut.length > largest.length ? leftOut : largest;
    largestIsProved =
        sets.list(
            largest.length + 1,
            set -> {
              largest = set;
              return set.length + 1;
            },
            run);
    int[] outer = Arrays.stream(incumbent.columns()).filter(column -> !inCore[column]).toArray();
    offer(largest, outer);
  }

  /** Tries the independent sets of a size: against known outer sets only, or by solving anew. */
  private boolean tryAll(IndependentSets sets, int size, int base, boolean anew, Run run) {
    boolean[] failed = {false};
    return incumbent.isOptimal()
        || (sets.list(
                size,
                set -> {
                  failed[0] |= set.length == size && !tryOne(set, base - size, anew, run);
                  return failed[0] || incumbent.isOptimal() ? core.length + 1 : size;
                },
                run)
            && !failed[0]);
  }

  /** Offers the best set that leaves out just these core columns. False if the run ended. */
  private boolean tryOne(int[] leftOut, int bound, boolean anew, Run run) {
    boolean[] member = Flags.of(cover.columnCount(), coreWithout(leftOut));
    IntArrayList unhit = new IntArrayList();
    run.tick(1 + links.size() / 8);
    for (int row : links) {
      int[] columns = cover.columnsOf(row);
      if (Arrays.stream(columns).noneMatch(column -> member[column])) {
        if (Arrays.stream(columns).allMatch(column -> inCore[column])) {
          return true;
        }
        unhit.add(row);
      }
    }
    for (int[] outer : outerOptima) {
      if (unhit.intStream().allMatch(row -> hits(outer, row))) {
        offer(leftOut, outer);
        return true;
      }
    }
    for (int i = 0; anew && i < unhit.size() && bound + knownExtra(unhit) < incumbent.size(); i++) {
      probe(unhit.getInt(i), run);
    }
    if (!anew || bound + knownExtra(unhit) >= incumbent.size()) {
      return true;
    }
    return solveLinked(leftOut, unhit, bound, run);
  }

  /** A link that comes up again gets a short try alone, as its cost may rule out many sets. */
  private void probe(int link, Run run) {
    IntArrayList alone = IntArrayList.of(link);
    if (run.isOver()
        || extras.containsKey(alone)
        || extras.keySet().stream().noneMatch(tried -> tried.contains(link))
        || outerOptima.stream().anyMatch(outer -> hits(outer, link))) {
      return;
    }
    int least = outerOptima.get(0).length;
    Subproblem linked = subproblems.of(outerWith(alone), run);
    if (linked.solve(least + 1, run.slice(1, SECONDS_TO_PROBE)) || !run.isOver()) {
      extras.put(alone, linked.incumbent().lowerBound() - least);
    }
  }

  private boolean solveLinked(int[] leftOut, IntArrayList unhit, int bound, Run run) {
    int least = outerOptima.get(0).length;
    Subproblem linked = pendingWith(unhit, run);
    boolean settled = linked.solve(least + incumbent.size() - bound, run);
    int[] outer = sortedSet(linked);
    offer(leftOut, outer);
    if (settled && extras.size() < MOST_REMEMBERED) {
      extras.put(unhit, linked.incumbent().lowerBound() - least);
    }
    if (outer.length == least && outerOptima.size() < MOST_OPTIMA) {
      outerOptima.add(outer);
    }
    return settled;
  }

  /** How many outer columns these links are known to add, because some of them do. */
  private int knownExtra(IntArrayList unhit) {
    int most = 0;
    for (Map.Entry<IntArrayList, Integer> entry : extras.entrySet()) {
      most = unhit.containsAll(entry.getKey()) ? Math.max(most, entry.getValue()) : most;
    }
    return most;
  }

  /** Finds a smallest set for the outer rows alone; says whether that worked. */
  private boolean solveOuter(Run run) {
    Subproblem alone = pendingWith(new IntArrayList(), run);
    Incumbent outer = alone.incumbent();
    outer.offer(Completion.complete(outer.cover(), incumbent.columns()), NAME);
    boolean solved = alone.solve(Integer.MAX_VALUE, run);
    offer(largest, outer.columns());
    incumbent.raiseLowerBound(core.length - largest.length + outer.lowerBound(), NAME);
    if (solved) {
      outerOptima.add(sortedSet(alone));
    }
    return solved;
  }

  private Subproblem pendingWith(IntArrayList unhit, Run run) {
    if (pending == null || !pendingLinks.equals(unhit)) {
      pending = subproblems.of(outerWith(unhit), run);
      pendingLinks = unhit;
    }
    return pending;
  }

  private static int[] sortedSet(Subproblem subproblem) {
    return Arrays.stream(subproblem.incumbent().columns()).sorted().toArray();
  }

  private Incumbent outerWith(IntArrayList unhit) {
    CoverBuilder builder = Cover.builder(cover.columnCount());
    for (IntArrayList rows : List.of(outerRows, unhit)) {
      for (int row : rows) {
        builder.addRow(Arrays.stream(cover.columnsOf(row)).filter(c -> !inCore[c]).toArray());
      }
    }
    if (outerOptima.isEmpty()) {
      return Incumbent.of(builder.build(), incumbent.columns());
    }
    Incumbent outer = Incumbent.of(builder.build(), outerOptima.get(0));
    outer.raiseLowerBound(outerOptima.get(0).length + knownExtra(unhit), NAME);
    return outer;
  }

  private boolean hits(int[] sortedSet, int row) {
    return Arrays.stream(cover.columnsOf(row))
        .anyMatch(c -> Arrays.binarySearch(sortedSet, c) >= 0);
  }

  private void offer(int[] leftOut, int[] outer) {
    IntStream both = IntStream.concat(Arrays.stream(coreWithout(leftOut)), Arrays.stream(outer));
    incumbent.offer(Completion.complete(cover, both.toArray()), NAME);
  }

  private int[] coreWithout(int[] leftOut) {
    boolean[] out = Flags.of(core.length, leftOut);
    return IntStream.range(0, core.length).filter(i -> !out[i]).map(i -> core[i]).toArray();
  }
}
