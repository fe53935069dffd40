package org.domset.view.solver;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import org.domset.question.LabelLists;
import org.domset.solve.paper.SearchStepper.Entry;
import org.domset.view.Picture;
import org.domset.view.graph.Stroke;
import org.domset.view.svg.Box;
import org.domset.view.svg.Sheet;
import org.domset.view.svg.Svg;
import org.domset.view.svg.Text;

/** Draws the intersection tree of one member of the set, down to a fixed depth. */
final class TreePicture {
  private static final int LEVELS = 3;
  private static final int LISTED = 7;
  private static final double HEIGHT = 62;
  private static final double LEVEL = HEIGHT + 26;
  private static final double GAP = 12;

  private final IntFunction<String> columnLabel;
  private final IntFunction<String> rowLabel;

  TreePicture(IntFunction<String> columnLabel, IntFunction<String> rowLabel) {
    this.columnLabel = columnLabel;
    this.rowLabel = rowLabel;
  }

  Picture draw(int member, Entry root, String note) {
    String name = columnLabel.apply(member);
    List<String> others =
        root.list().stream().filter(c -> c != member).map(columnLabel::apply).toList();
    int levels = Math.min(LEVELS, 32 - Integer.numberOfLeadingZeros(size(root)));
    int hidden = size(root) - ((1 << LEVELS) - 1);
    double width = span(root, 1);
    return new Sheet(Math.max(width, 520))
        .title("The intersection tree of " + name)
        .paragraph(
            "Each box is a vertex that only "
                + name
                + " dominates. Its list keeps those of its candidates that are also in the lists right below it.")
        .figure(width, levels * LEVEL - (LEVEL - HEIGHT), svg -> draw(svg, root, 1, width / 2))
        .paragraph(
            others.isEmpty()
                ? "The list at the root holds only "
                    + name
                    + " itself, so no single vertex can replace it."
                : "The list at the root shows who can replace "
                    + name
                    + ": "
                    + LabelLists.inWords(others)
                    + ".")
        .note(
            ((hidden > 0
                        ? "Lower levels with "
                            + Text.count(hidden, "more vertex")
                            + " are left out. "
                        : "")
                    + note)
                .strip())
        .finish();
  }

  private void draw(Svg svg, Entry entry, int level, double x) {
    double top = (level - 1) * LEVEL;
    double left = x - childrenSpan(entry, level) / 2;
    for (Entry child : children(entry, level)) {
      double span = span(child, level + 1);
      svg.line(x, top + HEIGHT, left + span / 2, top + LEVEL, Stroke.PLAIN.style(1));
      draw(svg, child, level + 1, left + span / 2);
      left += span + GAP;
    }
    Box box = Box.around(x, top + HEIGHT / 2, width(entry) / 2, HEIGHT / 2);
    svg.rectangle(box, 5, Svg.fill("#f4f7fa") + Svg.stroke(Svg.MUTED, 1));
    svg.centredText(x, top + 18, heading(entry), Svg.font(13, Svg.INK) + " font-weight='bold'");
    svg.centredText(x, top + 36, candidates(entry), Svg.font(12, Svg.MUTED));
    svg.centredText(x, top + 53, list(entry), Svg.font(12, "#0b3c6f") + " font-weight='bold'");
  }

  private double span(Entry entry, int level) {
    return Math.max(width(entry), childrenSpan(entry, level));
  }

  private double childrenSpan(Entry entry, int level) {
    return children(entry, level).stream().mapToDouble(child -> span(child, level + 1) + GAP).sum()
        - GAP;
  }

  private double width(Entry entry) {
    return 20
        + Math.max(
            Text.width(candidates(entry), 12),
            Math.max(Text.width(heading(entry), 14.5), Text.width(list(entry), 13)));
  }

  private String heading(Entry entry) {
    return Text.shorten(rowLabel.apply(entry.row()), 24);
  }

  private String candidates(Entry entry) {
    return "candidates " + set(entry.columns());
  }

  private String list(Entry entry) {
    return "list " + set(entry.list());
  }

  private String set(List<Integer> columns) {
    return columns.stream()
        .limit(LISTED)
        .map(c -> Text.shorten(columnLabel.apply(c), 16))
        .collect(Collectors.joining(", ", "{", columns.size() > LISTED ? ", …}" : "}"));
  }

  private static List<Entry> children(Entry entry, int level) {
    return level < LEVELS ? entry.children() : List.of();
  }

  private static int size(Entry entry) {
    return 1 + entry.children().stream().mapToInt(TreePicture::size).sum();
  }
}
