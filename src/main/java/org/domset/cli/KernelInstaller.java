package org.domset.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.lang.module.ModuleFinder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.domset.graph.InputException;
import org.domset.run.host.Jvm;
import org.jspecify.annotations.Nullable;

/**
 * Writes the kernelspec "domset" into a Jupyter data folder, beside copies of the jars.
 *
 * <p>The bundled kernel.json holds what is the same everywhere. This class adds the JDK, the heap,
 * the class path and the start-up script. The last two are not passed through the kernels' own path
 * variables, which read a folder name such as {@code [old]} as a pattern.
 */
final class KernelInstaller {
  private static final String RESOURCES = "/org/domset/kernels/";
  private static final String IJAVA_MAIN = "org.domset.notebook.kernel.DomsetKernel";
  private static final String JJAVA_MAIN = "org.dflib.jjava.distro.JJava";
  private static final Pattern HEAP = Pattern.compile("(?i)([1-9]\\d{0,8})([mg])b?");
  private static final int LEAST_HEAP_MEGABYTES = 128;

  private final Path folder;
  private final String heapOption;
  private final @Nullable Path jjava;

  /** Checks the settings; nothing is written yet. */
  KernelInstaller(Path jupyterData, @Nullable String heap, @Nullable Path jjava) {
    this.folder = folderIn(jupyterData);
    this.heapOption = heap == null ? "-XX:MaxRAMPercentage=50" : heapOption(heap);
    this.jjava = jjava;
    if (folder.toString().contains(File.pathSeparator)) {
      throw new InputException(
          "%s holds a \"%s\", which a Java class path cannot. Choose another folder with --prefix."
              .formatted(folder, File.pathSeparator));
    }
    if (jjava != null && !Files.isRegularFile(jjava)) {
      throw new InputException("--jjava: " + jjava + " is not a file. Give the path of jjava.jar.");
    }
    if (ModuleFinder.ofSystem().find("jdk.jshell").isEmpty()) {
      throw new InputException(
          "The Java in %s cannot compile cells. Run install-kernel with a full JDK, 17 or later."
              .formatted(System.getProperty("java.home")));
    }
  }

  /** The folder of the kernel in a data folder of Jupyter. */
  static Path folderIn(Path jupyterData) {
    return jupyterData.toAbsolutePath().normalize().resolve("kernels").resolve("domset");
  }

  /** Installs or replaces the kernel, and returns its folder. Running kernels are not disturbed. */
  Path install() {
    try {
      Files.createDirectories(folder);
      String engine =
          jjava == null
              ? place("ijava.jar", resource("ijava.jar"))
              : place("jjava.jar", Files.newInputStream(jjava));
      String json =
          new GsonBuilder()
              .setPrettyPrinting()
              .disableHtmlEscaping()
              .create()
              .toJson(spec(library() + File.pathSeparator + engine));
      place("kernel.json", new ByteArrayInputStream((json + "\n").getBytes(UTF_8)));
      return folder;
    } catch (IOException e) {
      throw new InputException(
          "Cannot install the kernel in %s (%s). Choose a folder that you may write to with --prefix."
              .formatted(folder, e),
          e);
    }
  }

  /** The self-contained jar is copied. Loose classes, as in an IDE, are used where they lie. */
  private String library() throws IOException {
    List<String> entries = new ArrayList<>();
    for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
      entries.add(Path.of(entry).toAbsolutePath().toString());
    }
    Path first = Path.of(entries.get(0));
    return entries.size() == 1 && Files.isRegularFile(first)
        ? place("domset.jar", Files.newInputStream(first))
        : String.join(File.pathSeparator, entries);
  }

  private JsonObject spec(String classPath) throws IOException {
    JsonObject spec = JsonParser.parseString(text("domset/kernel.json")).getAsJsonObject();
    JsonArray argv = new JsonArray();
    argv.add(Jvm.java());
    argv.add(heapOption);
    argv.add(
        "-Djava.util.logging.config.file="
            + place("logging.properties", resource("domset/logging.properties")));
    argv.addAll(spec.getAsJsonArray("argv"));
    if (jjava != null) {
      argv.add("--add-opens=jdk.jshell/jdk.jshell=ALL-UNNAMED");
    }
    argv.add("-cp");
    argv.add(classPath);
    argv.add(jjava == null ? IJAVA_MAIN : JJAVA_MAIN);
    argv.add("{connection_file}");
    spec.add("argv", argv);
    spec.getAsJsonObject("env")
        .addProperty(
            jjava == null ? "IJAVA_STARTUP_SCRIPT" : "JJAVA_STARTUP_SCRIPT",
            text("domset/startup.jsh"));
    return spec;
  }

  /** Puts a file into the folder in one move, closes its source, and returns its path. */
  private String place(String name, InputStream source) throws IOException {
    Path target = folder.resolve(name);
    Path partial = folder.resolve(name + "." + UUID.randomUUID());
    try (source) {
      Files.copy(source, partial);
      if (!Files.exists(target) || Files.mismatch(partial, target) >= 0) {
        Files.move(partial, target, StandardCopyOption.ATOMIC_MOVE);
      }
    } finally {
      Files.deleteIfExists(partial);
    }
    return target.toString();
  }

  private static String heapOption(String heap) {
    Matcher size = HEAP.matcher(heap);
    if (size.matches()) {
      String unit = size.group(2).toLowerCase(Locale.ROOT);
      if (unit.equals("g") || Integer.parseInt(size.group(1)) >= LEAST_HEAP_MEGABYTES) {
        return "-Xmx" + size.group(1) + unit;
      }
    }
    throw new InputException(
        "--heap is \"" + heap + "\". Give a size of 128m or more, such as 512m or 8g.");
  }

  private static String text(String name) throws IOException {
    try (InputStream in = resource(name)) {
      return new String(in.readAllBytes(), UTF_8);
    }
  }

  private static InputStream resource(String name) {
    InputStream in = KernelInstaller.class.getResourceAsStream(RESOURCES + name);
    if (in == null) {
      throw new InputException(
          "This copy of domset lacks "
              + name
              + ". Run install-kernel from the self-contained jar, domset.jar.");
    }
    return in;
  }
}
