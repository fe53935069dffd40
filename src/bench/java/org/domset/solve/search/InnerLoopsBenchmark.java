package org.domset.solve.search;

import java.util.Comparator;
import java.util.concurrent.TimeUnit;
import org.domset.Instance;
import org.domset.Pipeline;
import org.domset.cover.Completion;
import org.domset.cover.Cover;
import org.domset.cover.Flags;
import org.domset.graph.Generators;
import org.domset.graph.Graph;
import org.domset.run.Budget;
import org.domset.run.Run;
import org.domset.solve.Incumbent;
import org.domset.solve.search.Annealing.Cooling;
import org.domset.solve.search.fast.FastRandom;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The inner loops of the heuristic, each near a good set, as they run for most of a search. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Fork(1)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 3, time = 1)
public class InnerLoopsBenchmark {
  private static final int WINDOW_COLUMNS = 3000;

  /** The kernel of a street network, or a near-regular graph of that degree. */
  @Param({"road", "6", "40"})
  public String graph;

  private BestSet bestSet;
  private Run run;
  private FastRandom dice;
  private Thresholds thresholds;
  private SoftSet soft;
  private SwapSearch swaps;
  private Regions regions;
  private boolean[] nearby;

  /** Reduces the graph and anneals a first set. */
  @Setup(Level.Trial)
  public void findAGoodSet() {
    Graph input =
        graph.equals("road")
            ? Generators.roadLike(100_000, 1)
            : Generators.nearRegular(20_000, Integer.parseInt(graph), 1);
    Cover kernel = Pipeline.reduce(Instance.of(graph, input)).kernel();
    Cover cover =
        Incumbent.of(kernel).components().stream()
            .map(Incumbent::cover)
            .max(Comparator.comparingInt(Cover::columnCount))
            .orElseThrow();
    run = Run.start(Budget.unlimited());
    dice = new FastRandom(run);
    bestSet = new BestSet(cover, Completion.complete(cover), () -> 0, (set, by) -> {});
    Annealing.run(bestSet, run.slice(1, 0.5));
    Cooling cooling = Cooling.of(cover, (int) bestSet.cost());
    thresholds = new Thresholds(dice);
    thresholds.redraw(
        Thresholds.WORDS, cooling.worth(0.5), cooling.coldness(0.5) / cooling.worth(0.5));
    regions = new Regions(bestSet.cover, dice);
  }

  /** Starts each search afresh from that set. */
  @Setup(Level.Iteration)
  public void startSearches() {
    soft = new SoftSet(bestSet.cover, bestSet.members());
    swaps = new SwapSearch(bestSet.cover, bestSet.members(), SwapSearch.Style.WEIGHTS, run);
    for (int i = 0; i < bestSet.cover.columnCount(); i++) {
      swaps.move();
    }
    int[] current = Flags.listed(swaps.current().members());
    nearby = Flags.of(bestSet.cover.columnCount(), Completion.complete(bestSet.cover, current));
  }

  /** One swap. */
  @Benchmark
  public void swap() {
    swaps.move();
  }

  /** One sweep over all columns, halfway through the cooling. */
  @Benchmark
  public void sweep() {
    soft.sweep(0, soft.blockCount(), thresholds, dice.bits());
  }

  /** One recombination with a set that is one move per column away. */
  @Benchmark
  public long recombine() {
    return Recombination.merge(bestSet.cover, bestSet.members(), nearby);
  }

  /** Finding a region and cutting it out. */
  @Benchmark
  public long cutWindow() {
    return bestSet.cut(regions.next(WINDOW_COLUMNS)).cover.entryCount();
  }
}
