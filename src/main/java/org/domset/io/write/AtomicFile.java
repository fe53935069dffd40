package org.domset.io.write;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.concurrent.ThreadLocalRandom;
import org.domset.graph.InputException;
import org.domset.io.text.Words;

/** Writes a file whole or not at all: under a hidden name beside it, which is then renamed. */
public final class AtomicFile {
  /** Writes the text of a file. */
  @FunctionalInterface
  public interface Content {
    /** Writes all of it. */
    void writeTo(Writer out) throws IOException;
  }

  /** Fills an empty file. */
  @FunctionalInterface
  public interface Filler {
    void fill(Path draft) throws IOException;
  }

  private AtomicFile() {}

  /** Writes a text in UTF-8. Missing folders are made. */
  public static void write(Path file, String text) {
    write(file, out -> out.write(text));
  }

  /** Writes a text in UTF-8. Missing folders are made. */
  public static void write(Path file, Content content) {
    if (Files.isDirectory(file)) {
      throw Words.error(file.toString(), "this is a folder. Name a file in it.");
    }
    try {
      if (Files.exists(file) && !Files.isRegularFile(file)) {
        writeDirectly(file, content, false); // a pipe or a device must not be replaced
      } else {
        replace(file, draft -> writeDirectly(draft, content, true));
      }
    } catch (IOException e) {
      throw new InputException(
          file
              + ": it could not be written ("
              + Words.reason(e)
              + "), and nothing was changed. Choose another place, or make room.",
          e);
    }
  }

  public static void replace(Path file, Filler filler) throws IOException {
    boolean exists = Files.exists(file);
    Path target = exists ? file.toRealPath() : file.toAbsolutePath();
    if (exists && !Files.isWritable(target)) {
      throw new AccessDeniedException(file.toString());
    }
    Path draft =
        target.resolveSibling(
            ".domset-" + Long.toHexString(ThreadLocalRandom.current().nextLong()));
    if (!Files.isDirectory(target.resolveSibling(""))) {
      Files.createDirectories(target.resolveSibling(""));
    }
    Files.createFile(draft);
    try {
      if (exists && Files.getFileAttributeView(target, PosixFileAttributeView.class) != null) {
        Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(target));
      }
      filler.fill(draft);
      Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  /** Uses no channel, so that a result can be saved after an interrupt. */
  private static void writeDirectly(Path file, Content content, boolean sync) throws IOException {
    try (FileOutputStream stream = new FileOutputStream(file.toFile());
        Writer out = new BufferedWriter(new OutputStreamWriter(stream, UTF_8))) {
      content.writeTo(out);
      out.flush();
      if (sync) {
        stream.getFD().sync();
      }
    }
  }
}
