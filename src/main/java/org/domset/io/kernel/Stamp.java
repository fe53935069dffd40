package org.domset.io.kernel;

import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.zip.CRC32;
import org.domset.Instance;
import org.domset.cover.Cover;
import org.domset.graph.Graph;
import org.domset.io.text.Words;
import org.domset.question.Arcs;
import org.domset.question.Question;

/**
 * What tells one instance from another, as the lines of a kernel file say it. Stored files are
 * compared with it letter by letter, so its texts and checksums must never change.
 *
 * @param input the counts, and a checksum of the labels and of the edges or sets
 * @param question the flags that ask it, with a count and a checksum in the place of each list
 */
record Stamp(String input, String question) {
  static Stamp of(Instance instance, LabelOrder order) {
    return new Stamp(input(instance, order), question(instance, order));
  }

  /** Refuses an instance other than the one that the kernel in this file was made of. */
  void require(Instance instance, LabelOrder order, String file, String madeOf) {
    Stamp given = of(instance, order);
    if (!given.input.equals(input)) {
      throw Words.error(
          file,
          "this kernel does not belong to %s (%s). It was made of %s (%s). Give that input, with"
              + " the same labels and read options, or reduce this one.",
          Words.quote(instance.name()),
          given.input,
          Words.quote(madeOf),
          input);
    } else if (!given.question.equals(question)) {
      throw Words.error(
          file,
          "this kernel was made for another question: \"%s\", and not \"%s\". Ask the same"
              + " question as when reducing.",
          question,
          given.question);
    }
  }

  private static String input(Instance instance, LabelOrder order) {
    Graph graph = instance.graph();
    CRC32 sum = new CRC32();
    for (int id = 0; id < graph.vertexCount(); id++) {
      String label = graph.label(order.vertex(id));
      int[] letters = new int[label.length()];
      Arrays.setAll(letters, label::charAt);
      add(sum, letters);
      add(sum, sortedIds(graph.neighbours(order.vertex(id)), order));
    }
    Cover sets = instance.question().sets().orElse(Cover.of(0));
    for (int row = 0; row < sets.rowCount(); row++) {
      add(sum, sortedIds(sets.columnsOf(row), order));
    }
    return Words.fill(
        instance.problem() == Instance.Problem.HITTING_SET
            ? "%d elements, %d sets, checksum %s"
            : "%d vertices, %d edges, checksum %s",
        graph.vertexCount(),
        instance.question().m(),
        hex(sum));
  }

  private static String question(Instance instance, LabelOrder order) {
    int n = instance.graph().vertexCount();
    List<String> flags =
        List.of(
            instance.problem() == Instance.Problem.TOTAL_DOMINATION ? " --total" : "",
            instance.distance() > 1 ? " --distance " + instance.distance() : "",
            list("--dominate-only", v -> !instance.isCovered(v), n, n, order),
            list("--select-only", v -> !instance.isRedundant(v), n, n, order),
            list("--selected", instance::isSelected, 0, n, order),
            arcs(instance.question(), order),
            costs(instance.question(), order),
            instance.question().isCover() ? "" : " (" + instance.question() + ")");
    String text = String.join("", flags).strip();
    return text.isEmpty() ? "plain" : text;
  }

  /** The direction and the radius, with a checksum of the arcs and their lengths. */
  private static String arcs(Question question, LabelOrder order) {
    boolean measured = question.radius().isPresent();
    if (!question.isDirected() && !measured) {
      return "";
    }
    Graph graph = question.graph();
    Arcs arcs = question.arcs().orElseThrow();
    CRC32 sum = new CRC32();
    for (int id = 0; id < graph.vertexCount(); id++) {
      int u = order.vertex(id);
      for (int other : sortedIds(graph.neighbours(u), order)) {
        double length = arcs.out(u, graph.positionOf(u, order.vertex(other)));
        add(sum, measured || length == Arcs.NONE ? length : 1);
      }
    }
    double radius = question.radius().orElse(0);
    add(sum, radius);
    // The digits that Java prints for a double differ between its versions; these do not.
    BigDecimal digits = new BigDecimal(radius).round(new MathContext(15)).stripTrailingZeros();
    return (question.isDirected() ? " --directed" : "")
        + (measured ? " --radius " + digits.toPlainString() : "")
        + Words.fill(" (checksum %s)", hex(sum));
  }

  private static String costs(Question question, LabelOrder order) {
    if (!question.hasCosts()) {
      return "";
    }
    int[] units = new int[question.graph().vertexCount()];
    Arrays.setAll(units, id -> question.costs().of(order.vertex(id)));
    CRC32 sum = new CRC32();
    add(sum, units);
    return Words.fill(" --costs (in steps of %s, checksum %s)", question.costs().text(1), hex(sum));
  }

  /** A flag with its list; or nothing, if the list is as long as it is without the flag. */
  private static String list(String flag, IntPredicate listed, int usual, int n, LabelOrder order) {
    int[] ids = IntStream.range(0, n).filter(id -> listed.test(order.vertex(id))).toArray();
    CRC32 sum = new CRC32();
    add(sum, ids);
    return ids.length == usual
        ? ""
        : Words.fill(" %s (%d listed, checksum %s)", flag, ids.length, hex(sum));
  }

  static String hex(CRC32 sum) {
    return HexFormat.of().toHexDigits((int) sum.getValue());
  }

  private static int[] sortedIds(int[] vertices, LabelOrder order) {
    Arrays.setAll(vertices, i -> order.id(vertices[i]));
    Arrays.sort(vertices);
    return vertices;
  }

  private static void add(CRC32 sum, double number) {
    sum.update(ByteBuffer.allocate(Double.BYTES).putDouble(number).array());
  }

  private static void add(CRC32 sum, int[] numbers) {
    ByteBuffer bytes = ByteBuffer.allocate(Integer.BYTES * (numbers.length + 1));
    bytes.putInt(numbers.length);
    for (int number : numbers) {
      bytes.putInt(number);
    }
    sum.update(bytes.array());
  }
}
