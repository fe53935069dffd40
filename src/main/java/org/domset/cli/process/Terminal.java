package org.domset.cli.process;

import java.io.InputStream;
import java.io.PrintWriter;
import java.lang.management.ManagementFactory;
import java.util.List;
import org.domset.Instance;

/**
 * The streams and the clock of one command.
 *
 * @param isWholeProcess whether the command has the process to itself, with its signals
 */
public record Terminal(
    InputStream in, PrintWriter out, PrintWriter err, boolean isWholeProcess, long startNanos) {
  public Terminal(InputStream in, PrintWriter out, PrintWriter err, boolean isWholeProcess) {
    this(in, out, err, isWholeProcess, System.nanoTime());
  }

  /** Writes one line to standard error. */
  public void say(String message) {
    err.println(message);
    err.flush();
  }

  /**
   * Writes the notes to standard error, and then a summary. The first note of the instance, which
   * names its format, shares the summary's line.
   */
  public void sumUp(Instance instance, List<String> notes, String summary) {
    instance.notes().stream().skip(1).forEach(this::say);
    notes.forEach(this::say);
    String format = instance.notes().isEmpty() ? "" : " " + instance.notes().get(0);
    say(summary + ", " + Math.round(100 * seconds()) / 100.0 + " s." + format);
  }

  /** The time since the process started. */
  public double seconds() {
    return isWholeProcess
        ? ManagementFactory.getRuntimeMXBean().getUptime() / 1e3
        : (System.nanoTime() - startNanos) / 1e9;
  }
}
