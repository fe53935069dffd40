package org.domset.io.edges;

import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;

/**
 * Two columns as the ends of edges, and what their cells say for that. The ends of a network share
 * labels, and they make fewer loops and repeated edges than two unrelated columns do by chance. One
 * point is meant to make a reading about e times as likely.
 */
final class Pair {
  private static final double FOR_ALL_SHARED = 6;
  private static final double MOST_FOR_RARITY = 4;

  /** Most networks have no loop at all, and no repeated edge. */
  private static final double FOR_THE_FIRST_FLAW = -2;

  final Column from;
  final Column to;

  /** How many labels are in both columns. */
  final int shared;

  /** How many rows have the same label twice. */
  final int loops;

  /** Whether it has no loop and no repeated edge. */
  final boolean isSimple;

  final double points;

  Pair(Column from, Column to) {
    this.from = from;
    this.to = to;
    int rows = from.codes.length;
    int common = 0;
    double loopsByChance = 0;
    for (Int2IntMap.Entry label : from.counts.int2IntEntrySet()) {
      int others = to.counts.get(label.getIntKey());
      common += others > 0 ? 1 : 0;
      loopsByChance += (double) label.getIntValue() * others / rows;
    }
    shared = common;
    Long2IntOpenHashMap edges = new Long2IntOpenHashMap(rows);
    int same = 0;
    long repeats = 0;
    for (int row = 0; row < rows; row++) {
      int u = from.codes[row];
      int v = to.codes[row];
      if (u != Column.MISSING && v != Column.MISSING) {
        same += u == v ? 1 : 0;
        repeats += edges.addTo(edge(u, v), 1);
      }
    }
    loops = same;
    isSimple = loops == 0 && repeats == 0;
    double repeatsByChance = from.sameness * to.sameness * rows * (rows - 1) / 2;
    double forLoops = rarity(loops, loopsByChance);
    boolean rareLabels = !from.common && !to.common && forLoops >= 0;
    double forSharing =
        FOR_ALL_SHARED * (overlap() + Math.sqrt(overlap())) / 2
            + (rareLabels ? Math.min(Math.log1p(shared), 2 * FOR_ALL_SHARED * overlap()) : 0);
    double forRepeats =
        rarity(repeats, repeatsByChance) + Math.log((edges.size() + 1.0) / (rows + 1)) / 2;
    double forShape = isMostlyLoops() ? -4 : isSimple && isListedBothWays(edges) ? 3 : 0;
    // Long ids look like timestamps, but recur in the other column.
    double forTimes = overlap() > 0.2 ? 0 : (from.timestamps ? -3 : 0) + (to.timestamps ? -3 : 0);
    points = from.points + to.points + forSharing + forLoops + forRepeats + forShape + forTimes;
  }

  /** How many labels the two columns have together. */
  int labels() {
    return from.labels() + to.labels() - shared;
  }

  /** The share of the labels that are in both columns. */
  double overlap() {
    return (double) shared / Math.max(1, labels());
  }

  /** Whether they share texts, which unlike small numbers does not happen by chance. */
  boolean sharesTexts() {
    return shared > 0 && !from.numbers && !to.numbers && !from.measures && !to.measures;
  }

  boolean isMostlyLoops() {
    return 4 * loops > 3 * from.codes.length;
  }

  /** Whether one of its columns could number the rows. */
  boolean rises() {
    return from.rises || to.rises;
  }

  /** Whether it has few values, and nearly always the same in both columns: a layer, a class. */
  boolean isLayers() {
    return isMostlyLoops() && 3 * labels() <= from.codes.length;
  }

  /** Whether one column has numbers and the other texts. */
  boolean isUnlike() {
    return shared == 0 && from.numbers != to.numbers;
  }

  /** Whether it has a column of the other. */
  boolean touches(Pair other) {
    return has(other.from) || has(other.to);
  }

  /** Whether it is the other under new labels, or with a copy of one column. */
  boolean isSameGraph(Pair other) {
    if (touches(other)) {
      return (from.isCopyOf(other.from) && to.isCopyOf(other.to))
          || (from.isCopyOf(other.to) && to.isCopyOf(other.from));
    }
    return labels() == other.labels() && shared > 0 && determines(other);
  }

  /** Whether it only tells of the other's vertices, as their names or classes do. */
  boolean describes(Pair other) {
    return !touches(other) && other.determines(this);
  }

  boolean has(Column column) {
    return from == column || to == column;
  }

  /** Whether, nearly wherever a label stands here, the same cell stands in the other pair. */
  boolean determines(Pair other) {
    Int2IntOpenHashMap image = new Int2IntOpenHashMap();
    int checked = 0;
    int clashes = 0;
    for (Column[] side : new Column[][] {{from, other.from}, {to, other.to}}) {
      for (int row = 0; row < from.codes.length; row++) {
        int label = side[0].codes[row];
        int cell = side[1].codes[row];
        if (label != Column.MISSING && cell != Column.MISSING) {
          checked += image.containsKey(label) ? 1 : 0;
          clashes += image.computeIfAbsent(label, unused -> cell) == cell ? 0 : 1;
        }
      }
    }
    return 50 * clashes <= checked && (shared > 0 || labels() == other.labels());
  }

  /** The points for seeing so few of a flaw, where chance makes a Poisson number of them. */
  private static double rarity(long seen, double byChance) {
    if (seen == 0) {
      return Math.min(byChance, MOST_FOR_RARITY);
    }
    double surprise = seen < byChance ? byChance - seen + seen * Math.log(seen / byChance) : 0;
    return Math.min(FOR_THE_FIRST_FLAW + surprise, MOST_FOR_RARITY);
  }

  private static boolean isListedBothWays(Long2IntOpenHashMap edges) {
    return edges.size() > 2
        && edges
            .keySet()
            .longStream()
            .allMatch(edge -> edges.containsKey(Long.rotateLeft(edge, Integer.SIZE)));
  }

  private static long edge(int u, int v) {
    return (long) u << Integer.SIZE | v;
  }
}
