package org.domset.notebook;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import com.google.gson.JsonObject;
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
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.domset.notebook.InstalledKernel.Outcome;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/**
 * Runs every notebook, and the Java samples of the manual, in the installed kernel.
 *
 * <p>Notebooks get the real instances if {@code DOMSET_INSTANCES} is set, and stand-ins otherwise.
 * Samples always run offline. Both run in scratch folders, beside a copy of {@code instances}.
 */
class NotebooksIT {
  private static final int AT_ONCE = 2;
  private static final Pattern VERDICT = Pattern.compile("<strong>\\w+: (refuted|no counter)");
  private static final Pattern SAMPLE = Pattern.compile("(?ms)^ *```java *\\R(.*?)^ *```");

  @TestFactory
  List<DynamicTest> everyCellRuns(@TempDir Path scratch) throws Exception {
    InstalledKernel kernel = new InstalledKernel(scratch);
    Path directory =
        Files.createDirectory(withExamples(scratch.resolve("copy")).resolve("notebooks"));
    List<Notebook> notebooks = Notebook.all();
    assertThat(notebooks).isNotEmpty();
    ExecutorService pool = Executors.newFixedThreadPool(AT_ONCE);
    List<DynamicTest> tests = new ArrayList<>(samples(kernel, pool, scratch));
    for (int first = 0; first < AT_ONCE; first++) {
      List<Notebook> share =
          IntStream.iterate(first, i -> i < notebooks.size(), i -> i + AT_ONCE)
              .mapToObj(notebooks::get)
              .toList();
      List<List<String>> pages = share.stream().map(notebook -> notebook.sources("code")).toList();
      Future<List<List<Outcome>>> run = pool.submit(() -> kernel.evaluate(pages, directory, true));
      for (Notebook notebook : share) {
        int page = share.indexOf(notebook);
        tests.add(dynamicTest(notebook.toString(), () -> assertRan(notebook, run.get().get(page))));
      }
    }
    pool.shutdown();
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

  private static void assertRan(Notebook notebook, List<Outcome> outcomes) {
    List<JsonObject> cells = notebook.cells("code");
    assertThat(outcomes).hasSameSizeAs(cells);
    for (int i = 0; i < cells.size(); i++) {
      Outcome cell = outcomes.get(i);

      assertRan(notebook.file(), cell);
      assertThat(verdicts(cell.shown()))
          .as("%s: what check says in%n%s", notebook, cell.code())
          .isEqualTo(verdicts(cells.get(i).get("outputs").toString()));
    }
  }

  /** The prose rests on what the rule checker says, so that must be as it was stored. */
  private static List<String> verdicts(String output) {
    return VERDICT.matcher(output).results().map(MatchResult::group).toList();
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
