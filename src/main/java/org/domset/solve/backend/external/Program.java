package org.domset.solve.backend.external;

import java.io.BufferedWriter;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.domset.cover.Cover;
import org.jspecify.annotations.Nullable;

/**
 * One run of another program on a WCNF file. Closing it, or the JVM's shutdown, kills the program
 * and the processes that it was seen to start, and deletes the file.
 */
final class Program implements AutoCloseable {
  private static final int POLL_MILLIS = 5;
  private static final int POLLS_BETWEEN_SCANS = 20;
  private static final int GRACE_MILLIS = 250;
  private static final int DRAIN_MILLIS = 2000;
  private static final int SHOWN_CHARACTERS = 200;

  private final Thread onShutdown = new Thread(this::release, "domset-cleanup");
  private final Set<ProcessHandle> family = new LinkedHashSet<>();
  private final List<Thread> readers = new ArrayList<>();
  private @Nullable Path file;
  private volatile boolean released;
  private volatile String complaint = "";
  private boolean interrupted;

  /**
   * How a run ended.
   *
   * @param stopped whether it was ended from outside, and not by the program
   * @param exitCode the program's exit code, if it was not stopped
   * @param complaint the last line on its standard error
   */
  record Ending(boolean stopped, int exitCode, String complaint) {}

  /** Cuts foreign text down to what fits in a message. */
  static String shorten(String text) {
    return text.length() <= SHOWN_CHARACTERS ? text : text.substring(0, SHOWN_CHARACTERS) + "...";
  }

  /**
   * Writes the formula and returns its path.
   *
   * @throws IllegalStateException if the JVM is shutting down
   */
  synchronized Path write(Cover cover, Wcnf.Dialect dialect) throws IOException {
    Runtime.getRuntime().addShutdownHook(onShutdown);
    Path path = Files.createTempFile("domset-", ".wcnf");
    file = path;
    // Unlike a channel, this stream is not closed by an interrupt.
    try (Writer out =
        new BufferedWriter(
            new OutputStreamWriter(
                new FileOutputStream(path.toFile()), StandardCharsets.US_ASCII))) {
      Wcnf.write(cover, out, dialect);
    }
    return path;
  }

  /**
   * Runs a command until it exits or {@code enough} holds. Then it is asked to end, which makes an
   * anytime solver print its best model, and is killed a quarter of a second later.
   *
   * @param longestLine longer lines of output are cut, so that no program can exhaust the memory
   * @throws IOException if the program cannot be started
   */
  Ending run(List<String> command, Consumer<String> output, int longestLine, BooleanSupplier enough)
      throws IOException {
    Process process;
    synchronized (this) {
      if (released) {
        return new Ending(true, 0, "");
      }
      process = new ProcessBuilder(command).start();
      family.add(process.toHandle());
    }
    process.getOutputStream().close();
    listen(process.getInputStream(), longestLine, output);
    listen(process.getErrorStream(), SHOWN_CHARACTERS + 1, this::complain);
    for (int poll = 0; process.isAlive() && !interrupted && !enough.getAsBoolean(); poll++) {
      if (poll < POLLS_BETWEEN_SCANS || poll % POLLS_BETWEEN_SCANS == 0) {
        scan();
      }
      await(process, POLL_MILLIS);
    }
    boolean stopped = process.isAlive();
    if (stopped) {
      signal(ProcessHandle::destroy);
      await(process, GRACE_MILLIS);
    }
    signal(ProcessHandle::destroyForcibly);
    await(process, GRACE_MILLIS);
    drain(stopped ? GRACE_MILLIS / 2 : DRAIN_MILLIS);
    return new Ending(stopped || released, stopped ? 0 : process.exitValue(), shorten(complaint));
  }

  @Override
  public void close() {
    release();
    try {
      Runtime.getRuntime().removeShutdownHook(onShutdown);
    } catch (IllegalStateException shuttingDown) {
      // The hook is running, and finds nothing left to do.
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }

  private synchronized void release() {
    released = true;
    signal(ProcessHandle::destroyForcibly);
    if (file != null && !file.toFile().delete() && Files.exists(file)) {
      file.toFile().deleteOnExit(); // on Windows, a dying program can still hold it
    }
  }

  /** Children are remembered while their parents live, since an orphan cannot be traced. */
  private synchronized void scan() {
    family.removeIf(member -> !member.isAlive());
    Set<ProcessHandle> seen = new LinkedHashSet<>();
    for (ProcessHandle member : family) {
      if (!seen.contains(member)) {
        member.descendants().forEach(seen::add);
      }
    }
    family.addAll(seen);
  }

  private synchronized void signal(Consumer<ProcessHandle> signal) {
    scan();
    family.forEach(signal);
  }

  private void complain(String line) {
    if (!line.isBlank()) {
      complaint = line.strip();
    }
  }

  private void await(Process process, int millis) {
    try {
      process.waitFor(millis, TimeUnit.MILLISECONDS);
    } catch (InterruptedException e) {
      interrupted = true;
    }
  }

  private void drain(int millis) {
    for (Thread reader : readers) {
      try {
        reader.join(millis);
      } catch (InterruptedException e) {
        interrupted = true;
      }
    }
  }

  private void listen(InputStream stream, int longestLine, Consumer<String> lines) {
    Thread reader = new Thread(() -> readLines(stream, longestLine, lines), "domset-output");
    reader.setDaemon(true);
    reader.start();
    readers.add(reader);
  }

  private void readLines(InputStream stream, int longestLine, Consumer<String> lines) {
    StringBuilder line = new StringBuilder();
    try (stream) {
      for (int c = stream.read(); c >= 0; c = stream.read()) {
        if (c == '\n') {
          lines.accept(line.toString());
          line.setLength(0);
        } else if (line.length() < longestLine) {
          line.append((char) c);
        }
      }
      lines.accept(line.toString());
    } catch (IOException e) {
      complain("its output broke off: " + e.getMessage());
    }
  }
}
