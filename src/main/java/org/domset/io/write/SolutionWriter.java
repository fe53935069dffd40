package org.domset.io.write;

import com.google.gson.JsonPrimitive;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.domset.Instance;
import org.domset.Reduction;
import org.domset.Solution;
import org.domset.io.text.Cells;
import org.domset.io.text.Places;
import org.domset.io.text.Words;

/** Writes a solution in the user's labels, in the forms that {@code LabelReader} reads back. */
public final class SolutionWriter {
  /** The version of the JSON objects that domset writes. */
  public static final int JSON_VERSION = 1;

  private SolutionWriter() {}

  /** Refuses a name whose extension is not that of a solution file. */
  public static void requireKnownForm(Path file) {
    if (!List.of("sol", "txt", "csv", "json", "").contains(Places.extension(file))) {
      throw Words.error(
          file.toString(),
          "a solution cannot be saved under this name. End it in .sol, .txt, .csv or .json.");
    }
  }

  /** Saves the labels of a set in the form that the extension names. */
  public static void save(List<String> labels, AtomicFile.Content asJson, Path file) {
    requireKnownForm(file);
    switch (Places.extension(file)) {
      case "csv" -> CsvWriter.save(file, out -> csv(labels, out));
      case "json" -> AtomicFile.write(file, asJson);
      default -> AtomicFile.write(file, out -> text(labels, out));
    }
  }

  /** The PACE form: the size, then one label a line. A label that a line cannot hold is quoted. */
  public static void text(List<String> labels, Writer out) throws IOException {
    StringBuilder text = new StringBuilder().append(labels.size()).append('\n');
    for (String label : labels) {
      text.append(isPlain(label) ? label : new JsonPrimitive(label).toString()).append('\n');
    }
    out.append(text);
  }

  /** One column, "vertex". */
  private static void csv(List<String> labels, Writer out) throws IOException {
    out.write("vertex\n");
    for (String label : labels) {
      out.write(CsvWriter.row(List.of(label)) + "\n");
    }
  }

  /** One JSON object on one line. */
  public static void json(Solution solution, double seconds, Writer out) throws IOException {
    JsonWriter json = beginJson(solution.instance(), solution.notes(), out);
    json.name("size").value(solution.size());
    json.name("lowerBound").value(solution.lowerBound());
    json.name("optimal").value(solution.isOptimal());
    json.name("status").value(solution.status().name());
    exact(json, "cost", solution.exactCost());
    exact(json, "costBound", solution.exactCostBound());
    if (solution.instance().question().limit().isPresent()) {
      exact(json, "covered", solution.exactCovered());
      exact(json, "coveredBound", solution.exactCoveredBound());
    }
    json.name("solver").value(solution.settings().solver().name());
    json.name("seconds").value(seconds);
    if (solution.reduction().isPresent()) {
      Reduction reduction = solution.reduction().get();
      json.name("kernel").beginObject();
      json.name("columns").value(reduction.kernel().columnCount());
      json.name("rows").value(reduction.kernel().rowCount());
      json.name("seconds").value(reduction.seconds());
      json.endObject();
    }
    list(json, "vertices", solution.labels());
    json.endObject();
    out.write('\n');
  }

  /** Opens an object with what all results say: the version, the instance and the notes. */
  public static JsonWriter beginJson(Instance instance, List<String> notes, Writer out)
      throws IOException {
    JsonWriter json = new JsonWriter(out);
    json.setHtmlSafe(true);
    json.beginObject();
    json.name("version").value(JSON_VERSION);
    json.name("name").value(instance.name());
    json.name("n").value(instance.graph().vertexCount());

    json.name("m").value(instance.question().m());
    list(json, "notes", Stream.concat(instance.notes().stream(), notes.stream()).toList());
    return json;
  }

  /** Adds a number to an object, with all its digits and no exponent. */
  public static void exact(JsonWriter json, String name, BigDecimal number) throws IOException {
    json.name(name).jsonValue(number.toPlainString());
  }

  /** Adds a list of texts to an object. */
  public static void list(JsonWriter json, String name, List<String> texts) throws IOException {
    json.name(name).beginArray();
    for (String text : texts) {
      json.value(text);
    }
    json.endArray();
  }

  private static boolean isPlain(String label) {
    return Cells.natural(label) >= 0
        || (!label.isEmpty()
            && label.charAt(0) != '"'
            && label.equals(Cells.trim(label))
            && label.chars().noneMatch(Character::isISOControl));
  }
}
