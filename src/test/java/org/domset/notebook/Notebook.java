package org.domset.notebook;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A committed notebook. */
record Notebook(Path file, JsonObject json) {
  static final Path FOLDER = Path.of("notebooks");

  static List<Notebook> all() throws IOException {
    List<Notebook> notebooks = new ArrayList<>();
    for (Path file : filesIn(FOLDER, ".ipynb")) {
      notebooks.add(
          new Notebook(file, JsonParser.parseString(Files.readString(file)).getAsJsonObject()));
    }
    return notebooks;
  }

  static List<Path> filesIn(Path folder, String extension) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.filter(file -> file.toString().endsWith(extension)).sorted().toList();
    }
  }

  /** A notebook stores text as one string, or as a list of lines. */
  static String text(JsonElement stored) {
    return stored.isJsonArray()
        ? stored.getAsJsonArray().asList().stream()
            .map(JsonElement::getAsString)
            .collect(Collectors.joining())
        : stored.getAsString();
  }

  /** The numbered notebooks, in the order in which they are read. */
  static List<Notebook> tutorials() throws IOException {
    return all().stream().filter(notebook -> notebook.toString().matches("\\d+-.*")).toList();
  }

  /** All that the text cells say, without their claims. */
  String prose() {
    return String.join("\n\n", sources("markdown")).replaceAll("<!--.*-->", "");
  }

  List<JsonObject> cells() {
    return json.getAsJsonArray("cells").asList().stream()
        .map(JsonElement::getAsJsonObject)
        .toList();
  }

  List<JsonObject> cells(String type) {
    return cells().stream()
        .filter(cell -> cell.get("cell_type").getAsString().equals(type))
        .toList();
  }

  List<String> sources(String type) {
    return cells(type).stream().map(cell -> text(cell.get("source"))).toList();
  }

  @Override
  public String toString() {
    return file.getFileName().toString();
  }
}
