package org.domset.io.values;

import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.domset.Instance;
import org.domset.graph.Graph;
import org.domset.io.formats.Request;
import org.domset.io.source.Lines;
import org.domset.io.table.Row;
import org.domset.io.table.RowSource;
import org.domset.io.table.TextRows;
import org.domset.io.text.Words;
import org.domset.question.Amounts;
import org.domset.question.LabelLists;
import org.domset.question.Question;

/** Reads a table with a label and a number in each row: a cost or a demand for every vertex. */
public final class AmountReader {
  /** What the numbers are, with the names that their column may have, the most telling first. */
  public enum Kind {
    COST("cost", "costs", "price", "weight"),
    DEMAND("demand", "demands", "population", "weight");

    final String word;
    private final String names;

    Kind(String word, String... others) {
      this.word = word;
      this.names = word + " " + String.join(" ", others);
    }

    /** Such as "cost". */
    public String word() {
      return word;
    }

    List<String> names() {
      return List.of(names.split(" ", -1));
    }
  }

  private static final int SAMPLED_CELLS = 200_000;

  private final RowSource rows;
  private final Graph graph;
  private final Kind kind;
  private final AmountColumns columns;
  private final Numbers numbers;
  private int lastLine;

  private AmountReader(RowSource rows, Graph graph, Kind kind, AmountColumns columns) {
    this.rows = rows;
    this.graph = graph;
    this.kind = kind;
    this.columns = columns;
    this.numbers = new Numbers(graph.vertexCount());
  }

  /** The instance with these costs or demands. */
  public static Instance read(Instance instance, Kind kind, RowSource rows, Request request)
      throws IOException {
    if (request.format != null || !request.wanted.isNothing()) {
      throw Words.error(
          rows.name(),
          "a table of %ss takes only the options columns, header, separator, encoding and sheet. Give the"
              + " others when you read the graph.",
          kind.word);
    } else if (kind == Kind.DEMAND && instance.problem() == Instance.Problem.HITTING_SET) {
      throw Words.error(
          rows.name(),
          "%s is a hitting set problem. A demand for each vertex needs a graph; leave it out.",
          instance.name());
    }
    Graph graph = instance.graph();
    List<Row> first = new ArrayList<>();
    Row row = rows.next();
    for (int cells = 0;
        row != null && first.size() < SideRows.SAMPLED_ROWS && cells < SAMPLED_CELLS; ) {
      if (!isComment(row, graph)) {
        first.add(row);
        cells += row.size();
      }
      row = rows.next();
    }
    AmountColumns columns = new AmountColumns(rows, first, graph, kind, request);
    AmountReader reader = new AmountReader(rows, graph, kind, columns);
    columns.body().forEach(reader::take);
    for (; row != null; row = rows.next()) {
      if (!isComment(row, graph)) {
        reader.take(row);
      }
      if (rows instanceof TextRows text && columns.label() == 0 && columns.number() == 1) {
        reader.takePlain(text.lines());
      }
    }
    return reader.finish(instance);
  }

  /** What is a label is never a comment, unless that label is the bare mark. */
  private static boolean isComment(Row row, Graph graph) {
    if (row.remark().isEmpty()) {
      return row.cell(0).equals("c") && !graph.hasLabel("c") && !Spelling.isNumber(row.cell(1));
    }
    return !graph.hasLabel(row.cell(0))
        || (row.cell(0).length() == 1 && !Spelling.isNumber(row.cell(1)));
  }

  private void take(Row given) {
    Row row = columns.joined(given);
    lastLine = row.number();
    String label = row.cell(columns.label());
    int vertex = SideRows.vertex(graph, rows, label);
    if (row.width() > columns.width()) {
      throw rows.error(
          row,
          "%s has %d cells, but %d were expected. Keep a label and its %s; put a label or a number"
              + " that holds the separator in quotes.",
          row.shown(),
          row.width(),
          columns.width(),
          kind.word);
    } else if (vertex < 0) {
      requireHeader(row, label);
    } else if (numbers.has(vertex)) {
      throw rows.error(
          row,
          "the %s of %s is given a second time; the first is in %s. Keep one of the two.",
          kind.word,
          Words.quote(label),
          rows.place(numbers.line(vertex)));
    } else {
      numbers.set(vertex, row.cell(columns.number()), row.number());
    }
  }

  /** Takes the next lines for as long as they are two plain numbers. */
  private void takePlain(Lines lines) {
    char separator = rows.separator();
    for (long pair = lines.takePlainPair(separator);
        pair >= 0;
        pair = lines.takePlainPair(separator)) {
      int label = (int) (pair >> Integer.SIZE);
      int vertex = graph.find(label);
      lastLine = lines.number();
      if (vertex >= 0 && !numbers.has(vertex)) {
        numbers.set(vertex, (int) pair, lastLine);
      } else { // for the message
        take(new Row(lastLine, List.of("" + label, "" + (int) pair), new BitSet(), "", ""));
      }
    }
  }

  /** Files that were joined repeat their header. Any other row must name a vertex. */
  private void requireHeader(Row row, String label) {
    if (!columns.isHeader(row)) {
      throw rows.error(
          row,
          "no vertex has the label %s. %s Correct the label, or delete the %s.",
          Words.quote(label),
          graph.labelHint(),
          rows.isText() ? "line" : "row");
    }
  }

  private Instance finish(Instance instance) {
    List<String> notes = new ArrayList<>(numbers.settle(this::subject, rows.separator() == ';'));
    int n = graph.vertexCount();
    if (numbers.nextMissing(0) < n) {
      List<String> lacking =
          IntStream.range(0, n)
              .filter(v -> !numbers.has(v))
              .mapToObj(v -> Words.quote(graph.label(v)))
              .toList();
      throw Words.error(
          rows.name(),
          "no %s is given for %s%s. Add a %s for each vertex, with its label and its %s; 0 is allowed.",
          kind.word,
          LabelLists.inWords(lacking),
          columns.body().isEmpty() ? "" : ", up to the end in " + rows.place(lastLine),
          rows.isText() ? "line" : "row",
          kind.word);
    }
    Amounts amounts = numbers.amounts(n, this::subject);
    Question question = instance.question();
    Instance read =
        instance.asking(
            kind == Kind.COST ? question.withCosts(amounts) : question.withDemands(amounts));
    notes.addAll(0, columns.notes());
    for (String note : notes) {
      read = read.withNote(rows.name() + ": " + note);
    }
    return read;
  }

  private String subject(int vertex) {
    return Words.fill(
        "%s, %s: the %s of %s",
        rows.name(), rows.place(numbers.line(vertex)), kind.word, Words.quote(graph.label(vertex)));
  }
}
