package org.domset.io;

import java.nio.file.Path;
import org.domset.Instance;
import org.domset.Reduction;
import org.domset.Solution;
import org.domset.cover.Cover;
import org.domset.graph.InputException;
import org.domset.io.kernel.KernelWriter;
import org.domset.io.text.Places;
import org.domset.io.text.Words;
import org.domset.io.write.AtomicFile;
import org.domset.io.write.CsvWriter;
import org.domset.io.write.DominatorWriter;
import org.domset.io.write.InstanceWriter;
import org.domset.io.write.SolutionWriter;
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
    SolutionWriter.save(
        solution.labels(), out -> SolutionWriter.json(solution, solution.seconds(), out), file);
  }

  /**
   * Saves who serves whom as .csv, with the columns vertex, dominator and distance. A vertex has a
   * row for each dominator that it needs, the nearest first, or one with empty cells if it has
   * none. The distance counts edges, or with a radius their lengths. A hitting set problem has the
   * columns set and element.
   */
  public static void saveDominators(Solution solution, String file) {
    saveDominators(solution, Places.of(file));
  }

  /** Saves who serves whom, as {@link #saveDominators(Solution, String)} does. */
  public static void saveDominators(Solution solution, Path file) {
    DominatorWriter.save(solution, file);
  }

  /** Saves the kernel of a reduction, as {@link #save(Cover, String)} does. */
  public static void save(Reduction reduction, String file) {
    save(reduction, Places.of(file));
  }

  /** Saves the kernel of a reduction, as {@link #save(Cover, String)} does. */
  public static void save(Reduction reduction, Path file) {
    save(reduction.kernel(), file);
  }

  /**
   * Saves a cover as .hgr for any hitting set solver, or as .wcnf for any MaxSAT solver. Only the
   * latter holds costs. Element or variable i is column i - 1. The comments of a kernel hold its
   * offset, its labels, and the way back for {@link Inputs#lift(Instance, String, String)}.
   */
  public static void save(Cover cover, String file) {
    save(cover, Places.of(file));
  }

  /** Saves a cover, as {@link #save(Cover, String)} does. */
  public static void save(Cover cover, Path file) {
    KernelWriter.save(cover, file);
  }

  /**
   * Saves a graph as .gr or as .csv, or a variant as the hitting set problem .hgr. One with costs,
   * or with a condition such as connection, fits neither.
   */
  public static void save(Instance instance, String file) {
    save(instance, Places.of(file));
  }

  /**
   * Saves a graph as .gr or as .csv, or a variant as the hitting set problem .hgr. One with costs,
   * or with a condition such as connection, fits neither.
   */
  public static void save(Instance instance, Path file) {
    KernelWriter.requireCover(instance.question(), file);
    if (instance.hasCosts()) {
      throw Words.error(
          file.toString(),
          "the costs of %s would be lost, as no file of a graph or of sets holds them. Save the instance without them, or its cover() as .wcnf.",
          instance.name());
    }
    String extension = Places.extension(file);
    Cover kernel = instance.question().sets().filter(s -> s.origin().isPresent()).orElse(null);
    if (extension.equals("hgr") && kernel != null && kernel.hasSameRows(instance.cover())) {
      save(kernel, file);
    } else if (extension.equals("hgr")) {
      AtomicFile.write(file, out -> InstanceWriter.hgr(instance, out));
    } else if (!instance.question().isGraphAlone()) {
      throw unknown(file, "a problem other than plain domination", ".hgr");
    } else if (extension.equals("gr")) {
      AtomicFile.write(file, out -> InstanceWriter.gr(instance.graph(), out));
    } else if (extension.equals("csv")) {
      CsvWriter.save(file, out -> InstanceWriter.csv(instance.graph(), out));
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
    if (!Places.extension(file).equals("csv")) {
      throw unknown(file, "a table", ".csv");
    }
    CsvWriter.save(file, out -> CsvWriter.write(table, out));
  }

  private static InputException unknown(Path file, String what, String extensions) {
    return Words.error(
        file.toString(), "%s cannot be saved under this name. End it in %s.", what, extensions);
  }
}
