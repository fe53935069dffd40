package org.domset.cli.process;

import java.io.InputStream;
import java.io.PrintWriter;
import java.lang.management.ManagementFactory;
import java.util.List;
import org.domset.Instance;

/** The streams and the clock of one command. */
public final class Terminal {
  private final InputStream in;
  private final PrintWriter out;
  private final PrintWriter err;
  private final boolean wholeProcess;
  private final long created = System.nanoTime();

  public Terminal(InputStream in, PrintWriter out, PrintWriter err, boolean wholeProcess) {
    this.in = in;
    this.out = out;
    this.err = err;
    this.wholeProcess = wholeProcess;
  }

  public InputStream in() {
    return in;
  }

  public PrintWriter out() {
    return out;
  }

  public PrintWriter err() {
    return err;
  }

  /** Whether the command has the process to itself, and so may take over its signals. */
  public boolean isWholeProcess() {
    return wholeProcess;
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
    return wholeProcess
        ? ManagementFactory.getRuntimeMXBean().getUptime() / 1e3
        : (System.nanoTime() - created) / 1e9;
  }
}
