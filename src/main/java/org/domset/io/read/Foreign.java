package org.domset.io.read;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import org.domset.io.source.Head;
import org.domset.io.source.Source;
import org.domset.io.text.Words;

/** Recognises the files that are not supported, and says what to do instead. */
final class Foreign {
  private static final String SAVE = " Save the edges as CSV or GraphML.";
  private static final String UNPACK = " Unpack it first; gz, xz, bz2, zip and tar are supported.";

  /** A kind of file, by a regular expression for its beginning. */
  private record Kind(String start, String message) {}

  private static final List<Kind> BINARY =
      List.of(
          new Kind("%PDF-", "a PDF document." + SAVE),
          new Kind("PAR1\025", "a Parquet file." + SAVE),
          new Kind("ARROW1\0", "an Arrow or Feather file." + SAVE),
          new Kind("\223NUMPY", "an array of NumPy." + SAVE),
          new Kind("\200\004\225", "a pickle of Python." + SAVE),
          new Kind("\200\005\225", "a pickle of Python." + SAVE),
          new Kind("MATLAB 5.0 MAT", "a file of MATLAB." + SAVE),
          new Kind("\211HDF", "an HDF5 file." + SAVE),
          new Kind("RDX3\nX\n", "a workspace of R." + SAVE),
          new Kind("X\n\0\0\0", "an object of R." + SAVE),
          new Kind("SQLite format 3\0", "a SQLite database." + SAVE),
          new Kind("\211PNG", "a picture." + SAVE),
          new Kind("\377\330\377", "a picture." + SAVE),
          new Kind("7z\274\257", "a 7z archive." + UNPACK),
          new Kind("Rar!\032", "a RAR archive." + UNPACK),
          new Kind("(\265/\375", "a zstd archive." + UNPACK));

  private static final List<Kind> TEXT =
      List.of(
          new Kind(
              "(<\\?xml[^>]*>\\s*)?(<!--[^>]*>\\s*)?<(!doctype\\s+html|html|head|body)[\\s>]",
              "a web page, not a graph. Download the raw file."),
          new Kind(
              "version https://git-lfs",
              "a Git LFS pointer, not a graph. Fetch the file with git lfs pull."),
          new Kind(
              "[45]\\d\\d:? [a-z ]+\\s*$", "a server's error message. Download the file again."),
          new Kind("\\{\\\\rtf", "rich text. Save it as plain text."),
          new Kind("\\{\\s*\\d|\\[\\s*\\(", "a list or dictionary as Python prints it." + SAVE),
          new Kind("\\*(node|tie) (data|properties)", "a VNA file of NetDraw." + SAVE),
          new Kind("\\(tlp\\s", "a Tulip file." + SAVE),
          new Kind("33d32945 stp", "a SteinLib file." + SAVE),
          new Kind(
              "(```\\w*|(var|let|const) \\w+ *=)\\s*[\\[{]",
              "JSON within Markdown or JavaScript. Delete what stands around its outer brackets."),
          new Kind("nodedef>", "a GDF file." + SAVE),
          new Kind("dl[\\s,]+n\\s*=", "a UCINET file." + SAVE),
          new Kind("leda\\.graph", "a LEDA file." + SAVE));

  private Foreign() {}

  /** {@code content} is what the file should hold: edges, costs or demands. */
  static void refuseKnownBinary(Source bytes, String file, String content) throws IOException {
    String start = new String(bytes.peek(16), ISO_8859_1);
    for (Kind kind : BINARY) {
      if (start.startsWith(kind.start)) {
        throw Words.error(file, "this is %s", about(content, kind.message));
      }
    }
  }

  static void refuseKnownText(Head head) {
    String text = head.text().stripLeading();
    String start = text.substring(0, Math.min(text.length(), 1000)).toLowerCase(Locale.ROOT);
    for (Kind kind : TEXT) {
      if (Head.begins(start, kind.start)) {
        throw Words.error(head.file(), "this is %s", kind.message);
      }
    }
  }

  /** Refuses what is not a text at all. */
  static void refuseEmptyOrBinary(Head head, String content) {
    if (head.whole() && head.firstLine().isEmpty()) {
      throw Words.error(head.file(), "the file is empty. Check the step that wrote it.");
    } else if (head.text().indexOf('\0') >= 0) {
      String text = head.text();
      boolean wide = text.contains("\n\0") && !text.contains("\0\0\0");
      throw Words.error(
          head.file(),
          "this is not a text file: it holds zero bytes.%s%s",
          about(content, SAVE),
          wide ? " If it is UTF-16, give " + Words.option("encoding", "UTF-16LE") + "." : "");
    }
  }

  private static String about(String content, String advice) {
    return content.equals("edges")
        ? advice
        : advice.replace("edges", content).replace(" or GraphML", "");
  }
}
