package org.domset.io.read;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import org.domset.Instance;
import org.domset.io.formats.Request;
import org.domset.io.source.Encoding;
import org.domset.io.source.Head;
import org.domset.io.source.Lines;
import org.domset.io.source.Source;
import org.domset.io.table.TextRows;
import org.domset.io.values.AmountColumns;
import org.domset.io.values.AmountReader;
import org.domset.io.values.AmountReader.Kind;
import tech.tablesaw.api.Table;

/** Reads the tables that stand beside a graph, with a row for each vertex. */
public final class SideTables {
  private SideTables() {}

  /** Reads the costs or demands of an instance from a stream. */
  public static Instance amounts(
      Instance instance, Kind kind, InputStream in, String file, Request request) {
    return Reading.guarded(
        in,
        file,
        unpacker -> {
          String what = kind.word() + "s";
          Encoding encoding = new Encoding(request.encoding);
          Source bytes = unpacker.open();
          Foreign.refuseKnownBinary(bytes, file, what);
          Source text = encoding.open(bytes);
          Head head = Head.of(text, file, unpacker.innerName());
          Foreign.refuseEmptyOrBinary(head, what);
          Character given = request.separator;
          char separator = given == null ? AmountColumns.separator(head, instance.graph()) : given;
          TextRows rows = new TextRows(new Lines(text, file, encoding), separator);
          Instance read = AmountReader.read(instance, kind, rows, request);
          unpacker.finish();
          return read;
        });
  }

  /** Reads them from a table. */
  public static Instance amounts(Instance instance, Kind kind, Table table, Request request) {
    try {
      return AmountReader.read(instance, kind, Reading.rowsOf(table, request), request);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
