package org.domset.experiment.worker;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.domset.Instance;
import org.domset.Pipeline;
import org.domset.graph.Generators;
import org.domset.io.Inputs;
import org.domset.run.Budget;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CopyTest {
  private static final Instance GRID = Instance.of("grid", Generators.grid(4, 4));
  private static final Budget STEPS = Budget.steps(2000);

  @TempDir private Path folder;

  @Test
  void aRelabelledCopyDiffersAndItsSetsMapBack() throws IOException {
    for (Instance instance : List.of(GRID, GRID.total().withSelected(3))) {
      List<String> texts = new ArrayList<>();
      for (long seed : new long[] {1, 2, 1}) {
        Copy copy = new Copy(instance, true, seed);
        Path file = folder.resolve("copy" + copy.extension());
        copy.write(file);
        texts.add(Files.readString(file));
        List<String> set = copy.restore(Pipeline.solve(Inputs.read(file), STEPS).labels());
        assertThat(instance.verify(set).isValid()).isTrue();
      }
      assertThat(texts.get(0)).isEqualTo(texts.get(2)).isNotEqualTo(texts.get(1));
    }
  }
}
