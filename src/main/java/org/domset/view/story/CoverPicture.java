package org.domset.view.story;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.domset.Instance;
import org.domset.view.Picture;
import org.domset.view.graph.Drawable;
import org.domset.view.graph.GraphPicture;
import org.domset.view.graph.Mark;
import org.domset.view.svg.Box;
import org.domset.view.svg.Legend;
import org.domset.view.svg.Sheet;
import org.domset.view.svg.Svg;
import org.domset.view.svg.Text;

/** Draws a graph beside its cover, as the table from which columns and rows have their names. */
public final class CoverPicture {
  private static final int MOST_VERTICES = 40;
  private static final double HEIGHT = 30;
  private static final double GAP = 40;
  private static final String ENTRY = Svg.fill(Svg.INK);
  private static final Map<Mark, String> BOTH_WAYS =
      Map.of(
          Mark.COVERED, "column, or covered vertex: may be selected",
          Mark.REDUNDANT, "row, or redundant vertex: must be dominated");

  private final Board board;
  private final List<Integer> columns;
  private final List<Integer> rows;
  private final double width;

  private CoverPicture(Board board) {
    this.board = board;
    columns = board.columns();
    rows = board.rows();
    width =
        16
            + Stream.concat(columns.stream(), rows.stream())
                .mapToDouble(v -> Text.room(name(v), 12))
                .max()
                .orElse(0)
            + 8;
  }

  public static Picture of(Instance instance) {
    return new CoverPicture(Board.of(instance, MOST_VERTICES)).draw(instance);
  }

  private Picture draw(Instance instance) {
    Map<Mark, String> meanings = board.isCover() ? Drawable.ON_COVER : BOTH_WAYS;
    GraphPicture.Figure graph =
        GraphPicture.figure(new Drawable(board.scene(), board::name, meanings));
    double tableHeight = (rows.size() + 1) * HEIGHT;
    double height = Math.max(graph.height(), tableHeight);
    double all = graph.width() + GAP + (columns.size() + 1.5) * width;
    Sheet sheet =
        new Sheet(Math.max(all, 460))
            .title(
                "%s and its cover: %s, %s"
                    .formatted(
                        instance.name(),
                        Text.count(columns.size(), "column"),
                        Text.count(rows.size(), "row")))
            .figure(
                all,
                height,
                svg -> {
                  svg.groupAt(0, (height - graph.height()) / 2);
                  graph.paint().accept(svg);
                  svg.end();
                  svg.groupAt(graph.width() + GAP, (height - tableHeight) / 2);
                  paintTable(svg);
                  svg.end();
                });
    rows.forEach(
        w -> sheet.describe(rowName(w) + " holds " + board.names(board.candidates(w)) + "."));
    Legend legend = graph.legend().get();
    for (Mark mark : List.of(Mark.COVERED, Mark.REDUNDANT)) {
      legend.add(meanings.getOrDefault(mark, ""), mark::draw);
    }
    legend.add("the row holds the column", (svg, box) -> svg.rectangle(box.grown(-2), 4, ENTRY));
    return sheet.legend(legend).finish();
  }

  private void paintTable(Svg svg) {
    String line = Svg.stroke(Svg.RULE, 1);
    for (int c = 0; c < columns.size(); c++) {
      svg.line(x(c), y(-1), x(c), y(rows.size() - 0.6), line);
      paintHead(svg, Mark.COVERED, name(columns.get(c)), x(c), y(-1));
    }
    for (int r = 0; r < rows.size(); r++) {
      svg.line(x(-1), y(r), x(columns.size() - 0.6), y(r), line);
      paintHead(svg, Mark.REDUNDANT, rowName(rows.get(r)), x(-1.25), y(r));
      for (int v : board.candidates(rows.get(r))) {
        svg.rectangle(Box.around(x(columns.indexOf(v)), y(r), 4, 4), 4, ENTRY);
      }
    }
  }

  private static void paintHead(Svg svg, Mark mark, String name, double x, double y) {
    mark.draw(svg, Box.around(x, y, Math.max(11, Text.width(name, 12) / 2 + 6), 11));
    svg.centredText(x, y + 4.2, name, Svg.font(12, Svg.INK));
  }

  private double x(double column) {
    return (column + 2) * width;
  }

  private static double y(double row) {
    return (row + 1.5) * HEIGHT;
  }

  private String name(int v) {
    return Text.shorten(board.name(v), 12);
  }

  private String rowName(int w) {
    return board.isCover() ? name(w) : "[" + name(w) + "]";
  }
}
