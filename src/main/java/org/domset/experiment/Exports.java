package org.domset.experiment;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.domset.graph.InputException;
import org.domset.io.Outputs;
import org.domset.io.text.Places;
import org.domset.io.write.AtomicFile;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.NumericColumn;
import tech.tablesaw.api.Table;
import tech.tablesaw.columns.Column;

/**
 * Writes any table for a manual or a paper. Numbers are set to the right, and those of a column get
 * the same number of decimals, at most four.
 */
public final class Exports {
  private static final int MOST_DECIMALS = 4;

  private Exports() {}

  /** A Markdown table, padded so that it also reads well as plain text. */
  public static String markdown(Table table) {
    List<List<String>> columns = columns(table, Exports::forMarkdown);
    for (int c = 0; c < columns.size(); c++) {
      int width = columns.get(c).get(0).length();
      columns.get(c).add(1, "-".repeat(width - 1) + (isNumeric(table.column(c)) ? ":" : "-"));
    }
    return lines(0, table.rowCount() + 2, row -> "| " + join(columns, row, " | ") + " |");
  }

  /** A LaTeX {@code tabular}, which needs no package. */
  public static String latex(Table table) {
    List<List<String>> columns = columns(table, Exports::forLatex);
    IntFunction<String> line = row -> join(columns, row, " & ") + " \\\\";
    return "\\begin{tabular}{"
        + table.columns().stream().map(c -> isNumeric(c) ? "r" : "l").collect(Collectors.joining())
        + "}\n\\hline\n"
        + lines(0, 1, line)
        + "\\hline\n"
        + lines(1, table.rowCount() + 1, line)
        + "\\hline\n\\end{tabular}\n";
  }

  /** Saves a table as .csv, .md or .tex, whole or not at all. */
  public static void save(Table table, Path file) {
    switch (Places.extension(String.valueOf(file.getFileName()))) {
      case "csv" -> Outputs.save(table, file);
      case "md" -> AtomicFile.write(file, markdown(table));
      case "tex" -> AtomicFile.write(file, latex(table));
      default ->
          throw new InputException(
              file + ": a table cannot be saved under this name. End it in .csv, .md or .tex.");
    }
  }

  /** For each column its header and its cells, all of one width. */
  private static List<List<String>> columns(Table table, UnaryOperator<String> escape) {
    List<List<String>> columns = new ArrayList<>();
    for (Column<?> column : table.columns()) {
      List<String> cells = new ArrayList<>(List.of(column.name()));
      cells.addAll(cells(column));
      cells.replaceAll(cell -> escape.apply(cell.replaceAll("\\s+", " ")));
      int width = Math.max(3, cells.stream().mapToInt(String::length).max().orElse(0));
      String format = "%" + (isNumeric(column) ? "" : "-") + width + "s";
      cells.replaceAll(format::formatted);
      columns.add(cells);
    }
    return columns;
  }

  private static List<String> cells(Column<?> column) {
    IntFunction<String> text = row -> String.valueOf(column.get(row));
    if (column instanceof DoubleColumn numbers) {
      int decimals =
          Arrays.stream(numbers.asDoubleArray())
              .filter(Double::isFinite)
              .mapToInt(value -> BigDecimal.valueOf(value).stripTrailingZeros().scale())
              .reduce(0, Math::max);
      String format = "%." + Math.min(decimals, MOST_DECIMALS) + "f";
      text = row -> String.format(Locale.ROOT, format, numbers.getDouble(row));
    }
    List<String> cells = new ArrayList<>();
    for (int row = 0; row < column.size(); row++) {
      cells.add(column.isMissing(row) ? "" : text.apply(row));
    }
    return cells;
  }

  private static boolean isNumeric(Column<?> column) {
    return column instanceof NumericColumn;
  }

  private static String join(List<List<String>> columns, int row, String separator) {
    return columns.stream().map(cells -> cells.get(row)).collect(Collectors.joining(separator));
  }

  private static String lines(int from, int to, IntFunction<String> line) {
    return IntStream.range(from, to)
        .mapToObj(row -> line.apply(row) + "\n")
        .collect(Collectors.joining());
  }

  /** An underscore inside a word means nothing to Markdown, and so is left alone. */
  private static String forMarkdown(String text) {
    return text.replaceAll("[\\\\|*`<\\[$~&]|(?<!\\p{Alnum})_|_(?!\\p{Alnum})", "\\\\$0");
  }

  private static String forLatex(String text) {
    StringBuilder escaped = new StringBuilder();
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      escaped.append(
          switch (c) {
            case '&', '%', '$', '#', '_', '{', '}' -> "\\" + c;
            case '\\' -> "\\textbackslash{}";
            case '~' -> "\\textasciitilde{}";
            case '^' -> "\\textasciicircum{}";
            case '<' -> "\\textless{}";
            case '>' -> "\\textgreater{}";
            case '|' -> "\\textbar{}";
            case '[', '*' -> "{" + c + "}"; // else the \\ before it would take it as an argument
            default -> String.valueOf(c);
          });
    }
    return escaped.toString();
  }
}
