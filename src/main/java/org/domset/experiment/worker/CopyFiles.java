package org.domset.experiment.worker;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.domset.Instance;
import org.domset.experiment.plan.Variant;
import org.domset.graph.Graph;
import org.domset.io.write.AtomicFile;
import org.domset.io.write.InstanceWriter;
import org.domset.io.write.SolutionWriter;
import org.domset.question.Amounts;
import org.domset.question.Arcs;
import org.domset.question.Question;

/**
 * An instance with the labels 1..n as files and flags for the command {@code solve}. Where a cover
 * says all that is asked, and the graph does not, it becomes a hitting set problem.
 */
final class CopyFiles implements AutoCloseable {
  private final Function<String, Path> byExtension;
  private final List<Path> files = new ArrayList<>();
  private final List<String> words = new ArrayList<>();

  CopyFiles(Function<String, Path> byExtension) {
    this.byExtension = byExtension;
  }

  /** Writes the files, and returns the arguments that name them and ask the question. */
  List<String> write(Instance instance) throws IOException {
    Question question = instance.question();
    int n = instance.graph().vertexCount();
    if (question.isCover() && !question.hasPlainRows()) {
      write("", ".hgr", out -> InstanceWriter.sets(instance.cover(), out));
    } else {
      writeStructure(question);
      words.addAll(Variant.flags(question));
      writeList("--dominate-only=@", ".rows.sol", v -> !question.isCovered(v), n, n);
      writeList("--select-only=@", ".columns.sol", v -> !question.isRedundant(v), n, n);
      writeList("--selected=@", ".selected.sol", question::isSelected, 0, n);
    }
    if (question.hasCosts()) {
      write("--costs=", ".costs", out -> amounts(question.costs(), n, out));
    }
    if (question.hasDemands() && question.limit().isPresent()) {
      write("--demand=", ".demands", out -> amounts(question.demands(), n, out));
    }
    return words;
  }

  private void writeStructure(Question question) throws IOException {
    if (question.sets().isPresent()) {
      write("", ".hgr", out -> InstanceWriter.sets(question.sets().orElseThrow(), out));
    } else if (question.isDirected() || question.radius().isPresent()) {
      write("", ".gr", out -> arcs(question, out));
    } else {
      write("", ".gr", out -> InstanceWriter.gr(question.graph(), out));
    }
    if (question.radius().isPresent()) {
      words.add("--length=weight");
    }
    if (question.isTotal()) {
      words.add("--total");
    }
    if (question.distance() > 1) {
      words.add("--distance=" + question.distance());
    }
  }

  /** In DIMACS, with the lengths as weights. */
  private static void arcs(Question question, Writer out) throws IOException {
    Graph graph = question.graph();
    Arcs arcs = question.arcs().orElseThrow();
    StringBuilder lines = new StringBuilder();
    int count = 0;
    for (int u = 0; u < graph.vertexCount(); u++) {
      for (int i = 0; i < graph.degree(u); i++) {
        int v = graph.neighbour(u, i);
        if (question.isDirected() ? arcs.out(u, i) != Arcs.NONE : u < v) {
          lines.append(question.isDirected() ? "a " : "e ").append(u + 1).append(' ').append(v + 1);
          lines.append(question.radius().isPresent() ? " " + arcs.out(u, i) : "").append('\n');
          count++;
        }
      }
    }
    out.append("p sp " + graph.vertexCount() + " " + count + "\n").append(lines);
  }

  private static void amounts(Amounts amounts, int n, Writer out) throws IOException {
    out.write("vertex amount\n");
    for (int v = 0; v < n; v++) {
      out.write((v + 1) + " " + amounts.text(amounts.of(v)) + "\n");
    }
  }

  /** A list of labels, unless it is as long as it is without the flag. */
  private void writeList(String flag, String extension, IntPredicate listed, int usual, int n)
      throws IOException {
    if (IntStream.range(0, n).filter(listed).count() != usual) {
      List<String> labels =
          IntStream.range(0, n).filter(listed).mapToObj(v -> Integer.toString(v + 1)).toList();
      write(flag, extension, out -> SolutionWriter.text(labels, out));
    }
  }

  private void write(String flag, String extension, AtomicFile.Content content) throws IOException {
    Path file = byExtension.apply(extension).toAbsolutePath();
    files.add(file);
    words.add(flag + file);
    try (Writer out = Files.newBufferedWriter(file)) {
      content.writeTo(out);
    }
  }

  /** Deletes the files. */
  @Override
  public void close() throws IOException {
    for (Path file : files) {
      Files.deleteIfExists(file);
    }
  }
}
