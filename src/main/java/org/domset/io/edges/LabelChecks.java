package org.domset.io.edges;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.domset.io.formats.EdgeCollector;
import org.domset.io.table.Row;
import org.domset.io.table.RowSource;
import org.domset.io.text.Cells;
import org.domset.io.text.Words;
import org.jspecify.annotations.Nullable;

/** Looks for labels that a program or a slip has changed, so that vertices split or merge. */
final class LabelChecks {
  /** The option that turns these checks off. */
  static final String EXACT = "exactLabels() or --exact-labels";

  private static final int FEW = 2;
  private static final int MANY = 5;
  private static final int MAX_SUSPECTS = 100_000;
  private static final Pattern ROUNDED = Pattern.compile("\\d([.,]\\d{1,5})?E\\+[1-9]\\d");
  private static final Pattern WHOLE =
      Pattern.compile("\\d{1,18}\\.0+|\\d(\\.\\d{1,18})?[eE]\\+\\d\\d");
  private static final Pattern NO_NAME = Pattern.compile("(?s)\\d+[\\s,;:#].*|\\P{L}*");

  private final RowSource rows;
  private final EdgeCollector tally;
  private final List<Suspect> suspects = new ArrayList<>();
  private final boolean exact;

  /** The line on which each vertex came first. */
  private final IntArrayList lines = new IntArrayList();

  private String prefix = "";
  private int texts;
  private String firstText = "";
  private @Nullable Row firstTextRow;

  /** A label that is refused if its plain form is a label too. */
  private record Suspect(String label, String plain, Row row, String fix) {}

  LabelChecks(RowSource rows, EdgeCollector tally, boolean exact) {
    this.exact = exact;
    this.rows = rows;
    this.tally = tally;
  }

  /** The vertex with a label, on the side that has this prefix. */
  int vertex(String side, String label, Row row, int column) {
    int vertex = tally.vertex(side.isEmpty() ? label : side + label);
    if (vertex < lines.size()) {
      return vertex;
    }
    lines.add(row.number());
    prefix = side;
    if (!exact && Cells.natural(label) < 0) {
      if (row.quoted().get(column)) {
        examineQuoted(label, row);
      } else if (Cells.isNumber(label)) {
        examineNumber(label, row);
      } else {
        examineText(label, row);
      }
    }
    return vertex;
  }

  /** Two stray quotes enclose the rows between them. */
  private void examineQuoted(String label, Row row) {
    texts += MANY;
    char separator = rows.separator();
    if (label.contains("\n") && label.indexOf(separator) != label.lastIndexOf(separator)) {
      throw rows.error(
          row,
          "the label %s runs over several rows. Close its quote on the line where it opens.",
          Words.quote(label));
    }
  }

  private void examineNumber(String label, Row row) {
    if (ROUNDED.matcher(label).matches()) {
      throw rows.error(
          row,
          "%s is a number that a spreadsheet has rounded, so different vertices may look alike."
              + " Format the column as text and save it again.",
          Words.quote(label));
    } else if (WHOLE.matcher(label).matches()) {
      String plain = new BigDecimal(label).stripTrailingZeros().toPlainString();
      suspect(label, plain, row, "Write whole numbers alike (in pandas, with astype(\"Int64\"))");
    }
  }

  private void examineText(String label, Row row) {
    if (label.indexOf('\0') >= 0) {
      throw rows.error(row, "it holds zero bytes. The file is damaged; write or fetch it again.");
    } else if (",;:".indexOf(label.charAt(label.length() - 1)) >= 0) {
      suspect(label, label.substring(0, label.length() - 1), row, "Use one separator throughout");
    }
    if (texts++ == 0) {
      firstText = label;
      firstTextRow = row;
    }
  }

  private void suspect(String label, String plain, Row row, String fix) {
    if (suspects.size() < MAX_SUSPECTS) {
      suspects.add(new Suspect(prefix + label, prefix + plain, row, fix));
    }
  }

  void finish() {
    for (Suspect suspect : suspects) {
      if (tally.has(suspect.plain)) {
        throw rows.error(
            suspect.row,
            "%s and %s may be one vertex or two. %s; if they are two, give %s.",
            Words.quote(suspect.label),
            Words.quote(suspect.plain),
            suspect.fix,
            EXACT);
      }
    }
    if (firstTextRow != null && texts <= FEW && tally.labels().size() >= texts + MANY) {
      strangerAmongNumbers(firstTextRow);
    }
    if (texts > 0 && tally.has("-")) {
      tally.note(
          "The label \"-\" is one vertex. If it marks a missing end, leave those cells empty.");
    }
    if (texts > 0) {
      compareSpellings();
    }
  }

  private void strangerAmongNumbers(Row row) {
    if (NO_NAME.matcher(firstText).matches() || Cells.isPlaceholder(firstText)) {
      throw rows.error(
          row,
          "%s stands among labels that are numbers. Correct or delete it; if it is a vertex, give %s.",
          Words.quote(firstText),
          EXACT);
    }
    tally.note(
        Words.fill(
            "Nearly all labels are numbers, but %s in %s is not.",
            Words.quote(firstText), rows.place(row)));
  }

  private void compareSpellings() {
    List<String> alike = twins(LabelChecks::asSeen);
    if (!alike.isEmpty()) {
      throw Words.error(
          rows.name() + ", " + rows.place(lines.getInt(tally.vertex(alike.get(1)))),
          "%s and %s in %s differ only in blanks or in how an accent is stored. If they are one"
              + " vertex, spell them the same; if they are two, give %s.",
          Words.quote(alike.get(1)),
          Words.quote(alike.get(0)),
          rows.place(lines.getInt(tally.vertex(alike.get(0)))),
          EXACT);
    }
    alike = twins(LabelChecks::asSpoken);
    if (!alike.isEmpty()) {
      tally.note(
          Words.fill(
              "%s and %s are different vertices: labels count exactly.",
              Words.quote(alike.get(0)), Words.quote(alike.get(1))));
    }
  }

  /** Two labels that have the same simpler form, or none. */
  private List<String> twins(UnaryOperator<String> simplify) {
    Map<String, String> seen = new HashMap<>();
    for (String label : tally.labels()) {
      String key = simplify.apply(label);
      if (!key.equals(label)) {
        String twin = tally.has(key) ? key : seen.put(key, label);
        if (twin != null) {
          return List.of(twin, label);
        }
      }
    }
    return List.of();
  }

  private static String asSeen(String label) {
    String text = Cells.trim(label).replace('\u00a0', ' ').replace('\u202f', ' ');
    return normalize(text.replace("  ", " "), Normalizer.Form.NFC);
  }

  private static String asSpoken(String label) {
    String text = label.endsWith(".") ? label.substring(0, label.length() - 1) : label;
    return normalize(text.replace('’', '\''), Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
  }

  private static String normalize(String text, Normalizer.Form form) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) > 127) {
        return Normalizer.normalize(text, form);
      }
    }
    return text;
  }
}
