package org.domset.io.read;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BiFunction;
import org.domset.Instance;
import org.domset.graph.InputException;
import org.domset.io.formats.Request;
import org.domset.io.source.Encoding;
import org.domset.io.source.Head;
import org.domset.io.source.Lines;
import org.domset.io.source.Source;
import org.domset.io.source.Unpacker;
import org.domset.io.table.RowSource;
import org.domset.io.table.TableRows;
import org.domset.io.table.TextRows;
import org.domset.io.text.Places;
import org.domset.io.text.Words;
import org.domset.io.values.AmountColumns;
import org.domset.io.values.AmountReader;
import org.domset.io.values.AmountReader.Kind;
import org.domset.io.vertices.VertexReader;
import org.domset.io.workbook.SheetRows;
import org.domset.io.workbook.Workbook;
import tech.tablesaw.api.Table;

/** Reads the tables that stand beside a graph, with a row for each vertex. */
public final class SideTables {
  /** Makes an instance of the rows. */
  @FunctionalInterface
  private interface RowReader {
    Instance read(RowSource rows) throws IOException;
  }

  /** Finds what stands between the cells of a text. */
  @FunctionalInterface
  private interface Sniffer {
    char separator(Head head) throws IOException;
  }

  /** What the table holds: "vertices", "costs" or "demands". */
  private final String content;

  private final Request request;
  private final Sniffer sniffer;
  private final RowReader reader;

  private SideTables(String content, Request request, Sniffer sniffer, RowReader reader) {
    this.content = content;
    this.request = request;
    this.sniffer = sniffer;
    this.reader = reader;
  }

  /** Reads the costs or demands of an instance from a file. */
  public static Instance amounts(Instance instance, Kind kind, Path file, Request request) {
    return open(file, request, (in, name) -> amounts(instance, kind, in, name, request));
  }

  /** Reads them from a stream. */
  public static Instance amounts(
      Instance instance, Kind kind, InputStream in, String file, Request request) {
    return new SideTables(
            kind.word() + "s",
            request,
            head -> AmountColumns.separator(head, instance.graph()),
            rows -> AmountReader.read(instance, kind, rows, request))
        .read(in, file);
  }

  /** Reads them from a table. */
  public static Instance amounts(Instance instance, Kind kind, Table table, Request request) {
    return inMemory(
        Reading.rowsOf(table, request), rows -> AmountReader.read(instance, kind, rows, request));
  }

  /**
   * Reads a table of vertices. Of what was said about the file of the edges, the encoding holds.
   */
  public static Instance vertices(Instance plain, Path file, Request ofEdges) {
    Request own = new Request();
    own.encoding = ofEdges.encoding;
    own.exactLabels = ofEdges.exactLabels;
    SideTables table =
        new SideTables(
            "vertices",
            own,
            head -> VertexReader.separator(head, plain.graph()),
            rows -> VertexReader.read(plain, rows, ofEdges));
    return open(file, own, table::read);
  }

  /** Reads it from memory. */
  public static Instance vertices(Instance plain, Table table, Request ofEdges) {
    return inMemory(new TableRows(table), rows -> VertexReader.read(plain, rows, ofEdges));
  }

  private static Instance inMemory(RowSource rows, RowReader reader) {
    try {
      return reader.read(rows);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Instance open(
      Path file, Request request, BiFunction<InputStream, String, Instance> reader) {
    SideFile place = SideFile.of(file);
    request.sheet = place.sheet().isEmpty() ? request.sheet : place.sheet();
    return Places.read(place.path(), in -> reader.apply(in, place.path().toString()));
  }

  private Instance read(InputStream in, String file) {
    return Reading.guarded(in, file, unpacker -> unpack(unpacker, file));
  }

  private Instance unpack(Unpacker unpacker, String file) throws IOException {
    Source bytes = unpacker.open();
    Instance read =
        Workbook.fits(bytes) ? workbook(bytes, unpacker, file) : text(bytes, unpacker, file);
    unpacker.finish();
    return read;
  }

  private Instance text(Source bytes, Unpacker unpacker, String file) throws IOException {
    Foreign.refuseKnownBinary(bytes, file, content);
    Encoding encoding = new Encoding(request.encoding);
    Source text = encoding.open(bytes);
    Head head = Head.of(text, file, unpacker.innerName());
    Foreign.refuseEmptyOrBinary(head, content);
    if (request.sheet != null) {
      throw Words.error(file, "this is a text, which has no sheets. Leave the sheet out.");
    }
    char separator = request.separator == null ? sniffer.separator(head) : request.separator;
    Instance read = reader.read(new TextRows(new Lines(text, file, encoding), separator));
    return noted(read, file, encoding.notes());
  }

  private Instance workbook(Source bytes, Unpacker unpacker, String file) throws IOException {
    request.encoding = null; // it may have been meant for the edges
    SheetRows rows = sheet(Workbook.open(bytes, unpacker, file, request), file);
    Instance read = reader.read(rows);
    rows.requireComputed(read.graph());
    return noted(read, file, rows.notes().stream().map(note -> adapted(note, file)).toList());
  }

  /** Unless the user has named one, a sheet that is called "Costs" has the costs. */
  private SheetRows sheet(Workbook book, String file) {
    for (String name :
        request.sheet == null
            ? List.of(content, content.replaceFirst("s$", ""))
            : List.<String>of()) {
      try {
        request.sheet = name;
        return book.vertices();
      } catch (InputException noSuchSheet) {
        request.sheet = null;
      }
    }
    try {
      return book.vertices();
    } catch (InputException e) {
      throw new InputException(
          adapted("" + e.getMessage(), file).replace("hold the vertices", "hold the " + content),
          e);
    }
  }

  /** The option for a sheet names that of the edges, so a table beside them needs other advice. */
  private static String adapted(String message, String file) {
    int advice = message.lastIndexOf(" sheet(");
    return advice < 0 ? message : message.substring(0, advice) + " \"" + file + "#SHEET\".";
  }

  private static Instance noted(Instance instance, String file, List<String> notes) {
    Instance noted = instance;
    for (String note : notes) {
      noted = noted.withNote(Places.unpackedName(file) + ": " + note);
    }
    return noted;
  }
}
