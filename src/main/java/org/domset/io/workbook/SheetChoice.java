package org.domset.io.workbook;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToIntFunction;
import org.domset.io.formats.Request;
import org.domset.io.table.Row;
import org.domset.io.text.Cells;
import org.domset.io.text.Words;
import org.domset.question.LabelLists;

/** Finds the sheet that the user means: the one that is named, or that has the best evidence. */
record SheetChoice(List<Sheet> sheets, String file, Request request) {
  private static final int SAMPLED_ROWS = 200;

  SheetRows ofEdges() {
    return choose("the edges", evidence -> evidence.forEdges(request));
  }

  SheetRows ofVertices() {
    return choose("the vertices", evidence -> evidence.forVertices(request));
  }

  private SheetRows choose(String content, ToIntFunction<Evidence> rank) {
    if (request.sheet != null) {
      Sheet sheet = named(request.sheet);
      if (sample(sheet).isEmpty()) {
        throw Words.error(
            file,
            "the sheet %s is empty. Name one with cells: %s.",
            Words.quote(sheet.name()),
            names(filled()));
      }
      return open(sheet, List.of());
    }
    List<Sheet> filled = filled();
    if (filled.size() == 1) {
      return open(filled.get(0), List.of());
    }
    List<Sheet> best = new ArrayList<>();
    int highest = Integer.MIN_VALUE;
    for (Sheet sheet : filled) {
      // Of two with the same evidence, the user means the one that can be seen.
      int score =
          2 * rank.applyAsInt(new Evidence(sheet.name(), sample(sheet)))
              - (sheet.isHidden() ? 1 : 0);
      if (score > highest) {
        highest = score;
        best.clear();
      }
      if (score == highest) {
        best.add(sheet);
      }
    }
    if (best.size() > 1) {
      throw Words.error(
          file,
          "each of the sheets %s may hold %s. Choose one, as in sheet(%3$s) or --sheet %3$s.",
          names(best),
          content,
          Words.quote(best.get(0).name()));
    }
    return open(best.get(0), filled.stream().filter(sheet -> !best.contains(sheet)).toList());
  }

  private List<Sheet> filled() {
    List<Sheet> filled = sheets.stream().filter(sheet -> !sample(sheet).isEmpty()).toList();
    if (filled.isEmpty()) {
      throw Words.error(
          file, "all sheets of the workbook are empty. Check the step that wrote it.");
    }
    return filled;
  }

  /** A name comes before a position, since sheets are often called after years. */
  private Sheet named(String name) {
    for (Sheet sheet : sheets) {
      if (sheet.name().strip().equalsIgnoreCase(name.strip())) {
        return sheet;
      }
    }
    long position = Cells.natural(name.startsWith("#") ? name.substring(1) : name);
    if (position < 1 || position > sheets.size()) {
      throw Words.error(
          file,
          "there is no sheet %s. Name one of %s, or give a position in 1..%d.",
          Words.quote(name),
          names(sheets),
          sheets.size());
    }
    return sheets.get((int) position - 1);
  }

  private List<Row> sample(Sheet sheet) {
    SheetRows rows = new SheetRows(file, sheet, List.of(), false);
    List<Row> first = new ArrayList<>();
    for (Row row = rows.next(); row != null && first.size() < SAMPLED_ROWS; row = rows.next()) {
      first.add(row);
    }
    return first;
  }

  private SheetRows open(Sheet sheet, List<Sheet> others) {
    SheetRows rows =
        new SheetRows(file, sheet, Workbook.guarded(file, sheet::merges), request.exactLabels);
    rows.note(
        "Read the sheet "
            + Words.quote(sheet.name())
            + (others.isEmpty()
                ? "."
                : ", and not "
                    + names(others)
                    + "; for another, give sheet(NAME) or --sheet NAME."));
    return rows;
  }

  private static String names(List<Sheet> sheets) {
    return LabelLists.abridge(sheets.stream().map(sheet -> Words.quote(sheet.name())).toList());
  }
}
