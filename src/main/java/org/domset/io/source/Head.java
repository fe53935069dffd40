package org.domset.io.source;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.List;
import java.util.regex.Pattern;
import org.domset.io.text.Cells;
import org.domset.io.text.Places;

/**
 * The beginning of a text, from which its format is detected.
 *
 * @param file the name in messages
 * @param extension that of the innermost file, in lower case
 * @param text up to 64 KiB; bytes that are not UTF-8 are replaced
 * @param lines its complete lines, without the blanks around them
 * @param whole whether that is all of the text
 */
public record Head(String file, String extension, String text, List<String> lines, boolean whole) {
  private static final int BYTES = 1 << 16;

  public static Head of(Source source, String file, String innerName) throws IOException {
    byte[] bytes = source.peek(BYTES);
    boolean whole = bytes.length < BYTES;
    String text = new String(bytes, UTF_8).replace("\r\r\n", "\n");
    int end = Math.max(text.lastIndexOf('\n'), text.lastIndexOf('\r'));
    if (!whole && end > 0) {
      text = text.substring(0, end);
    }
    String extension = Places.extension(Places.unpackedName(innerName));
    return new Head(file, extension, text, text.lines().map(Cells::trim).toList(), whole);
  }

  public static boolean begins(String text, String regex) {
    return Pattern.compile(regex).matcher(text).lookingAt();
  }

  /** Whether a line begins with # or %, the comment marks of edge lists. */
  public static boolean isMarked(String line) {
    return line.startsWith("#") || line.startsWith("%");
  }

  /** The first line that is not blank, or "". */
  public String firstLine() {
    return lines.stream().filter(line -> !line.isEmpty()).findFirst().orElse("");
  }

  /** The lines that are neither blank nor marked. */
  public List<String> data() {
    return lines.stream().filter(line -> !line.isEmpty() && !isMarked(line)).toList();
  }
}
