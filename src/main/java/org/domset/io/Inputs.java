package org.domset.io;

import java.io.InputStream;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.function.Function;
import org.domset.Instance;
import org.domset.Reduction;
import org.domset.Solution;
import org.domset.io.formats.Request;
import org.domset.io.kernel.Answer;
import org.domset.io.kernel.KernelFile;
import org.domset.io.kernel.KernelReader;
import org.domset.io.read.LabelReader;
import org.domset.io.read.Reading;
import org.domset.io.read.SideTables;
import org.domset.io.text.Places;
import org.domset.io.values.AmountReader.Kind;
import tech.tablesaw.api.Table;

/**
 * Makes instances from files, tables and JGraphT graphs, gives them costs and demands, and reads
 * and lifts solutions.
 *
 * <p>The {@link Instance#notes notes} of an instance say what was detected and count what was
 * dropped. Input that is malformed, ambiguous or too large ends in an {@link
 * org.domset.graph.InputException} that names the place, the value and the fix; so does an
 * interrupt, whose flag stays set.
 */
public final class Inputs {
  private Inputs() {}

  /** Reads a file in any known format, compressed or not. */
  public static Instance read(String file, ReadOption... options) {
    return read(Places.of(file), options);
  }

  /** Reads a file in any known format, compressed or not. */
  public static Instance read(Path file, ReadOption... options) {
    return Places.read(file, in -> read(in, file.toString(), options));
  }

  /** Reads a stream to its end and leaves it open. The name stands for that of a file. */
  public static Instance read(InputStream in, String name, ReadOption... options) {
    return complete(options, request -> Reading.instance(in, name, request));
  }

  /**
   * The graph whose edges are the rows of a table. The two columns are found as in a CSV file, or
   * given by {@link ReadOption#columns}.
   */
  public static Instance of(Table edges, ReadOption... options) {
    return complete(options, request -> Reading.table(edges, request));
  }

  /** A copy of a JGraphT graph. The label of a vertex is its text. */
  public static <V, E> Instance of(org.jgrapht.Graph<V, E> graph) {
    return of(graph, new ReadOption[0]);
  }

  /**
   * The same with {@link ReadOption#directed}, or with its weights as {@link ReadOption#lengths}.
   */
  public static <V, E> Instance of(org.jgrapht.Graph<V, E> graph, ReadOption... options) {
    return complete(options, request -> Reading.graph(graph, request));
  }

  /**
   * The instance with the costs in a file, which has a label and a number of at least 0 on each
   * line, one line for each vertex. Of more columns, that named "cost" counts, or those given by
   * {@link ReadOption#columns}.
   */
  public static Instance readCosts(Instance instance, String file, ReadOption... options) {
    return readCosts(instance, Places.of(file), options);
  }

  /** The same for a path. */
  public static Instance readCosts(Instance instance, Path file, ReadOption... options) {
    return SideTables.amounts(instance, Kind.COST, file, ReadOption.combine(options));
  }

  /** The same for a table with a column of labels and a column of numbers. */
  public static Instance readCosts(Instance instance, Table table, ReadOption... options) {
    return SideTables.amounts(instance, Kind.COST, table, ReadOption.combine(options));
  }

  /**
   * The instance with the demands in a file, which has a label and a number of at least 0 on each
   * line, one line for each vertex. Of more columns, that named "demand" counts, or those given by
   * {@link ReadOption#columns}.
   */
  public static Instance readDemands(Instance instance, String file, ReadOption... options) {
    return readDemands(instance, Places.of(file), options);
  }

  /** The same for a path. */
  public static Instance readDemands(Instance instance, Path file, ReadOption... options) {
    return SideTables.amounts(instance, Kind.DEMAND, file, ReadOption.combine(options));
  }

  /** The same for a table with a column of labels and a column of numbers. */
  public static Instance readDemands(Instance instance, Table table, ReadOption... options) {
    return SideTables.amounts(instance, Kind.DEMAND, table, ReadOption.combine(options));
  }

  /** The labels in a solution file, as {@link Outputs} and the command line write it. */
  public static List<String> readSolution(Instance instance, String file) {
    return readSolution(instance, Places.of(file));
  }

  /** The labels in a solution file, as {@link Outputs} and the command line write it. */
  public static List<String> readSolution(Instance instance, Path file) {
    return Places.read(file, in -> LabelReader.solution(instance.graph(), in, file.toString()));
  }

  /**
   * Turns any solver's answer for a saved kernel into a set that is verified on the instance, and
   * returns its labels. The instance must ask the question that was reduced.
   *
   * @param kernelFile what {@link Outputs#save(Reduction, String)} or {@code reduce --out} wrote
   * @param solutionFile the numbers 1..k that the chosen columns have in the kernel's file, in any
   *     form of a solution file; or the output of a MaxSAT solver
   */
  public static List<String> lift(Instance instance, String kernelFile, String solutionFile) {
    KernelFile kernel = readKernel(kernelFile);
    return kernel.lift(
        instance,
        Places.read(Places.of(solutionFile), in -> Answer.byNumber(kernel, in, solutionFile)));
  }

  /**
   * The same for a solution of the kernel: of the file read back, or of the kernel under its
   * labels.
   */
  public static List<String> lift(Instance instance, String kernelFile, Solution solution) {
    KernelFile kernel = readKernel(kernelFile);
    return kernel.lift(instance, Answer.of(kernel, solution));
  }

  /** The same for the numbers 1..k that the chosen columns have in the kernel's file. */
  public static List<String> lift(Instance instance, String kernelFile, Collection<?> numbers) {
    KernelFile kernel = readKernel(kernelFile);
    return kernel.lift(instance, Answer.of(kernel, numbers));
  }

  /** Reads a graph, and then the table of its vertices if there is one. */
  private static Instance complete(ReadOption[] options, Function<Request, Instance> reader) {
    Request request = ReadOption.combine(options);
    Instance plain = reader.apply(request);
    return request.vertices == null ? plain : request.vertices.apply(plain);
  }

  private static KernelFile readKernel(String file) {
    return Places.read(Places.of(file), in -> KernelReader.read(in, file));
  }
}
