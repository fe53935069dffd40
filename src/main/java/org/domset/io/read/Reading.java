package org.domset.io.read;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.CharacterCodingException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.domset.Instance;
import org.domset.graph.InputException;
import org.domset.graph.JGraphT;
import org.domset.io.formats.DotReader;
import org.domset.io.formats.EdgeCollector;
import org.domset.io.formats.Format;
import org.domset.io.formats.GmlReader;
import org.domset.io.formats.Graph6Reader;
import org.domset.io.formats.MatrixMarketReader;
import org.domset.io.formats.MetisReader;
import org.domset.io.formats.PaceReader;
import org.domset.io.formats.Request;
import org.domset.io.formats.XmlReader;
import org.domset.io.json.JsonGraphReader;
import org.domset.io.sections.OrLibraryReader;
import org.domset.io.sections.PajekReader;
import org.domset.io.sections.TgfReader;
import org.domset.io.source.Encoding;
import org.domset.io.source.Head;
import org.domset.io.source.Limits;
import org.domset.io.source.Lines;
import org.domset.io.source.Source;
import org.domset.io.source.Unpacker;
import org.domset.io.table.Separators;
import org.domset.io.table.Splitter;
import org.domset.io.table.TableRows;
import org.domset.io.table.Tables;
import org.domset.io.table.TextRows;
import org.domset.io.text.Places;
import org.domset.io.text.Words;
import org.domset.io.values.Details;
import org.domset.io.workbook.SheetRows;
import org.domset.io.workbook.Workbook;
import tech.tablesaw.api.Table;

/** Reads one input to its instance, whose first note says what was detected. */
public final class Reading {
  private Reading() {}

  /** Reads a stream to its end. {@code file} names it in messages. */
  public static Instance instance(InputStream in, String file, Request request) {
    return guarded(
        in,
        file,
        unpacker -> {
          Instance read = unpackAndRead(unpacker, file, request).withName(Places.stem(file));
          return with(read, unpacker.notes());
        });
  }

  /** Makes something of what is unpacked. */
  @FunctionalInterface
  interface PackedReader<T> {
    T read(Unpacker unpacker) throws IOException;
  }

  /** Runs a reader, and turns whatever goes wrong into an error about the file. */
  static <T> T guarded(InputStream in, String file, PackedReader<T> reader) {
    Unpacker unpacker = new Unpacker(in, file);
    try {
      return reader.read(unpacker);
    } catch (IOException e) {
      throw failure(file, e, !unpacker.packings().isEmpty());
    } catch (InputException e) {
      throw deeperCause(unpacker, file, e);
    } catch (OutOfMemoryError e) {
      throw Words.error(
          file,
          "it does not fit the heap of %d MB. Start Java with more, as in -Xmx%dg.",
          Limits.heap() >> 20,
          (Limits.heap() >> 29) + 1);
    }
  }

  /** The rows of a table, whose first is the header unless the request says otherwise. */
  static TableRows rowsOf(Table table, Request request) {
    TableRows rows = new TableRows(table);
    boolean shaped = request.format == null || request.format.hasColumns();
    if (!shaped || request.encoding != null || request.separator != null || request.sheet != null) {
      throw Words.error(
          rows.name(),
          "a table has no file format, encoding, separator or sheet. Leave those options out.");
    }
    request.header = !Boolean.FALSE.equals(request.header);
    return rows;
  }

  /** Reads a table of edges. */
  public static Instance table(Table table, Request request) {
    TableRows rows = rowsOf(table, request);
    Details details =
        new Details(request.wanted, rows.name(), row -> rows.name() + ", " + rows.place(row));
    try {
      Instance read =
          Tables.read(rows, request.format == null ? Format.CSV : request.format, request, details);
      return noted(read.withName(rows.name()), "a table");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Copies a JGraphT graph, and counts what that leaves out. */
  public static <V, E> Instance graph(org.jgrapht.Graph<V, E> source, Request request) {
    if (request.format != null
        || request.encoding != null
        || request.isAboutColumns()
        || request.sheet != null
        || request.bipartite
        || request.exactLabels) {
      throw Words.error("graph", "a JGraphT graph takes only directed() and lengths(...).");
    }
    Details details = new Details(request.wanted, "graph");
    EdgeCollector tally = new EdgeCollector(0, details);
    Map<V, Integer> index = new HashMap<>();
    if (details.keepsEdges()) {
      source.vertexSet().forEach(vertex -> index.put(vertex, index.size()));
    }
    for (E edge : source.edgeSet()) {
      V from = source.getEdgeSource(edge);
      V to = source.getEdgeTarget(edge);
      tally.count(from.equals(to));
      details.edge(index.getOrDefault(from, 0), index.getOrDefault(to, 0));
      if (details.lengths().isWanted() && source.getType().isWeighted()) {
        details.weigh(Double.toString(source.getEdgeWeight(edge)), 0);
      }
    }
    tally.directed(source.getType().isUndirected() ? 0 : tally.edges());
    tally.weighted(source.getType().isWeighted() ? tally.edges() : 0);
    return noted(tally.describe(JGraphT.toGraph(source)), "a JGraphT graph");
  }

  /** Makes something of the lines of a text. */
  @FunctionalInterface
  public interface TextReader<T> {
    T read(Lines lines) throws IOException;
  }

  /** Reads a text, compressed or not, in the encoding that it is found to have. */
  public static <T> T text(InputStream in, String file, TextReader<T> reader) {
    Unpacker unpacker = new Unpacker(in, file);
    try {
      Encoding encoding = new Encoding(null);
      T read = reader.read(new Lines(encoding.open(unpacker.open()), file, encoding));
      unpacker.finish();
      return read;
    } catch (IOException e) {
      throw failure(file, e, !unpacker.packings().isEmpty());
    }
  }

  private static Instance unpackAndRead(Unpacker unpacker, String file, Request request)
      throws IOException {
    Encoding encoding = new Encoding(request.encoding);
    Source bytes = unpacker.open();
    if (Workbook.fits(bytes)) {
      return workbook(Workbook.open(bytes, unpacker, file, request), unpacker, file, request);
    }
    Foreign.refuseKnownBinary(bytes, file, "edges");
    Source text = encoding.open(bytes);
    Head head = Head.of(text, file, unpacker.innerName());
    Format format = Detector.format(head, request);
    Lines lines = new Lines(text, file, encoding);
    char separator = format.hasColumns() ? Separators.of(head, request) : Splitter.BLANKS;
    Details details = new Details(request.wanted, file);
    Instance read =
        switch (format) {
          case GR, HGR, DIMACS -> PaceReader.read(lines, request.threads, details);
          case MTX -> MatrixMarketReader.read(lines, request.bipartite, details);
          case PAJEK -> PajekReader.read(lines, details);
          case JSON -> JsonGraphReader.read(text, file, details);
          case TGF -> TgfReader.read(lines, details);
          case ORLIB -> OrLibraryReader.read(lines, details);
          case METIS -> MetisReader.read(lines, details);
          case GRAPHML, GEXF -> XmlReader.read(encoding.xmlReader(text, head), file, details);
          case GML -> GmlReader.read(lines, details);
          case DOT -> DotReader.read(lines, details);
          case GRAPH6 -> Graph6Reader.read(lines, details);
          case XLSX ->
              throw Words.error(file, "this is a text, not a workbook. Leave the format out.");
          case CSV, EDGES, MATRIX, SIF, ADJLIST ->
              Tables.read(new TextRows(lines, separator), format, request, details);
        };
    unpacker.finish();
    List<String> wrapping = new ArrayList<>(unpacker.packings());
    wrapping.addAll(encoding.description());
    if (separator != Splitter.BLANKS && separator != ',') {
      wrapping.add(separator == '\t' ? "tabs" : "separator " + separator);
    }
    // After very long comments, only the reader has seen the header.
    boolean sets = read.problem() == Instance.Problem.HITTING_SET && format != Format.ORLIB;
    Format found = sets ? Format.HGR : format;
    return noted(with(read, encoding.notes()), title(found, wrapping));
  }

  private static Instance workbook(Workbook book, Unpacker unpacker, String file, Request request)
      throws IOException {
    Format shape =
        request.format == null || request.format == Format.XLSX ? Format.CSV : request.format;
    if (!shape.hasColumns()) {
      throw Words.error(file, "this is a workbook, not %s. Leave the format out.", shape.title());
    }
    SheetRows rows = book.edges();
    Details details =
        new Details(
            request.wanted,
            rows.name(),
            row -> rows.name() + (row == 0 ? "" : ", " + rows.place(row)));
    Instance read = Tables.read(rows, shape, request, details);
    rows.requireComputed(read.graph());
    unpacker.finish();
    return noted(with(read, rows.notes()), title(Format.XLSX, unpacker.packings()));
  }

  private static String title(Format format, List<String> wrapping) {
    return format.title() + (wrapping.isEmpty() ? "" : " (" + String.join(", ", wrapping) + ")");
  }

  /** Puts the note on the format before those of the reader. */
  private static Instance noted(Instance read, String format) {
    Instance instance = Instance.of(read.name(), read.graph()).asking(read.question());
    instance = instance.withNote("Read as " + format + ".");
    return with(instance, read.notes());
  }

  private static Instance with(Instance instance, List<String> notes) {
    Instance noted = instance;
    for (String note : notes) {
      noted = noted.withNote(note);
    }
    return noted;
  }

  /** What looks like a faulty line may be a damaged archive, or the wrong one of several files. */
  private static InputException deeperCause(Unpacker unpacker, String file, InputException error) {
    try {
      unpacker.finishIfShort();
      return error;
    } catch (IOException e) {
      return failure(file, e, true);
    }
  }

  private static InputException failure(String file, IOException cause, boolean packed) {
    String problem;
    if (Thread.currentThread().isInterrupted()) {
      problem = "reading was interrupted.";
    } else if (cause instanceof CharacterCodingException) {
      problem =
          "some of its bytes do not fit its encoding. Save it as UTF-8, or name the encoding, as in "
              + Words.option("encoding", "windows-1252")
              + ".";
    } else if (packed
        && (cause instanceof EOFException
            || Words.reason(cause).matches("(?i).*(trunc|end of).*"))) {
      problem = "the archive ends early. It may be a cut-off download; fetch it again.";
    } else if (packed) {
      problem = "it cannot be unpacked (" + Words.reason(cause) + "). Fetch or pack it again.";
    } else {
      problem = "it cannot be read (" + Words.reason(cause) + ").";
    }
    return new InputException(file + ": " + problem, cause);
  }
}
