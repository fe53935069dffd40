package org.domset.solve.backend;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.JarURLConnection;
import java.net.URI;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Function;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.domset.run.host.Environment;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** How native libraries get onto the disk, and are tried before they are let in. */
@DisabledOnOs(OS.WINDOWS)
class NativeFilesTest {
  private static final int LIBRARIES = 20;

  @TempDir private Path scratch;
  private Path cache;
  private Path temporary;
  private URL library;

  @BeforeEach
  void makeJar() throws IOException {
    cache = scratch.resolve("cache");
    temporary = Files.createDirectory(scratch.resolve("tmp"));
    library = jar("one");
  }

  private URL jar(String version) throws IOException {
    Path jar = scratch.resolve(version + ".jar");
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(jar))) {
      zip.putNextEntry(new ZipEntry("Other.class"));
      for (int i = 0; i < LIBRARIES; i++) {
        zip.putNextEntry(new ZipEntry("lib/" + i + ".so"));
        zip.write(version.getBytes(StandardCharsets.UTF_8));
      }
    }
    return URI.create("jar:" + jar.toUri() + "!/lib/0.so").toURL();
  }

  private <T> Optional<T> load(Function<Path, T> loader) {
    return new NativeFiles(new Environment(Map.of("DOMSET_CACHE", cache.toString())), temporary)
        .load("test", library, "lib/", loader);
  }

  private Path unpack() {
    return load(folder -> folder).orElseThrow();
  }

  @Test
  void eachVersionIsUnpackedOnceAndMendedAfterAKill() throws IOException {
    Path folder = unpack();
    Files.setLastModifiedTime(folder.resolve("0.so"), FileTime.fromMillis(0));
    Files.delete(folder.resolve("1.so"));
    Files.writeString(folder.resolve("2.so"), "bad");
    Files.writeString(folder.resolve("killed.draft"), "o");
    assertThat(unpack()).isEqualTo(folder).startsWith(cache);
    assertThat(Files.getLastModifiedTime(folder.resolve("0.so")).toMillis()).isZero();
    assertThat(folder.toFile().listFiles())
        .hasSize(LIBRARIES)
        .allSatisfy(file -> assertThat(file).hasContent("one"));
    library = jar("two");
    assertThat(unpack().resolve("0.so")).hasContent("two");
    assertThat(folder.resolve("0.so")).hasContent("one");
  }

  @Test
  void manyMayUnpackAtOnce() throws Exception {
    Callable<Path> use =
        () -> {
          Path folder = unpack();
          for (int i = 0; i < LIBRARIES; i++) {
            assertThat(folder.resolve(i + ".so")).hasContent("one");
          }
          return folder;
        };
    ExecutorService pool = Executors.newFixedThreadPool(8);
    try {
      for (Future<Path> folder : pool.invokeAll(Collections.nCopies(8, use))) {
        assertThat(folder.get()).startsWith(cache).isDirectoryNotContaining("glob:**.draft");
      }
    } finally {
      pool.shutdown();
    }
  }

  @Test
  void anUnusableCacheGivesWayToATemporaryFolderIfThatIsPrivate() throws IOException {
    Files.writeString(cache, "a file, where no folder can be made");
    Path folder = unpack();
    assertThat(unpack()).isEqualTo(folder).startsWith(temporary);
    Files.setPosixFilePermissions(
        folder.getParent().getParent(), PosixFilePermissions.fromString("rwxrwxrwx"));
    assertThat(load(any -> any)).isEmpty();
  }

  @Test
  void aCacheThatMayHoldNoProgramsGivesWayToo() {
    Optional<Path> used =
        load(
            folder -> {
              if (folder.startsWith(cache)) {
                throw new UnsatisfiedLinkError("failed to map segment from shared object");
              }
              return folder;
            });
    assertThat(used.orElseThrow()).startsWith(temporary);
  }

  @Test
  void theOrderForWindowsNamesEachLibraryOfThisOrTools() throws IOException {
    URL dll = getClass().getResource("/ortools-win32-x86-64/jniortools.dll");
    assertThat(
            ((JarURLConnection) dll.openConnection())
                .getJarFile().stream()
                    .map(ZipEntry::getName)
                    .filter(name -> name.endsWith(".dll"))
                    .map(name -> name.replaceAll(".*/|\\.dll", "")))
        .containsExactlyInAnyOrderElementsOf(Natives.WINDOWS_ORDER);
  }

  @Test
  void onWindowsAChildThatCrashesKeepsNativeCodeOut() {
    Environment windows = new Environment("Windows 11", Map.of());
    List<String> crash = List.of("sh", "-c", "exit 5");
    assertThat(NativeProbe.danger(windows, () -> crash).orElseThrow())
        .contains("exit status 5", "msvcp140.dll", System.getProperty("java.home"), "newer JDK");
    assertThat(NativeProbe.danger(new Environment("Linux", Map.of()), () -> crash)).isEmpty();
    Environment trusting = new Environment("Windows 11", Map.of("DOMSET_NATIVES", "true"));
    assertThat(NativeProbe.danger(trusting, () -> crash)).isEmpty();
    assertThat(NativeProbe.danger(windows, NativeProbe::command)).isEmpty();
  }
}
