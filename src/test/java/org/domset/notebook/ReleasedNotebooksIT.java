package org.domset.notebook;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.domset.notebook.InstalledKernel.Outcome;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.api.io.TempDir;

/**
 * The code cells of released notebooks keep running. Each release has a folder of them, with a file
 * for each notebook; never edit one. It takes about a minute, and so runs only on request.
 */
@EnabledIfEnvironmentVariable(named = "DOMSET_FULL", matches = "1")
class ReleasedNotebooksIT {
  private static final Path RELEASES = Path.of("src/test/resources/org/domset/notebook/released");

  @TestFactory
  Stream<DynamicTest> everyCellStillRuns(@TempDir Path scratch) throws Exception {
    List<Path> files = new ArrayList<>();
    List<List<String>> pages = new ArrayList<>();
    for (Path release : Notebook.filesIn(RELEASES, "")) {
      for (Path file : Notebook.filesIn(release, ".jsh")) {
        files.add(file);
        pages.add(List.of(Files.readString(file).split("\\R// %%\\R", -1)));
      }
    }
    assertThat(files).isNotEmpty();
    Path directory =
        Files.createDirectory(
            NotebooksIT.withExamples(scratch.resolve("copy")).resolve("notebooks"));
    List<List<Outcome>> outcomes = new InstalledKernel(scratch).evaluate(pages, directory, true);
    return IntStream.range(0, files.size())
        .mapToObj(
            i ->
                DynamicTest.dynamicTest(
                    RELEASES.relativize(files.get(i)).toString(),
                    () ->
                        assertThat(outcomes.get(i))
                            .hasSameSizeAs(pages.get(i))
                            .allSatisfy(
                                cell -> assertThat(cell.error()).as(cell.code()).isEmpty())));
  }
}
