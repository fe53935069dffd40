package org.domset.io.workbook;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.util.List;
import javax.xml.stream.XMLStreamException;
import org.domset.graph.InputException;
import org.domset.io.formats.Request;
import org.domset.io.source.Source;
import org.domset.io.source.Unpacker;
import org.domset.io.text.Words;

/** An Excel workbook, new or old. It lies in memory as it lay in its file, so still packed. */
public final class Workbook {
  /** How the files of Office began until 2007, and how encrypted ones still do. */
  private static final String COMPOUND_FILE = "\320\317\021\340";

  private final SheetChoice choice;

  private Workbook(List<Sheet> sheets, String file, Request request) {
    this.choice = new SheetChoice(sheets, file, request);
  }

  /** Whether the bytes are those of an office document. Opening refuses the other kinds. */
  public static boolean fits(Source bytes) throws IOException {
    return Unpacker.isDocument(bytes) || isCompound(bytes);
  }

  /** Takes in the bytes that an unpacker has opened, under its limits. */
  public static Workbook open(Source bytes, Unpacker unpacker, String file, Request request)
      throws IOException {
    if (request.separator != null || request.encoding != null) {
      throw Words.error(
          file, "this is a workbook, which has no separator or encoding. Leave those options out.");
    }
    boolean old = isCompound(bytes);
    byte[] all = bytes.readAllBytes();
    List<Sheet> sheets =
        guarded(
            file,
            () -> old ? XlsSheet.all(all, file) : XlsxSheet.all(new Parts(all, unpacker, file)));
    return new Workbook(sheets, file, request);
  }

  /** The rows of the sheet that was asked for, or else of the one that holds a network. */
  public SheetRows edges() {
    return choice.ofEdges();
  }

  /** The rows of the sheet that was asked for, or else of the one with a row for each vertex. */
  public SheetRows vertices() {
    return choice.ofVertices();
  }

  private static boolean isCompound(Source bytes) throws IOException {
    return new String(bytes.peek(COMPOUND_FILE.length()), ISO_8859_1).equals(COMPOUND_FILE);
  }

  /** A call of a library. */
  @FunctionalInterface
  interface Step<T> {
    T run() throws IOException, XMLStreamException;
  }

  /** The libraries answer a damaged file with exceptions of all kinds. */
  static <T> T guarded(String place, Step<T> step) {
    if (Thread.currentThread().isInterrupted()) {
      throw Words.error(place, "reading was interrupted.");
    }
    try {
      return step.run();
    } catch (InputException e) {
      throw e;
    } catch (IOException | XMLStreamException | RuntimeException e) {
      String reason = e.getMessage() == null ? e.getClass().getSimpleName() : e.getMessage();
      throw new InputException(
          Words.fill(
              "%s: the workbook is damaged, or has a form that is not supported (%s). Fetch it"
                  + " again, or open it and save it as .xlsx or CSV.",
              place, Words.quote(reason.replaceFirst("^([\\w.]+Exception: )+", ""))),
          e);
    }
  }
}
