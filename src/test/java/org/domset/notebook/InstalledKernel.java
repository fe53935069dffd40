package org.domset.notebook;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;

/** A kernel as the self-contained jar installs it, in which tests evaluate cells. */
final class InstalledKernel {
  private static final int MINUTES_UNTIL_HUNG = 10;

  /** What a cell showed, and its error. One of the two is empty. */
  record Outcome(String code, String shown, String error) {}

  private final Path scratch;
  private final JsonObject spec;

  /** Installs from a copy of the jar, which is then deleted, into a folder with an awkward name. */
  InstalledKernel(Path scratch) throws Exception {
    this.scratch = scratch;
    Path jar = Files.copy(Path.of("target", "domset.jar"), scratch.resolve("a checkout.jar"));
    Path prefix = scratch.resolve("my kernels [new] $HOME");
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    finish(
        new ProcessBuilder(
            java, "-jar", jar.toString(), "install-kernel", "--prefix", prefix.toString()));
    Files.delete(jar);
    String json = Files.readString(prefix.resolve("share/jupyter/kernels/domset/kernel.json"));
    this.spec = JsonParser.parseString(json).getAsJsonObject();
  }

  /**
   * Evaluates each page of cells in a fresh kernel, all in one new JVM. That JVM is offline, has an
   * empty cache, and must leave standard error empty.
   */
  List<List<Outcome>> evaluate(List<List<String>> pages, Path directory, boolean realInstances)
      throws Exception {
    List<Path> folders = new ArrayList<>();
    for (List<String> cells : pages) {
      Path folder = Files.createTempDirectory(scratch, "cells");
      for (int i = 0; i < cells.size(); i++) {
        Files.writeString(folder.resolve(i + ".jsh"), cells.get(i));
      }
      folders.add(folder);
    }
    ProcessBuilder process = new ProcessBuilder(command(folders)).directory(directory.toFile());
    Map<String, String> environment = process.environment();
    spec.getAsJsonObject("env")
        .asMap()
        .forEach((key, value) -> environment.put(key, value.getAsString()));
    environment.put("DOMSET_OFFLINE", "1");
    environment.put("DOMSET_CACHE", Files.createTempDirectory(scratch, "cache").toString());
    environment.computeIfPresent(
        "DOMSET_INSTANCES",
        (key, folder) ->
            realInstances && !folder.isEmpty() ? new File(folder).getAbsolutePath() : null);
    finish(process);
    List<List<Outcome>> outcomes = new ArrayList<>();
    for (Path folder : folders) {
      outcomes.add(outcomes(folder));
    }
    return outcomes;
  }

  /** The kernelspec's command, with {@link CellRunner} in place of its main class. */
  private List<String> command(List<Path> folders) throws Exception {
    List<String> argv = new ArrayList<>();
    spec.getAsJsonArray("argv").forEach(word -> argv.add(word.getAsString()));
    int classPath = argv.indexOf("-cp") + 1;
    Path tests =
        Path.of(CellRunner.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    List<String> command = new ArrayList<>(argv.subList(0, classPath));
    command.add(argv.get(classPath) + File.pathSeparator + tests);
    command.add("-XX:TieredStopAtLevel=1"); // halves the processor time of a short-lived kernel
    command.add(CellRunner.class.getName());
    folders.forEach(folder -> command.add(folder.toString()));
    return command;
  }

  private void finish(ProcessBuilder builder) throws Exception {
    Path errors = Files.createTempFile(scratch, "stderr", ".txt");
    builder.environment().remove("JAVA_TOOL_OPTIONS"); // the JVM would announce it there
    Process process =
        builder
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .redirectError(errors.toFile())
            .start();
    try {
      assertThat(process.waitFor(MINUTES_UNTIL_HUNG, TimeUnit.MINUTES)).as("it ended").isTrue();
    } finally {
      process.destroyForcibly();
    }
    assertThat(Files.readString(errors)).as("standard error").isEmpty();
    assertThat(process.exitValue()).as("exit status").isZero();
  }

  private static List<Outcome> outcomes(Path folder) throws IOException {
    List<Outcome> outcomes = new ArrayList<>();
    for (int i = 0; Files.exists(folder.resolve(i + ".jsh")); i++) {
      String code = Files.readString(folder.resolve(i + ".jsh"));
      Path error = folder.resolve(i + ".error");
      outcomes.add(
          Files.exists(error)
              ? new Outcome(code, "", Files.readString(error))
              : new Outcome(code, Files.readString(folder.resolve(i + ".shown")), ""));
    }
    return outcomes;
  }
}
