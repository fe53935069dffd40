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
          new Kind("\320\317\021\340", "a workbook. Save the sheet with the edges as CSV."),
          new Kind("%PDF-", "a PDF document." + SAVE),
          new Kind("PAR1\025", "a Parquet file." + SAVE),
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
          new Kind("\\{\\s*[\"'}\\d]|\\[\\s*[\\[{(]", "JSON or a printed list." + SAVE),
          new Kind("\\*(vertices|network)\\s", "a Pajek file." + SAVE),
          new Kind("nodedef>", "a GDF file." + SAVE),
          new Kind("dl[\\s,]+n\\s*=", "a UCINET file." + SAVE),
          new Kind("leda\\.graph", "a LEDA file." + SAVE));

  private Foreign() {}

  /** {@code content} is what the file should hold: edges, costs or demands. */
  static void refuseKnownBinary(Source bytes, String file, String content) throws IOException {
    String start = new String(bytes.peek(8), ISO_8859_1);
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
      throw Words.error(
          head.file(),
          "this is not a text file: it holds zero bytes.%s If it is UTF-16, give %s.",
          about(content, SAVE),
          Words.option("encoding", "UTF-16LE"));
    }
  }

  private static String about(String content, String advice) {
    return content.equals("edges")
        ? advice
        : advice.replace("edges", content).replace(" or GraphML", "");
  }
}
