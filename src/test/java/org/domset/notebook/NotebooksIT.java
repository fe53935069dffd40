package org.domset.notebook;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.abort;
import static org.junit.jupiter.api.DynamicContainer.dynamicContainer;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.domset.notebook.InstalledKernel.Outcome;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/**
 * Runs every notebook with its {@link Script claims}, and the Java samples of the manual, in the
 * installed kernel.
 *
 * <p>Notebooks get the real instances if {@code DOMSET_INSTANCES} is set, and stand-ins otherwise.
 * With {@code DOMSET_FULL=1} they get both in turn, and the answers to their exercises are run too.
 * Samples always run offline. All run in scratch folders, beside a copy of {@code instances}.
 */
class NotebooksIT {
  private static final int AT_ONCE = 2;
  private static final Pattern SAMPLE = Pattern.compile("(?ms)^ *```java *\\R(.*?)^ *```");
  private static final boolean FULL = "1".equals(System.getenv("DOMSET_FULL"));
  private static final boolean HAS_INSTANCES =
      !System.getenv().getOrDefault("DOMSET_INSTANCES", "").isEmpty();

  @TestFactory
  List<DynamicNode> everyCellRunsAndEveryClaimHolds(@TempDir Path scratch) throws Exception {
    InstalledKernel kernel = new InstalledKernel(scratch);
    ExecutorService pool = Executors.newFixedThreadPool(AT_ONCE);
    List<DynamicNode> tests = new ArrayList<>();
    tests.add(
        HAS_INSTANCES
            ? dynamicContainer("on real instances", notebooks(kernel, pool, scratch, true))
            : dynamicTest("on real instances", () -> abort("DOMSET_INSTANCES is not set")));
    tests.add(
        !HAS_INSTANCES || FULL
            ? dynamicContainer("on stand-ins", notebooks(kernel, pool, scratch, false))
            : dynamicTest("on stand-ins", () -> abort("DOMSET_FULL is not 1")));
    tests.addAll(samples(kernel, pool, scratch));
    pool.shutdown();
    return tests;
  }

  private static List<DynamicTest> notebooks(
      InstalledKernel kernel, ExecutorService pool, Path scratch, boolean real) throws IOException {
    Path copy = withExamples(scratch.resolve(real ? "real" : "generated"));
    Path directory = Files.createDirectory(copy.resolve("notebooks"));
    List<Script> scripts =
        Notebook.all().stream().map(notebook -> new Script(notebook, FULL)).toList();
    assertThat(scripts).isNotEmpty();
    List<DynamicTest> tests = new ArrayList<>();
    for (int first = 0; first < AT_ONCE; first++) {
      List<Script> share =
          IntStream.iterate(first, i -> i < scripts.size(), i -> i + AT_ONCE)
              .mapToObj(scripts::get)
              .toList();
      List<List<String>> pages = share.stream().map(Script::cells).toList();
      Future<List<List<Outcome>>> run = pool.submit(() -> kernel.evaluate(pages, directory, real));
      for (Script script : share) {
        int page = share.indexOf(script);
        tests.add(
            dynamicTest(
                script.toString(),
                () -> assertThat(script.faults(run.get().get(page))).as("%s", script).isEmpty()));
      }
    }
    tests.add(
        dynamicTest(
            "notebooks write only below out",
            () -> assertThat(filesOutside(directory, "out")).isEmpty()));
    return tests;
  }

  private static List<DynamicTest> samples(
      InstalledKernel kernel, ExecutorService pool, Path scratch) throws IOException {
    Map<Path, List<String>> pages = new LinkedHashMap<>();
    List<Path> files = new ArrayList<>(Notebook.filesIn(Path.of("."), ".md"));
    files.addAll(Notebook.filesIn(Path.of("docs"), ".md"));
    for (Path file : files) {
      List<String> cells =
          SAMPLE.matcher(Files.readString(file)).results().map(match -> match.group(1)).toList();
      if (!cells.isEmpty()) {
        pages.put(file.normalize(), cells);
      }
    }
    assertThat(pages).isNotEmpty();
    Path directory = withExamples(scratch.resolve("samples"));
    Future<List<List<Outcome>>> run =
        pool.submit(() -> kernel.evaluate(List.copyOf(pages.values()), directory, false));
    List<DynamicTest> tests = new ArrayList<>();
    for (Path file : pages.keySet()) {
      int page = tests.size();
      tests.add(
          dynamicTest(
              file.toString(), () -> run.get().get(page).forEach(cell -> assertRan(file, cell))));
    }
    return tests;
  }

  private static void assertRan(Path file, Outcome cell) {
    assertThat(cell.error()).as("%s: the error of%n%s", file, cell.code()).isEmpty();
  }

  static Path withExamples(Path directory) throws IOException {
    Files.createDirectories(directory);
    for (Path file : filesOutside(Path.of("instances"), "cache")) {
      Files.createDirectories(directory.resolve(file).getParent());
      Files.copy(file, directory.resolve(file));
    }
    return directory;
  }

  private static List<Path> filesOutside(Path folder, String ignored) throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      return files
          .filter(file -> Files.isRegularFile(file) && !file.startsWith(folder.resolve(ignored)))
          .sorted()
          .toList();
    }
  }
}
