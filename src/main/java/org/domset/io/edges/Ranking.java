package org.domset.io.edges;

import it.unimi.dsi.fastutil.objects.Object2IntMap;
import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.domset.io.table.ColumnNames;
import org.domset.io.table.EndNames;
import org.domset.io.table.EndNames.Match;
import org.domset.io.table.Sample;

/** All pairs of columns, by the points for their cells, their names and their places. */
final class Ranking {
  /** So many points ahead, a reading is some twenty times as likely as another. */
  static final double CLEAR_LEAD = 3;

  private static final double FOR_KNOWN_NAMES = 30;
  private static final double FOR_END_NAMES = 12;
  private static final double FOR_TWIN_NAMES = 5;

  /** The best first. */
  final List<Pair> pairs = new ArrayList<>();

  /** The first two columns. */
  final Pair customary;

  private final List<String> names;
  private final Map<Pair, Double> forNames = new HashMap<>();
  private final Map<Pair, Double> points = new HashMap<>();

  /** Ranks the pairs among two or more columns. The names are empty if there is no header. */
  Ranking(Sample sample, List<Integer> used, List<String> names) {
    this.names = names;
    Object2IntMap<String> dictionary = new Object2IntOpenHashMap<>();
    List<Column> columns =
        used.stream()
            .map(c -> new Column(sample, c, c < names.size() ? names.get(c) : "", dictionary))
            .toList();
    List<int[]> known = ColumnNames.ends(names);
    for (int i = 0; i < columns.size(); i++) {
      Column column = columns.get(i);
      for (Column later : columns.subList(i + 1, columns.size())) {
        boolean reversed =
            isAmong(known, later, column) || EndNames.match(later.name, column.name) != Match.NONE;
        pairs.add(reversed ? new Pair(later, column) : new Pair(column, later));
      }
    }
    customary = pairs.get(0);

    List<Pair> layers = pairs.stream().filter(Pair::isLayers).limit(1).toList();
    for (Pair pair : pairs) {
      boolean isKnown = isAmong(known, pair.from, pair.to);
      double named = isKnown && !isBelied(pair) ? FOR_KNOWN_NAMES : forWords(pair);
      double placed = layers.stream().mapToDouble(two -> besideLayers(pair, two)).sum();
      double counted = sample.isPath(pair.from.index, pair.to.index) ? 0 : forRowNumbers(pair);
      forNames.put(pair, named);
      points.put(pair, pair.points + named + placed + counted);
    }
    pairs.sort(Comparator.comparingDouble(pair -> -points(pair)));
  }

  double points(Pair pair) {
    return points.getOrDefault(pair, 0.0);
  }

  /** Whether the names of its columns speak for it. */
  boolean isNamed(Pair pair) {
    return forNames.getOrDefault(pair, 0.0) > 0;
  }

  private static boolean isAmong(List<int[]> known, Column from, Column to) {
    return known.stream().anyMatch(ends -> ends[0] == from.index && ends[1] == to.index);
  }

  /** A later column that counts up is seldom an end. */
  private double forRowNumbers(Pair pair) {
    if (pair == customary || !pair.rises()) {
      return 0;
    }
    return pair.to.rises && !customary.has(pair.to) ? -CLEAR_LEAD : -CLEAR_LEAD / 2;
  }

  private double forWords(Pair pair) {
    String from = pair.from.name;
    String to = pair.to.name;
    Match match = EndNames.match(from, to);
    if (match == Match.NONE
        || pair.from.measures
        || (pair.from.years && pair.to.years)
        || EndNames.isMeasure(from)
        || EndNames.isSeries(from, to, names)) {
      return 0;
    }
    return match == Match.ENDS ? FOR_END_NAMES : FOR_TWIN_NAMES;
  }

  /** Whether well-known names mean something else here, since other cells fit much better. */
  private boolean isBelied(Pair named) {
    return EndNames.isSeries(named.from.name, named.to.name, names)
        || pairs.stream()
            .filter(other -> other.overlap() > 0.1 && other.points > named.points + CLEAR_LEAD)
            .anyMatch(
                other -> other.touches(named) ? isHalfAnEdge(named, other) : isSpan(named, other));
  }

  /** "source" may name a database, and the true partner of "target" stand elsewhere. */
  private static boolean isHalfAnEdge(Pair named, Pair other) {
    return named.shared == 0 && other.loops == 0 && (other.sharesTexts() || named.isUnlike());
  }

  /** "from" and "to" may be the times between which an edge holds. */
  private static boolean isSpan(Pair named, Pair other) {
    return named.from.measures
        || named.from.years
        || (named.from.timestamps && named.shared == 0)
        || (named.from.numbers && other.sharesTexts() && !named.determines(other));
  }

  /** A layer is no end, but often follows one. */
  private static double besideLayers(Pair pair, Pair layers) {
    boolean before =
        pair.from.index + 1 == layers.from.index && pair.to.index + 1 == layers.to.index;
    return pair.touches(layers) ? -CLEAR_LEAD : before ? 2 * CLEAR_LEAD : 0;
  }
}
