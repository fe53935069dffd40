package org.domset.bench;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.domset.Instance;
import org.domset.graph.Generators;
import org.domset.io.Catalogue;
import org.domset.io.Outputs;
import org.domset.run.host.Jvm;

/**
 * Times the command line on large inputs, each as a whole process: {@code reduce} on a real and two
 * generated road graphs, and {@code solve} on a long path and a large star.
 */
public final class ReduceBenchmark {
  private ReduceBenchmark() {}

  /** Takes the folder in which the inputs are made and kept, and optionally some of their names. */
  public static void main(String[] args) throws Exception {
    Path folder = Path.of(args[0]);
    List<String> names =
        args.length > 1
            ? List.of(args).subList(1, args.length)
            : List.of("heuristic_009", "road-430000", "road-4300000", "path", "star");
    for (String name : names) {
      Path file = folder.resolve(name + ".gr");
      if (!Files.exists(file)) {
        Outputs.save(make(name), file);
      }
      String heap = name.startsWith("road") ? "-Xmx3g" : "-Xmx512m";
      String command = name.equals("path") || name.equals("star") ? "solve" : "reduce";
      System.out.printf("%s %s %s: %.2f s%n", heap, command, name, seconds(heap, command, file));
    }
  }

  private static Instance make(String name) {
    if (name.startsWith("road-")) {
      return Instance.of(name, Generators.roadLike(Integer.parseInt(name.substring(5)), 1));
    }
    return switch (name) {
      case "path" -> Instance.of(name, Generators.path(1_000_000));
      case "star" -> Instance.of(name, Generators.star(1_000_000));
      default -> Catalogue.pace(name);
    };
  }

  private static double seconds(String heap, String command, Path file) throws Exception {
    List<String> words = new ArrayList<>(Jvm.command());
    words.add(heap);
    words.addAll(List.of("org.domset.cli.Main", command, file.toString()));
    long start = System.nanoTime();
    Process process =
        new ProcessBuilder(words)
            .redirectOutput(Path.of(file + ".out").toFile())
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
    if (process.waitFor() != 0) {
      throw new IllegalStateException(words + " ended with status " + process.exitValue());
    }
    return (System.nanoTime() - start) / 1e9;
  }
}
