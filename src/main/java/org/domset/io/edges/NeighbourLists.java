package org.domset.io.edges;

import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.domset.io.table.Sample;
import org.domset.io.text.Cells;
import org.jspecify.annotations.Nullable;

/**
 * A column with all neighbours of a vertex in one cell, as in "Ash,Cedar" or ['Ash', 'Cedar'].
 *
 * @param key the column of the vertices
 * @param list that of their neighbours
 * @param between what stands between two neighbours
 */
record NeighbourLists(int key, int list, char between) {
  private static final Pattern NAME =
      Pattern.compile("(?i).*(neighbou?rs|adjacen|friends|targets|links|connections|borders).*");
  private static final Pattern BRACKETS = Pattern.compile("(?s)\\[.*]|\\{.*}");
  private static final Pattern QUOTES = Pattern.compile("(?s)'.*'|\".*\"");

  /**
   * Finds a column whose cells are no labels, but fall apart into those of another column.
   *
   * @param told the pairs that are known to hold the ends; if there are any, no others count
   */
  static @Nullable NeighbourLists find(Sample body, List<String> names, List<int[]> told) {
    List<Integer> used = body.usedColumns();
    for (int list : used) {
      boolean named = list < names.size() && NAME.matcher(names.get(list)).matches();
      if (!named && body.isNumbers(list)) {
        continue; // 1,5 is a number
      }
      for (char between : ",;| ".toCharArray()) {
        if (body.cells(list).stream().noneMatch(cell -> cell.indexOf(between) >= 0)) {
          continue;
        }
        boolean alone = used.size() <= 2 || !body.meet(used.get(0), used.get(1));
        for (int key : used) {
          NeighbourLists lists = new NeighbourLists(key, list, between);
          boolean allowed =
              told.isEmpty()
                  ? key != list && (named || used.size() == 2 || key == used.get(0))
                  : told.stream().anyMatch(ends -> ends[0] == key && ends[1] == list);

          if (allowed
              && (named || alone || !told.isEmpty())
              && lists.fit(body, named && used.size() == 2)) {
            return lists;
          }
        }
      }
    }
    return null;
  }

  int[] columns() {
    return new int[] {key, list};
  }

  /** The labels in a cell. */
  List<String> split(String cell) {
    return Stream.of(StringUtils.split(inside(cell, BRACKETS), between))
        .map(part -> inside(Cells.trim(part), QUOTES))
        .filter(part -> !part.isEmpty())
        .toList();
  }

  /** Under a telling name, the neighbours need not have rows of their own. */
  private boolean fit(Sample body, boolean named) {
    Set<String> labels = body.values(key);
    List<String> lists = body.cells(list).stream().filter(c -> c.indexOf(between) >= 0).toList();
    if (lists.stream().anyMatch(labels::contains)) {
      return false;
    }
    List<String> parts = lists.stream().flatMap(cell -> split(cell).stream()).toList();
    long known = parts.stream().filter(labels::contains).count();
    boolean likeLabels = labels.stream().anyMatch(label -> label.indexOf(between) >= 0);
    return (parts.size() > lists.size() && 3 * known >= 2L * parts.size())
        || (named && !likeLabels && labels.size() == body.rows().size() && between != ' ');
  }

  private static String inside(String text, Pattern enclosed) {
    return enclosed.matcher(text).matches() ? text.substring(1, text.length() - 1) : text;
  }
}
