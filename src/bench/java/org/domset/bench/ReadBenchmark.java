package org.domset.bench;

import java.io.IOException;
import java.io.Writer;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryType;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.domset.Instance;
import org.domset.graph.Generators;
import org.domset.graph.Graph;
import org.domset.io.Inputs;

/**
 * Times the readers on a road-like graph of the size of heuristic_009, and on one ten times as
 * large. Each file is read in a new JVM: once, as a user would read it, and a PACE graph three more
 * times, for the rate of compiled code. The arguments are formats; without any, all are measured.
 */
public final class ReadBenchmark {
  private static final int VERTICES = 520_000;

  /** A matrix grows as a square, so it gets ten times the cells. */
  private static final int MATRIX_VERTICES = 2_200;

  /** Ten times as many edges fill the million rows of a sheet. */
  private static final int SHEET_VERTICES = 75_000;

  private static final int WARM_READS = 3;
  private static final String CHILD = "--read";

  private ReadBenchmark() {}

  /** Prints one row of a Markdown table for each format and size. */
  public static void main(String[] args) throws IOException, InterruptedException {
    if (args.length > 0 && args[0].equals(CHILD)) {
      read(Path.of(args[1]), Integer.parseInt(args[2]));
      return;
    }
    System.out.println("| Format | Edges | MB | Seconds | Peak heap, MB | Warm MB/s |");
    System.out.println("|---|--:|--:|--:|--:|--:|");
    Path folder = Files.createTempDirectory("domset");
    for (int scale : new int[] {1, 10}) {
      Graph roads = Generators.roadLike(scale * VERTICES, 1);
      for (String format : args.length == 0 ? GraphText.FORMATS : List.of(args)) {
        Graph graph =
            switch (format) {
              case "matrix.csv" ->
                  Generators.roadLike((int) (Math.sqrt(scale) * MATRIX_VERTICES), 1);
              case "xlsx" -> Generators.roadLike(scale * SHEET_VERTICES, 1);
              default -> roads;
            };
        Path file = folder.resolve("graph." + format);
        try {
          write(graph, format, file);
          System.out.printf("| %s | %d | ", format, graph.edgeCount());
          readInNewJvm(file, graph.edgeCount());
        } finally {
          Files.delete(file);
        }
      }
    }
    Files.delete(folder);
  }

  private static void write(Graph graph, String format, Path file) throws IOException {
    if (format.equals("xlsx")) {
      GraphWorkbook.write(graph, file);
      return;
    }
    try (Writer out = Files.newBufferedWriter(file)) {
      new GraphText(graph, out).write(format);
    }
  }

  /** A small young generation keeps short-lived garbage out of the peak. */
  private static void readInNewJvm(Path file, int edges) throws IOException, InterruptedException {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    Process child =
        new ProcessBuilder(
                java,
                "-XX:+UseSerialGC",
                "-Xmn32m",
                "-Xmx4g",
                "-cp",
                System.getProperty("java.class.path"),
                ReadBenchmark.class.getName(),
                CHILD,
                file.toString(),
                Integer.toString(edges))
            .inheritIO()
            .start();
    if (child.waitFor() != 0) {
      throw new IllegalStateException("Reading " + file + " failed.");
    }
  }

  private static void read(Path file, int edges) throws IOException {
    long start = System.nanoTime();
    Instance read = Inputs.read(file);
    double seconds = (System.nanoTime() - start) / 1e9;

    long peak =
        ManagementFactory.getMemoryPoolMXBeans().stream()
            .filter(pool -> pool.getType() == MemoryType.HEAP)
            .mapToLong(pool -> pool.getPeakUsage().getUsed())
            .sum();
    boolean sets = read.problem() == Instance.Problem.HITTING_SET;
    long found =
        sets ? (read.cover().entryCount() - read.cover().rowCount()) / 2 : read.graph().edgeCount();
    if (found != edges) {
      throw new IllegalStateException("Read " + found + " edges, but wrote " + edges + ".");
    }
    double megabytes = Files.size(file) / 1e6;
    String warm = "";
    if (file.toString().endsWith(".gr")) {
      double[] times = new double[WARM_READS];
      for (int i = 0; i < WARM_READS; i++) {
        start = System.nanoTime();
        Inputs.read(file);
        times[i] = (System.nanoTime() - start) / 1e9;
      }
      Arrays.sort(times);
      warm = Long.toString(Math.round(megabytes / times[WARM_READS / 2]));
    }
    System.out.printf("%.0f | %.2f | %.0f | %s |%n", megabytes, seconds, peak / 1e6, warm);
  }
}
