package org.domset.run.host;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BuildTest {
  private static final String OWN = "org/domset/run/host/Build.class";

  @TempDir private Path scratch;

  @Test
  void theDigestFollowsTheCodeThatSolvesAndNothingElse() throws IOException {
    String first = digest("a", "solver", "picture");
    assertThat(first).matches("\\p{XDigit}{8}");
    assertThat(digest("b", "solver", "nicer picture")).isEqualTo(first);
    assertThat(digest("c", "mended solver", "picture")).isNotEqualTo(first);
    assertThat(Build.VERSION).matches(".+\\+\\p{XDigit}{8}");
  }

  /** The digest of a build, which must be the same for its folder and its jar. */
  private String digest(String name, String solver, String picture) throws IOException {
    Path folder = scratch.resolve(name + " classes");
    Path jar = scratch.resolve(name + ".jar");
    Map<String, String> files =
        Map.of(OWN, "", "org/domset/solve/S.class", solver, "org/domset/view/P.class", picture);
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(jar))) {
      for (Map.Entry<String, String> file : files.entrySet()) {
        Files.createDirectories(folder.resolve(file.getKey()).getParent());
        Files.writeString(folder.resolve(file.getKey()), file.getValue());
        zip.putNextEntry(new ZipEntry(file.getKey()));
        zip.write(file.getValue().getBytes(StandardCharsets.UTF_8));
      }
    }
    String digest = Build.digest(folder.resolve(OWN).toUri().toURL());
    assertThat(Build.digest(URI.create("jar:" + jar.toUri() + "!/" + OWN).toURL()))
        .isEqualTo(digest);
    return digest;
  }
}
