package org.domset.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.Gson;
import com.google.gson.JsonParseException;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.domset.run.host.Environment;
import org.jspecify.annotations.Nullable;

/** Where Jupyter looks for kernels. */
final class JupyterFolders {
  /** Jupyter takes any other value of a switch for yes, even an empty one. */
  private static final List<String> NO = List.of("no", "n", "false", "off", "0", "0.0");

  private static final int SECONDS_TO_ANSWER = 20;

  /** The part of the answer to {@code jupyter --paths --json} that matters here. */
  private record Printed(@Nullable List<String> data) {}

  private JupyterFolders() {}

  /** The user's data folder, by the rules of jupyter_core. Jupyter need not be installed yet. */
  static Path ofUser(Environment environment) {
    String choice = environment.variables().getOrDefault("JUPYTER_PLATFORM_DIRS", "no");
    boolean platform = !NO.contains(choice.toLowerCase(Locale.ROOT));
    if (!environment.get("JUPYTER_DATA_DIR").isEmpty()) {
      return Path.of(environment.get("JUPYTER_DATA_DIR"));
    } else if (environment.isMac()) {
      return platform
          ? environment.folder("XDG_DATA_HOME", "~/Library/Application Support").resolve("Jupyter")
          : environment.home().resolve("Library/Jupyter");
    } else if (!environment.isWindows()) {
      return environment.folder("XDG_DATA_HOME", "~/.local/share").resolve("jupyter");
    } else if (platform) {
      return environment.folder("LOCALAPPDATA", "~/AppData/Local").resolve("Jupyter");
    }
    return environment.get("APPDATA").isEmpty()
        ? environment.folder("JUPYTER_CONFIG_DIR", "~/.jupyter").resolve("data")
        : Path.of(environment.get("APPDATA"), "jupyter");
  }

  /** The data folders of a jupyter program, in its order of search. Empty if it does not tell. */
  static Optional<List<Path>> searchedBy(String program) {
    try {
      Path answer = Files.createTempFile("domset-", ".json");
      try {
        return ask(program, answer);
      } finally {
        Files.deleteIfExists(answer);
      }
    } catch (IOException | JsonParseException e) {
      return Optional.empty();
    }
  }

  private static Optional<List<Path>> ask(String program, Path answer) throws IOException {
    Process jupyter =
        new ProcessBuilder(program, "--paths", "--json")
            .redirectOutput(answer.toFile())
            .redirectError(Redirect.DISCARD)
            .start();
    jupyter.onExit().completeOnTimeout(jupyter, SECONDS_TO_ANSWER, TimeUnit.SECONDS).join();
    jupyter.destroyForcibly();
    String json = new String(Files.readAllBytes(answer), UTF_8);
    return Optional.ofNullable(new Gson().fromJson(json, Printed.class))
        .map(Printed::data)
        .map(folders -> folders.stream().map(Path::of).toList());
  }
}
