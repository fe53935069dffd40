package org.domset.io.read;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.domset.graph.Graph;
import org.domset.graph.InputException;
import org.domset.io.source.Lines;
import org.domset.io.table.Row;
import org.domset.io.table.Splitter;
import org.domset.io.text.Cells;
import org.domset.io.text.Places;
import org.domset.io.text.Words;
import org.domset.io.write.CsvWriter;
import org.domset.io.write.SolutionWriter;

/** Reads the labels in a solution file, or in a list of vertices: as lines, as CSV or as JSON. */
public final class LabelReader {
  private static final List<String> LABEL_COLUMNS = List.of("vertex", "label", "element");
  private static final List<String> YES = List.of("true", "yes", "1");
  private static final List<String> NO = List.of("false", "no", "0", "");

  private final Graph graph;
  private final UnaryOperator<String> complaint;
  private final Lines lines;
  private final boolean solution;
  private final Set<String> labels = new LinkedHashSet<>();

  private LabelReader(Graph graph, UnaryOperator<String> complaint, Lines lines, boolean solution) {
    this.graph = graph;
    this.complaint = complaint;
    this.lines = lines;
    this.solution = solution;
  }

  /** Reads a solution. If its first line is a number, that is its size. */
  public static List<String> solution(Graph graph, InputStream in, String file) {
    return solution(graph, label -> noVertex(graph, label), in, file);
  }

  /** The same, with a complaint of one's own about a label that the graph does not have. */
  public static List<String> solution(
      Graph graph, UnaryOperator<String> complaint, InputStream in, String file) {
    return Reading.text(in, file, lines -> new LabelReader(graph, complaint, lines, true).read());
  }

  /** Reads a list of labels. Only a file named *.sol is taken to begin with its size. */
  public static List<String> list(Graph graph, InputStream in, String file) {
    boolean sized = Places.extension(Places.unpackedName(file)).equals("sol");
    return Reading.text(
        in,
        file,
        lines -> new LabelReader(graph, label -> noVertex(graph, label), lines, sized).read());
  }

  /** The cells of one row of CSV, as typed after a flag. */
  public static List<String> cells(String text, char separator, String place) {
    try {
      return new Splitter(separator, place, null).split(text, 1).cells();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private List<String> read() throws IOException {
    String first = nextText();
    if (first.isEmpty() && solution) {
      throw Words.error(lines.file(), "the file is empty. Write the size, then one vertex a line.");
    } else if (first.startsWith("{") && !graph.hasLabel(first)) {
      json(first);
    } else if (isCsv(first)) {
      csv(first);
    } else {
      plain(first);
    }
    return List.copyOf(labels);
  }

  private boolean isCsv(String first) {
    String start = first.replace("\"", "").split("[,;\t]", 2)[0].toLowerCase(Locale.ROOT);
    return Places.extension(Places.unpackedName(lines.file())).equals("csv")
        ? Cells.natural(first) < 0
        : LABEL_COLUMNS.contains(start) && !graph.hasLabel(first);
  }

  private void plain(String first) throws IOException {
    long size = Cells.natural(first);
    int firstLine = lines.number();
    boolean sized = size >= 0 && (solution || !graph.hasLabel(first));
    for (String text = sized ? nextText() : first; !text.isEmpty(); text = nextText()) {
      add(text.startsWith("\"") ? unquote(text) : text, lines.number());
    }
    if (sized && size != labels.size()) {
      throw lines.errorAt(
          firstLine,
          "the size is given as %d, but the file lists %d. Begin with the size, then write one"
              + " vertex a line; the file may also be cut off.",
          size,
          labels.size());
    } else if (!sized && size >= 0 && size == labels.size() - 1) {
      throw lines.errorAt(
          firstLine,
          "%d may be a vertex, or the number of those that follow. For a vertex, put the line"
              + " \"vertex\" above it; for a size, name the file *.sol.",
          size);
    }
  }

  private String unquote(String text) {
    try {
      return JsonParser.parseString(text).getAsString();
    } catch (JsonParseException e) {
      return text;
    }
  }

  private void csv(String first) throws IOException {
    char separator = first.contains("\t") ? '\t' : first.contains(";") ? ';' : ',';
    Splitter splitter = new Splitter(separator, lines.file(), lines);
    Row top = splitter.split(first, lines.number());
    List<String> names = new ArrayList<>();
    top.cells().forEach(name -> names.add(name.toLowerCase(Locale.ROOT)));
    int column =
        LABEL_COLUMNS.stream().mapToInt(names::indexOf).filter(i -> i >= 0).findFirst().orElse(-1);
    if (column < 0 && top.size() > 1) {
      throw lines.error("no column of %s is named \"vertex\". Give one that name.", top.shown());
    } else if (column < 0) {
      add(CsvWriter.unguard(top.cell(0)), top.number());
    }
    int selected = names.indexOf("selected");
    while (lines.next()) {
      Row row = splitter.split(lines.text(), lines.number());
      if (row.size() > top.size()) {
        throw lines.error(
            "%s has more cells than the first row. Put the label in quotes.", row.shown());
      } else if (row.filled() > 0 && (selected < 0 || isYes(row.cell(selected)))) {
        add(CsvWriter.unguard(row.cell(Math.max(column, 0))), row.number());
      }
    }
  }

  private boolean isYes(String cell) {
    String word = cell.toLowerCase(Locale.ROOT);
    if (!YES.contains(word) && !NO.contains(word)) {
      throw lines.error("\"selected\" is %s. Write true or false.", Words.quote(cell));
    }
    return YES.contains(word);
  }

  private void json(String first) throws IOException {
    StringBuilder text = new StringBuilder(first);
    while (lines.next()) {
      text.append('\n').append(lines.text());
    }
    try {
      JsonObject object = JsonParser.parseString(text.toString()).getAsJsonObject();
      if (object.has("version") && object.get("version").getAsInt() > SolutionWriter.JSON_VERSION) {
        throw Words.error(
            lines.file(), "a newer domset wrote this file. Update domset to read it.");
      } else if (!object.has("vertices")) {
        throw new JsonParseException("no vertices");
      }
      for (JsonElement label : object.get("vertices").getAsJsonArray()) {
        add(label.getAsString(), 1);
      }
    } catch (JsonParseException
        | IllegalStateException
        | UnsupportedOperationException
        | NumberFormatException e) {
      throw new InputException(
          lines.file()
              + ": this is not a JSON object with a list \"vertices\". Use the output of solve --json.",
          e);
    }
  }

  /** What the graph says of a label that it lacks, with that label made fit to be shown. */
  private static String noVertex(Graph graph, String label) {
    try {
      return graph.label(graph.vertex(label));
    } catch (InputException e) {
      return String.valueOf(e.getMessage()).replace('"' + label + '"', Words.quote(label));
    }
  }

  private void add(String label, int line) {
    if (!graph.hasLabel(label)) {
      throw lines.errorAt(line, "%s", complaint.apply(label));
    }
    if (!labels.add(label) && solution) {
      throw lines.errorAt(line, "%s is listed twice. List each vertex once.", Words.quote(label));
    }
  }

  /** The next line that is not blank or a comment, or "". What is a label is never a comment. */
  private String nextText() throws IOException {
    while (lines.next()) {
      String text = Cells.trim(lines.text());
      boolean comment = text.equals("c") || text.startsWith("c ") || text.startsWith("#");
      if (!text.isEmpty() && (!comment || graph.hasLabel(text))) {
        return text;
      }
    }
    return "";
  }
}
