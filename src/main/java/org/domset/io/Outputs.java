package org.domset.io;

import java.io.IOException;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.file.Path;
import org.domset.Instance;
import org.domset.Reduction;
import org.domset.Solution;
import org.domset.graph.InputException;
import org.domset.io.text.Places;
import org.domset.io.text.Words;
import org.domset.io.write.AtomicFile;
import org.domset.io.write.CsvWriter;
import org.domset.io.write.InstanceWriter;
import org.domset.io.write.SolutionWriter;
import org.domset.solve.backend.external.Wcnf;
import tech.tablesaw.api.Table;

/**
 * Saves results and instances in the form that the file's extension names.
 *
 * <p>A file is written whole or not at all, and missing folders are made. In CSV, a text that a
 * spreadsheet would run as a formula gets an apostrophe in front, which {@link Inputs} takes off.
 */
public final class Outputs {
  private Outputs() {}

  /** Saves a set as .sol or .txt (its size, then one label a line), as .csv or as .json. */
  public static void save(Solution solution, String file) {
    save(solution, Places.of(file));
  }

  /** Saves a set as .sol or .txt (its size, then one label a line), as .csv or as .json. */
  public static void save(Solution solution, Path file) {
    SolutionWriter.requireKnownForm(file);
    switch (extension(file)) {
      case "csv" -> csv(file, out -> SolutionWriter.csv(solution, out));
      case "json" ->
          AtomicFile.write(file, out -> SolutionWriter.json(solution, solution.seconds(), out));
      default -> AtomicFile.write(file, out -> SolutionWriter.text(solution, out));
    }
  }

  /** Saves the kernel as .wcnf, for any MaxSAT solver. Variable i is column i - 1. */
  public static void save(Reduction reduction, String file) {
    save(reduction, Places.of(file));
  }

  /** Saves the kernel as .wcnf, for any MaxSAT solver. Variable i is column i - 1. */
  public static void save(Reduction reduction, Path file) {
    if (!extension(file).equals("wcnf") && !extension(file).isEmpty()) {
      throw unknown(file, "a kernel", ".wcnf");
    }
    AtomicFile.write(file, out -> kernel(reduction, out));
  }

  /** Saves a graph as .gr or as .csv, or any variant as the hitting set problem .hgr. */
  public static void save(Instance instance, String file) {
    save(instance, Places.of(file));
  }

  /** Saves a graph as .gr or as .csv, or any variant as the hitting set problem .hgr. */
  public static void save(Instance instance, Path file) {
    String extension = extension(file);
    if (extension.equals("hgr")) {
      AtomicFile.write(file, out -> InstanceWriter.hgr(instance, out));
    } else if (!instance.question().isGraphAlone()) {
      throw unknown(file, "a problem other than plain domination", ".hgr");
    } else if (extension.equals("gr")) {
      AtomicFile.write(file, out -> InstanceWriter.gr(instance.graph(), out));
    } else if (extension.equals("csv")) {
      csv(file, out -> InstanceWriter.csv(instance.graph(), out));
    } else {
      throw unknown(file, "a graph", ".gr, .hgr or .csv");
    }
  }

  /** Saves a table as .csv. */
  public static void save(Table table, String file) {
    save(table, Places.of(file));
  }

  /** Saves a table as .csv. */
  public static void save(Table table, Path file) {
    if (!extension(file).equals("csv")) {
      throw unknown(file, "a table", ".csv");
    }
    csv(file, out -> CsvWriter.write(table, out));
  }

  private static void kernel(Reduction reduction, Writer out) throws IOException {
    out.write("c offset " + reduction.offset() + "\n");
    Wcnf.write(reduction.kernel(), out, Wcnf.Dialect.NEW);
  }

  /** Excel takes a file for UTF-8 only if it has a byte-order mark; ASCII needs none. */
  private static void csv(Path file, AtomicFile.Content content) {
    AtomicFile.write(
        file,
        out -> {
          StringWriter text = new StringWriter();
          content.writeTo(text);
          String all = text.toString();
          out.append(all.chars().allMatch(c -> c < 128) ? "" : "\ufeff").append(all);
        });
  }

  private static String extension(Path file) {
    return Places.extension(String.valueOf(file.getFileName()));
  }

  private static InputException unknown(Path file, String what, String extensions) {
    return Words.error(
        file.toString(), "%s cannot be saved under this name. End it in %s.", what, extensions);
  }
}
