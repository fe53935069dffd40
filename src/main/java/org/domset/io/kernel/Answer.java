package org.domset.io.kernel;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.domset.Solution;
import org.domset.cover.Cover;
import org.domset.cover.Flags;
import org.domset.graph.Graph;
import org.domset.graph.InputException;
import org.domset.io.read.LabelReader;
import org.domset.io.read.Reading;
import org.domset.io.source.Lines;
import org.domset.io.text.Cells;
import org.domset.io.text.Places;
import org.domset.io.text.Words;
import org.domset.question.LabelLists;
import org.domset.solve.backend.external.MaxSatOutput;

/**
 * The columns that a solver chose in a kernel file.
 *
 * <p>A column has a number, 1..k, and a label, which may be another number. A file or a collection
 * gives numbers; labels are read only when asked for. An answer that fails as numbers, but would do
 * as labels, gets a hint and is refused all the same.
 */
public final class Answer {
  private static final String LABELS_IN_A_FILE =
      " As labels of its columns, they would solve the kernel. If they are labels, give --labels;"
          + " in a notebook, lift the Solution itself.";
  private static final String LABELS_IN_A_LIST =
      " As labels of its columns, they would solve the kernel. If they are the labels of a"
          + " Solution, lift that Solution itself.";

  private final KernelFile kernel;
  private final String place;
  private final int[] columns;
  private final String hint;

  private Answer(KernelFile kernel, String place, int[] columns, String hint) {
    this.kernel = kernel;
    this.place = place;
    this.columns = columns;
    this.hint = hint;
  }

  /** Reads the numbers in a solution file, or the model that a MaxSAT solver printed. */
  public static Answer byNumber(KernelFile kernel, InputStream in, String file) {
    byte[] bytes;
    try {
      bytes = in.readAllBytes();
    } catch (IOException e) {
      throw Words.error(file, "it cannot be read (%s).", Words.reason(e));
    }
    return hinted(
        kernel,
        file,
        () -> numbersIn(kernel, bytes, file),
        () -> byLabel(kernel, new ByteArrayInputStream(bytes), file).columns,
        LABELS_IN_A_FILE);
  }

  /** Reads a solution file that names columns by their labels. */
  public static Answer byLabel(KernelFile kernel, InputStream in, String file) {
    List<String> labels =
        LabelReader.solution(
            kernel.labels,
            label ->
                Words.fill(
                    "no column of %s has the label %s. For the numbers of columns, leave out --labels.",
                    kernel.file, Words.quote(label)),
            in,
            file);
    return new Answer(kernel, file, vertices(kernel.labels, labels), "");
  }

  /** The columns with these numbers. Texts that might as well be labels are refused. */
  public static Answer of(KernelFile kernel, Collection<?> numbers) {
    String place = "The solution";
    Supplier<int[]> asLabels = () -> vertices(kernel.labels, numbers);
    Answer answer =
        hinted(kernel, place, () -> numbered(kernel, numbers, place), asLabels, LABELS_IN_A_LIST);
    if (numbers.stream().anyMatch(CharSequence.class::isInstance)
        && kernel.cover.isCoveredBy(answer.columns)
        && solving(kernel, asLabels).filter(c -> !Arrays.equals(c, answer.columns)).isPresent()) {
      throw Words.error(
          place,
          "these texts solve %s both as numbers and as labels of its columns, and the two sets"
              + " differ. Lift the Solution itself, or give the numbers as integers.",
          kernel.file);
    }
    return answer;
  }

  /** The columns of a solution of the kernel, under whichever labels that was solved. */
  public static Answer of(KernelFile kernel, Solution solution) {
    Optional<Cover> solved = solution.instance().question().sets();
    if (solved.filter(kernel.cover::hasSameRows).isEmpty()) {
      throw Words.error(
          kernel.file,
          "the solution is one of another problem (%s), and not of this kernel (%d elements, %d"
              + " sets). Solve read(\"%s\").",
          solution.instance(),
          kernel.cover.columnCount(),
          kernel.cover.rowCount(),
          kernel.file);
    }
    return new Answer(kernel, "The solution", solution.vertices(), "");
  }

  /** How many columns it holds. */
  public int size() {
    return columns.length;
  }

  /** The columns, counted from 0. */
  int[] columns() {
    return columns;
  }

  /** Refuses an answer that does not solve the kernel. */
  void requireAllRows() {
    Cover cover = kernel.cover;
    boolean[] chosen = Flags.of(cover.columnCount(), columns);
    int[] missed =
        IntStream.range(0, cover.rowCount())
            .filter(row -> Arrays.stream(cover.columnsOf(row)).noneMatch(c -> chosen[c]))
            .toArray();
    if (missed.length > 0) {
      List<String> choices =
          Arrays.stream(cover.columnsOf(missed[0]))
              .mapToObj(c -> (c + 1) + " (" + Words.quote(kernel.labels.label(c)) + ")")
              .toList();
      throw Words.error(
          place,
          "the set misses row %d of %s%s. It needs one of the columns %s. Check that the solver"
              + " read this kernel, and finished.%s",
          missed[0] + 1,
          kernel.file,
          missed.length == 1 ? "" : ", and " + (missed.length - 1) + " more",
          LabelLists.abridge(choices),
          hint);
    }
  }

  /** The answer by number. Any complaint about it has the hint, if it would do by label. */
  private static Answer hinted(
      KernelFile kernel,
      String place,
      Supplier<int[]> asNumbers,
      Supplier<int[]> asLabels,
      String hint) {
    String fitting = solving(kernel, asLabels).isPresent() ? hint : "";
    try {
      return new Answer(kernel, place, asNumbers.get(), fitting);
    } catch (InputException e) {
      throw new InputException(e.getMessage() + fitting, e);
    }
  }

  /** The columns of one reading of an answer, if it can be read so and then solves the kernel. */
  private static Optional<int[]> solving(KernelFile kernel, Supplier<int[]> reading) {
    try {
      return Optional.of(reading.get()).filter(kernel.cover::isCoveredBy);
    } catch (InputException e) {
      return Optional.empty();
    }
  }

  private static int[] numbersIn(KernelFile kernel, byte[] bytes, String file) {
    List<String> output = Reading.text(new ByteArrayInputStream(bytes), file, Answer::maxSatLines);
    if (output.stream().anyMatch(line -> line.matches("v(\\s.*)?|s [A-Z ]+"))) {
      return model(kernel, output, file);
    }
    Graph numbers = Graph.builder(kernel.cover.columnCount()).build();
    try {
      InputStream in = new ByteArrayInputStream(bytes);
      return vertices(numbers, LabelReader.solution(numbers, t -> noColumn(kernel, t), in, file));
    } catch (InputException e) {
      boolean meant = List.of("sol", "").contains(Places.extension(Places.unpackedName(file)));
      throw meant ? e : new InputException(e.getMessage() + " " + KernelFile.ORDER, e);
    }
  }

  /** The lines of a text, of which only a status or a model is decoded. Others are left empty. */
  private static List<String> maxSatLines(Lines lines) throws IOException {
    List<String> output = new ArrayList<>();
    while (lines.next()) {
      if (lines.hasWord()) {
        output.add(lines.peek() == 'v' || lines.peek() == 's' ? Cells.trim(lines.text()) : "");
      }
    }
    return output;
  }

  private static int[] model(KernelFile kernel, List<String> output, String file) {
    Optional<int[]> model;
    try {
      model = MaxSatOutput.model(kernel.cover.columnCount(), output);
    } catch (IllegalArgumentException e) {
      throw Words.error(
          file,
          "in the line \"v\", %s. Check that the solver read %s, and finished.",
          String.valueOf(e.getMessage()),
          kernel.file);
    }
    if (model.isEmpty() && kernel.cover.rowCount() > 0) {
      throw Words.error(
          file,
          "the solver printed no model, a line that begins with \"v\". Give it more time, or the"
              + " flag that makes it print one.");
    }
    return model.orElse(new int[0]);
  }

  private static int[] numbered(KernelFile kernel, Collection<?> numbers, String place) {
    Graph all = Graph.builder(kernel.cover.columnCount()).build();
    for (Object number : numbers) {
      if (!all.hasLabel(number)) {
        throw Words.error(place, "%s", noColumn(kernel, String.valueOf(number)));
      }
    }
    return vertices(all, numbers);
  }

  private static String noColumn(KernelFile kernel, String text) {
    int count = kernel.cover.columnCount();
    String range = count == 0 ? "which has none" : "which are numbered 1.." + count;
    return Words.fill(
        "%s is not among the columns of %s, %s. %s",
        Words.quote(text),
        kernel.file,
        range,
        Cells.natural(text) >= 0
            ? "Check that the solver read this kernel, and counts from 1."
            : "Write the size, then one number a line.");
  }

  private static int[] vertices(Graph graph, Collection<?> labels) {
    return LabelLists.vertices(graph, labels).stream().toArray();
  }
}
