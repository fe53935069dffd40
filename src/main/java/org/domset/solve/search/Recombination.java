package org.domset.solve.search;

import java.util.function.ObjIntConsumer;
import org.domset.cover.Cover;

/**
 * Merges two valid sets into one that takes the better side in every region where they differ.
 *
 * <p>Two columns in which the sets differ are linked if they share a row that no common column
 * hits. Such a row has all its differing columns in one linked group, and each side hits it, so
 * every group may choose its side alone. The child is valid and no dearer than either parent.
 *
 * <p>It takes time linear in the columns, plus the entries around the differences.
 */
public final class Recombination {
  private Recombination() {}

  /**
   * Changes {@code best} into the child. Ties go to {@code other}, so that the best set drifts
   * along with a search.
   *
   * @return by how much the cost of {@code best} fell
   */
  static long merge(Cover cover, boolean[] best, boolean[] other) {
    return merge(cover, best, other, (group, count) -> {});
  }

  /** The same with a watcher, who is shown each group as the first so many columns of an array. */
  public static long merge(
      Cover cover, boolean[] best, boolean[] other, ObjIntConsumer<int[]> watcher) {
    boolean[] rowSeen = new boolean[cover.rowCount()];
    boolean[] grouped = new boolean[cover.columnCount()];
    int[] group = new int[cover.columnCount()];
    long saved = 0;
    for (int seed = 0; seed < cover.columnCount(); seed++) {
      if (best[seed] == other[seed] || grouped[seed]) {
        continue;
      }
      grouped[seed] = true;
      group[0] = seed;
      int count = 1;
      long surplus = 0;
      for (int head = 0; head < count; head++) {
        int column = group[head];
        surplus += best[column] ? cover.cost(column) : -cover.cost(column);
        for (int i = cover.columnStart(column); i < cover.columnStart(column + 1); i++) {
          int row = cover.rowAt(i);
          if (!rowSeen[row] && !hasCommonColumn(cover, row, best, other)) {
            for (int j = cover.rowStart(row); j < cover.rowStart(row + 1); j++) {
              int next = cover.columnAt(j);
              if (best[next] != other[next] && !grouped[next]) {
                grouped[next] = true;
                group[count++] = next;
              }
            }
          }
          rowSeen[row] = true;
        }
      }
      watcher.accept(group, count);
      if (surplus >= 0) {
        saved += surplus;
        for (int i = 0; i < count; i++) {
          best[group[i]] = other[group[i]];
        }
      }
    }
    return saved;
  }

  private static boolean hasCommonColumn(Cover cover, int row, boolean[] one, boolean[] two) {
    for (int j = cover.rowStart(row); j < cover.rowStart(row + 1); j++) {
      if (one[cover.columnAt(j)] && two[cover.columnAt(j)]) {
        return true;
      }
    }
    return false;
  }
}
