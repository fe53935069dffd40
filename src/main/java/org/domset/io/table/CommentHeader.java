package org.domset.io.table;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.domset.io.formats.Request;
import org.domset.io.text.Cells;
import org.jspecify.annotations.Nullable;

/** Finds a header that begins with a comment mark, as SNAP, numpy, STRING and BioGRID write it. */
final class CommentHeader {
  private CommentHeader() {}

  /** Tries the last comments above the table, which may stand below titles. */
  static @Nullable Heading find(List<Row> first, Request request, boolean blanks) {
    List<Row> rows = Sample.withoutComments(first).rows();
    if (rows.isEmpty()) {
      return null;
    }
    int data = first.indexOf(rows.get(0));
    int start = Math.max(0, data - Heading.MAX_TITLES);
    for (int i = Math.min(data + Heading.MAX_TITLES, first.size() - 2); i >= start; i--) {
      if (first.get(i).isMarked()) {
        List<Row> titles = Sample.withoutComments(first.subList(0, i)).rows();
        Sample body = Sample.withoutComments(first.subList(i, first.size()));
        Row names = withoutMark(first.get(i), blanks);
        boolean last = i == data - 1;
        if (fits(names, body)
            && titles.stream().noneMatch(title -> title.filled() == body.width())
            && Heading.areTitles(titles, body)
            && isHeader(names, isTight(first.get(i)), last, !titles.isEmpty(), body, request)) {
          return new Heading(titles, names, body, false);
        }
      }
    }
    return null;
  }

  private static boolean fits(Row names, Sample body) {
    return names.width() >= 2
        && !body.rows().isEmpty()
        && (names.width() == body.width() || names.width() == body.rows().get(0).size());
  }

  /** Prose has a space after its mark. */
  private static boolean isTight(Row comment) {
    return !comment.remark().matches("(?s)[#%]+[\\s!].*");
  }

  private static boolean isHeader(
      Row names, boolean tight, boolean last, boolean titled, Sample body, Request request) {
    boolean named = Heading.hasNames(names, request);
    if (named && last && names.cells().stream().noneMatch(cell -> cell.contains(" "))) {
      return true;
    } else if (!named && isLikeAnEdge(names, body)) {
      return false;
    }
    boolean telling = named || ColumnNames.haveTwins(names.cells());
    if (titled || (telling && tight)) {
      return telling && tight;
    }
    TopRow below = TopRow.judge(body.rows().get(0), body.from(1));
    boolean asked = Boolean.TRUE.equals(request.header);
    boolean aboveNumbers = body.usedColumns().stream().anyMatch(body::isNumbers);
    boolean likely = tight ? asked || aboveNumbers : asked && below == TopRow.EDGE;
    return below.isEdge() && (telling || (last && likely));
  }

  /** An edge that is commented out has numbers, or labels that recur. */
  private static boolean isLikeAnEdge(Row names, Sample body) {
    Set<String> labels = body.values(body.usedColumns().stream().mapToInt(c -> c).toArray());
    return names.cells().stream().anyMatch(Cells::isNumber)
        || !Collections.disjoint(labels, names.cells());
  }

  private static Row withoutMark(Row comment, boolean blanks) {
    List<String> cells = new ArrayList<>(comment.cells());
    if (!cells.isEmpty()) {
      cells.set(0, Cells.trim(cells.get(0).replaceFirst("^[#%]+", "")).replace("\"", ""));
      if (blanks && cells.get(0).isEmpty()) {
        cells.remove(0);
      }
    }
    return new Row(comment.number(), cells, new BitSet());
  }
}
