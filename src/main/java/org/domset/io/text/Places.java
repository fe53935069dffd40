package org.domset.io.text;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.function.Function;

/** Paths as users type them. */
public final class Places {
  private Places() {}

  /** The path of a text; "~/" stands for the home folder, as it does in a shell. */
  public static Path of(String path) {
    try {
      return path.startsWith("~/")
          ? Path.of(System.getProperty("user.home"), path.substring(2))
          : Path.of(path);
    } catch (InvalidPathException e) {
      throw Words.error(
          Words.quote(path),
          "this is not a path here (%s). Rename the file, or use a UTF-8 locale.",
          e.getReason());
    }
  }

  /** Opens a file for a reader, and closes it again. */
  public static <T> T read(Path file, Function<InputStream, T> reader) {
    if (Files.isDirectory(file)) {
      throw Words.error(file.toString(), "this is a folder. Name a file in it.");
    } else if (Files.notExists(file)) {
      throw Words.error(
          file.toString(),
          "there is no such file. Check the name%s.",
          file.isAbsolute() ? "" : "; it was looked for in " + Path.of("").toAbsolutePath());
    }
    try (InputStream in = Files.newInputStream(file)) {
      return reader.apply(in);
    } catch (IOException e) {
      throw Words.error(file.toString(), "it cannot be read (%s).", Words.reason(e));
    }
  }

  /** Whether two paths lead to one file, which need not exist yet. */
  public static boolean areSame(Path one, Path other) throws IOException {
    return (Files.exists(one) && Files.exists(other))
        ? Files.isSameFile(one, other)
        : one.toAbsolutePath().normalize().equals(other.toAbsolutePath().normalize());
  }

  /** The last part of a path, without the endings of compression and archives. */
  public static String unpackedName(String path) {
    String name = path.substring(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
    while (" gz xz bz2 zip tar tgz txz ".contains(" " + extension(name) + " ")) {
      name = name.substring(0, name.lastIndexOf('.'));
    }
    return name;
  }

  /** What follows the last dot of a name, in lower case; or "". */
  public static String extension(String name) {
    int dot = name.lastIndexOf('.');
    return dot <= 0 ? "" : name.substring(dot + 1).toLowerCase(Locale.ROOT);
  }

  /** The extension of the last part of a path. */
  public static String extension(Path file) {
    return extension(String.valueOf(file.getFileName()));
  }

  /** The name of the instance in a file. */
  public static String stem(String path) {
    String name = unpackedName(path);
    return extension(name).isEmpty() ? name : name.substring(0, name.lastIndexOf('.'));
  }
}
