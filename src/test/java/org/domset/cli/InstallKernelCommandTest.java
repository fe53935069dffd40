package org.domset.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.domset.cli.process.Terminal;
import org.domset.run.host.Environment;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import picocli.CommandLine;

/** The settings of the command. That the installed kernel runs is shown by KernelIT. */
class InstallKernelCommandTest {
  private final ByteArrayOutputStream err = new ByteArrayOutputStream();
  @TempDir private Path scratch;

  @Test
  void replacesItsOwnKernelAndLeavesOthers() throws IOException {
    Path prefix = scratch.resolve("a b");
    Path kernels = prefix.resolve("share/jupyter/kernels");
    Path other = Files.createDirectories(kernels.resolve("java")).resolve("kernel.json");
    Files.writeString(other, "{}");
    String jar = Files.writeString(scratch.resolve("jjava.jar"), "the kernel").toString();
    assertThat(install(prefix, "--jjava", jar, "--heap", "1g")).isZero();
    assertThat(install(prefix, "--jjava", jar, "--heap", "512MB")).isZero();

    Path folder = kernels.resolve("domset");
    JsonObject spec =
        JsonParser.parseString(Files.readString(folder.resolve("kernel.json"))).getAsJsonObject();
    List<String> argv =
        spec.getAsJsonArray("argv").asList().stream().map(JsonElement::getAsString).toList();
    assertThat(argv.get(0)).startsWith(System.getProperty("java.home"));
    assertThat(argv).contains("-Xmx512m").doesNotContain("-Xmx1g").endsWith("{connection_file}");
    assertThat(argv.get(argv.indexOf("-cp") + 1)).endsWith(folder.resolve("jjava.jar").toString());
    assertThat(spec.getAsJsonObject("env").get("JJAVA_STARTUP_SCRIPT").getAsString())
        .contains("import static org.domset.notebook.Domset.*;");
    assertThat(folder.resolve("jjava.jar")).hasContent("the kernel");
    assertThat(folder).isDirectoryNotContaining("glob:**.{jar,json}.*");
    assertThat(other).hasContent("{}");
  }

  @ParameterizedTest
  @ValueSource(strings = {"lots", "8", "0g", "1.5g", "16m"})
  void refusesAHeapThatCannotWork(String heap) {
    assertThat(install(scratch, "--heap", heap)).isEqualTo(2);
    assertThat(err.toString(UTF_8)).contains("--heap is \"" + heap + "\"", "8g").hasLineCount(1);
    assertThat(scratch).isEmptyDirectory();
  }

  @Test
  void namesAFolderThatCannotBeUsed() throws IOException {
    Path file = Files.writeString(scratch.resolve("taken"), "mine");
    assertThat(install(file)).isEqualTo(2);
    assertThat(install(scratch.resolve("a" + File.pathSeparator + "b"))).isEqualTo(2);
    assertThat(err.toString(UTF_8).lines()).hasSize(2).allMatch(line -> line.contains("--prefix"));
    assertThat(file).hasContent("mine");
  }

  @ParameterizedTest
  @CsvSource({
    "Linux, HOME=me, me/.local/share/jupyter",
    "Linux, HOME=me XDG_DATA_HOME= JUPYTER_PLATFORM_DIRS=1, me/.local/share/jupyter",
    "Linux, XDG_DATA_HOME=x, x/jupyter",
    "Mac OS X, HOME=me XDG_DATA_HOME=x JUPYTER_PLATFORM_DIRS=Off, me/Library/Jupyter",
    "Mac OS X, HOME=me JUPYTER_PLATFORM_DIRS=, me/Library/Application Support/Jupyter",
    "Mac OS X, XDG_DATA_HOME=x JUPYTER_PLATFORM_DIRS=1, x/Jupyter",
    "Mac OS X, JUPYTER_DATA_DIR=own JUPYTER_PLATFORM_DIRS=1, own",
    "Windows 11, APPDATA=roaming LOCALAPPDATA=local, roaming/jupyter",
    "Windows 11, APPDATA=roaming LOCALAPPDATA=local JUPYTER_PLATFORM_DIRS=1, local/Jupyter",
    "Windows 11, HOME=git USERPROFILE=me, me/.jupyter/data",
    "Windows 11, JUPYTER_CONFIG_DIR=config, config/data"
  })
  void knowsWhereJupyterLooks(String os, String settings, Path expected) {
    Map<String, String> variables = new HashMap<>();
    for (String setting : settings.split(" ", -1)) {
      variables.put(setting.split("=", -1)[0], setting.split("=", -1)[1]);
    }
    assertThat(JupyterFolders.ofUser(new Environment(os, variables))).isEqualTo(expected);
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void saysWhetherJupyterWouldStartTheKernel() throws IOException {
    Path own = scratch.resolve("home/.local/share/jupyter");
    Path venv = scratch.resolve("venv");
    assertThat(installFor()).startsWith("0 ").contains("No jupyter on the PATH");
    assertThat(installFor(venv, own)).startsWith("0 ").contains("finds it");
    assertThat(installFor(venv)).startsWith("1 ").contains("does not look", "JUPYTER_PATH=" + own);
    Path older = Files.createDirectories(venv.resolve("kernels/domset"));
    Files.writeString(older.resolve("kernel.json"), "{}");
    assertThat(installFor(venv, own))
        .startsWith("1 ")
        .contains("another kernel of that name, in " + older)
        .doesNotContain("Installed");
  }

  /**
   * The exit status and all output, beside a jupyter that searches some folders, or beside none.
   */
  private String installFor(Path... searched) throws IOException {
    Path jupyter = scratch.resolve("jupyter");
    if (searched.length > 0) {
      String folders = new Gson().toJson(Stream.of(searched).map(Path::toString).toList());
      Files.writeString(jupyter, "#!/bin/sh\necho '{\"data\": " + folders + "}'\n");
      assertThat(jupyter.toFile().setExecutable(true)).isTrue();
    }
    StringWriter said = new StringWriter();
    PrintWriter both = new PrintWriter(said);
    InstallKernelCommand command =
        new InstallKernelCommand(
            new Terminal(InputStream.nullInputStream(), both, both, false),
            new Environment("Linux", Map.of("HOME", scratch.resolve("home").toString())),
            jupyter.toString());
    Path jar = Files.writeString(scratch.resolve("jjava.jar"), "the kernel");
    return new CommandLine(command).execute("--jjava", jar.toString()) + " " + said;
  }

  private int install(Path prefix, String... options) {
    String[] args =
        Stream.concat(
                Stream.of("install-kernel", "--prefix", prefix.toString()), Stream.of(options))
            .toArray(String[]::new);
    return Main.run(InputStream.nullInputStream(), OutputStream.nullOutputStream(), err, args);
  }
}
