package org.domset.experiment.plan;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SubjectsTest {
  @Test
  void graphsInJsonCountWhereAFolderHasNoOthers(@TempDir Path folder) throws IOException {
    Files.writeString(folder.resolve("web.json"), "{\"links\": [[1, 2]]}");
    Files.writeString(folder.resolve("answer.json"), "{\"edges\": 1, \"vertices\": [\"1\"]}");
    assertThat(Subjects.in(List.of(folder), folder.resolve("runs")))
        .extracting(subject -> subject.input().name())
        .containsExactly("web");
    Files.writeString(folder.resolve("roads.gr"), "p ds 1 0");
    assertThat(Subjects.in(List.of(folder), folder.resolve("runs")))
        .extracting(subject -> subject.input().name())
        .containsExactly("roads");
  }
}
