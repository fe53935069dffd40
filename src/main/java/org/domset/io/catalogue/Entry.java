package org.domset.io.catalogue;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.apache.commons.text.similarity.LevenshteinDistance;
import org.domset.graph.InputException;
import org.domset.io.text.Cells;
import org.domset.io.text.Words;

/**
 * One row of the catalogue. A number that is not known is -1, and a family "".
 *
 * @param name the name that finds it; that of a hitting set problem begins with "hs/"
 * @param path where the file lies in a folder of instances
 * @param checksum the file's id in git: the SHA-1 of "blob LENGTH\0CONTENT"
 * @param problem "ds" or "hs"
 * @param track "exact", "heuristic", "test" or "bremen"
 * @param family the kind of structure
 * @param n the number of vertices or elements
 * @param m the number of edges or sets
 * @param bestKnown the smallest size known
 * @param proved whether that size is the optimum
 */
public record Entry(
    String name,
    String path,
    String checksum,
    String problem,
    String track,
    String family,
    int n,
    int m,
    int bestKnown,
    boolean proved) {
  private static final List<Entry> ALL = load();

  /** The whole catalogue. */
  public static List<Entry> all() {
    return ALL;
  }

  /** The entry of a name, a file name or a path, in any letter case. */
  public static Entry named(String name) {
    String wanted = name.strip().toLowerCase(Locale.ROOT);
    for (Entry entry : ALL) {
      if (entry.name.equalsIgnoreCase(wanted)
          || ("/" + entry.path).toLowerCase(Locale.ROOT).endsWith("/" + wanted)
          || (entry.problem + "/" + entry.name).equalsIgnoreCase(wanted)) {
        return entry;
      }
    }
    String typed = wanted.substring(0, Math.min(wanted.length(), 100));
    Entry nearest =
        ALL.stream().min(Comparator.comparingInt(entry -> entry.distanceTo(typed))).orElseThrow();
    throw new InputException(
        Words.fill(
            "No PACE instance is named %s. The nearest name is \"%s\"; catalogue() lists them all.",
            Words.quote(name), nearest.name));
  }

  private int distanceTo(String typed) {
    return LevenshteinDistance.getDefaultInstance().apply(bare(name), bare(typed));
  }

  /** Without what people leave out: punctuation and leading zeros. */
  private static String bare(String name) {
    return name.replaceAll("[^a-z0-9]|(?<![0-9])0+", "");
  }

  private static List<Entry> load() {
    try (InputStream in = Entry.class.getResourceAsStream("/org/domset/io/catalogue.csv");
        BufferedReader reader =
            new BufferedReader(new InputStreamReader(Objects.requireNonNull(in), UTF_8))) {
      return reader.lines().skip(1).map(Entry::parse).toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Entry parse(String line) {
    String[] cells = line.split(",", -1);
    return new Entry(
        cells[0],
        cells[1],
        cells[2],
        cells[3],
        cells[4],
        cells[5],
        (int) Cells.natural(cells[6]),
        (int) Cells.natural(cells[7]),
        (int) Cells.natural(cells[8]),
        cells[9].equals("true"));
  }
}
