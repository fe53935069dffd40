package org.domset.io.text;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.Locale;
import org.domset.graph.InputException;

/** The small parts that messages are made of. */
public final class Words {
  private static final int SHOWN_CHARACTERS = 60;

  private Words() {}

  /** An error at a place, such as a file or a line of it. */
  public static InputException error(String place, String template, Object... values) {
    return new InputException(place + ": " + fill(template, values));
  }

  /** A template with its values, the same in every locale. */
  @SuppressWarnings("AnnotateFormatMethod") // its callers pass templates on
  public static String fill(String template, Object... values) {
    return String.format(Locale.ROOT, template, values);
  }

  /** A value from the input in quotes: short, and without characters that steer a terminal. */
  public static String quote(String value) {
    StringBuilder shown = new StringBuilder("\"");
    value
        .codePoints()
        .limit(SHOWN_CHARACTERS)
        .forEach(c -> shown.appendCodePoint(Character.isISOControl(c) ? ' ' : c));
    boolean cut = value.codePointCount(0, value.length()) > SHOWN_CHARACTERS;
    return shown.append(cut ? "...\"" : "\"").toString();
  }

  /** "1 loop", "2 loops". */
  public static String count(long count, String thing) {
    return count + " " + thing + (count == 1 ? "" : "s");
  }

  /** Why the operating system refused, without the name of the exception. */
  public static String reason(IOException failure) {
    if (failure instanceof NoSuchFileException) {
      return "no such file or folder";
    } else if (failure instanceof AccessDeniedException) {
      return "permission denied";
    } else if (failure instanceof FileSystemException known && known.getReason() != null) {
      return known.getReason();
    }
    String message = failure.getMessage();
    return message == null ? failure.getClass().getSimpleName() : message;
  }

  /** How to give a read option, in a notebook and on the command line. */
  public static String option(String name, String value) {
    return name + "(\"" + value + "\") or --" + name + " " + value;
  }
}
