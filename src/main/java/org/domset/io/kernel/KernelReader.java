package org.domset.io.kernel;

import com.google.gson.Strictness;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import org.domset.cover.Cover;
import org.domset.cover.CoverBuilder;
import org.domset.graph.Graph;
import org.domset.graph.InputException;
import org.domset.io.formats.PaceReader;
import org.domset.io.read.Reading;
import org.domset.io.source.Lines;
import org.domset.io.text.Cells;
import org.domset.io.text.Words;
import org.domset.question.Amounts;
import org.domset.reduce.chain.Cases;
import org.domset.reduce.chain.Cases.Case;

/**
 * Reads what {@link KernelWriter} wrote, in this or an earlier release. It sorts the lines into
 * records and rows, and makes sense of them only once the checksum is known to be right.
 */
public final class KernelReader {
  private static final String AGAIN = "Use the file as it was saved, or reduce again.";

  private final Lines lines;
  private final CRC32 checksum = new CRC32();
  private final Map<String, List<StringBuilder>> records = new HashMap<>();
  private StringBuilder lastRecord = new StringBuilder();

  /** The numbers in the rows, with a 0 behind each row. */
  private final IntArrayList entries = new IntArrayList();

  private boolean marked;
  private String promisedChecksum = "";

  private KernelReader(Lines lines) {
    this.lines = lines;
  }

  /** Reads a stream, compressed or not, to its end. {@code file} names it in messages. */
  public static KernelFile read(InputStream in, String file) {
    return Reading.text(in, file, lines -> new KernelReader(lines).read());
  }

  private KernelFile read() throws IOException {
    while (lines.next()) {
      if (PaceReader.beginsComment(lines.peek())) {
        comment(restOfLine());
      } else if (lines.hasWord()) {
        data(restOfLine());
      }
    }
    if (!marked) {
      throw noKernel();
    } else if (!promisedChecksum.equals(Stamp.hex(checksum))) {
      throw Words.error(
          lines.file(),
          "this kernel was edited or cut off: its lines do not give its checksum. %s",
          AGAIN);
    } else if (records.containsKey(Syntax.NO_LIFT)) {
      throw Words.error(
          lines.file(),
          "the way back could not be saved with this kernel: %s. Call reduction.lift(...) in the"
              + " process that reduced; or let that lifting use only contains, add and remove, and"
              + " reduce again.",
          unquote(one(Syntax.NO_LIFT)));
    }
    try {
      return kernel();
    } catch (IOException | IllegalArgumentException | IndexOutOfBoundsException e) {
      throw new InputException(lines.file() + ": domset did not write this kernel. " + AGAIN, e);
    }
  }

  private String restOfLine() {
    StringJoiner words = new StringJoiner(" ");
    while (lines.hasWord()) {
      words.add(lines.word());
    }
    return words.toString();
  }

  private void comment(String line) {
    String[] parts = line.split(" ", 3);
    String key = parts.length > 1 && parts[0].equals("c") ? parts[1] : "";
    String rest = parts.length > 2 ? parts[2] : "";
    if (line.startsWith(Syntax.MARK + " ")) {
      requireKnownVersion(line.substring(Syntax.MARK.length() + 1));
      marked = true;
    } else if (key.equals(Syntax.CHECK) && promisedChecksum.isEmpty() && marked) {
      promisedChecksum = rest;
    } else if (key.equals(Syntax.MORE)) {
      Syntax.sum(checksum, line + "\n");
      lastRecord.append(lastRecord.isEmpty() ? "" : " ").append(rest);
    } else if (Syntax.KEYS.contains(key)) {
      Syntax.sum(checksum, line + "\n");
      lastRecord = new StringBuilder(rest);
      records.computeIfAbsent(key, unused -> new ArrayList<>()).add(lastRecord);
    }
  }

  private void requireKnownVersion(String text) {
    long version = Cells.natural(text);
    if (version > Syntax.VERSION) {
      throw lines.error(
          "a newer domset wrote this kernel, in format %d; this one reads up to format %d. Update"
              + " domset to lift it.",
          version, Syntax.VERSION);
    } else if (version < 1) {
      throw lines.error("the format of this kernel is %s. %s", Words.quote(text), AGAIN);
    }
  }

  /** A row is a set of a .hgr or a hard clause of a .wcnf, in which the mark comes later. */
  private void data(String line) {
    if (!marked && !records.containsKey(Syntax.OFFSET)) {
      throw noKernel();
    }
    Syntax.sum(checksum, line + "\n");
    if (!line.startsWith("p") && !line.contains("-")) {
      for (String word : line.split(" ", -1)) {
        long number = Cells.natural(word);
        if (number > 0) {
          entries.add((int) number);
        }
      }
      entries.add(0);
    }
  }

  private InputException noKernel() {
    return records.containsKey(Syntax.OFFSET)
        ? Words.error(
            lines.file(),
            "this kernel lacks the comments that lead back to the input. It was cut off or edited,"
                + " or an older domset saved it. Reduce again.")
        : Words.error(
            lines.file(),
            "this is not a kernel: it lacks the comment \"%s %d\". Save one with reduce FILE --out"
                + " kernel.hgr or save(reduction, \"kernel.hgr\"), and keep its comments. %s",
            Syntax.MARK,
            Syntax.WITHOUT_COSTS,
            KernelFile.ORDER);
  }

  private KernelFile kernel() throws IOException {
    List<String> labels = new ArrayList<>();
    for (String record : all(Syntax.LABEL)) {
      labels.add(unquote(record.substring(record.indexOf(' '))));
    }
    CoverBuilder cover = Cover.builder(labels.size());
    for (int i = 0; i < entries.size(); i++) {
      if (entries.getInt(i) == 0) {
        cover.endRow();
      } else {
        cover.add(entries.getInt(i) - 1);
      }
    }
    int[] columnIds = words(one(Syntax.IDS)).mapToInt(KernelReader::id).toArray();
    if (columnIds.length != labels.size()) {
      throw new IllegalArgumentException("Each column needs one label and one id.");
    }
    boolean costs = records.containsKey(Syntax.COST_UNIT);
    Amounts units =
        Amounts.of(new int[0], costs ? new BigDecimal(one(Syntax.COST_UNIT)) : BigDecimal.ONE);
    return new KernelFile(
        lines.file(),
        unquote(one(Syntax.NAME)),
        new Stamp(one(Syntax.INPUT), one(Syntax.QUESTION)),
        Integer.parseInt(one(costs ? Syntax.SIZE_OFFSET : Syntax.OFFSET)),
        units.exact(Long.parseLong(one(Syntax.OFFSET))),
        cover.build(),
        Graph.builder(labels.size()).build().withLabels(labels),
        new WayBack(columnIds, all(Syntax.LIFT).stream().map(KernelReader::lifting).toList()));
  }

  private static Cases lifting(String record) {
    List<Case> cases = new ArrayList<>();
    for (String text : record.split("\\" + Syntax.ELSE, -1)) {
      int[] removes = ids(text, Syntax.REMOVES);
      int[] adds = ids(text, Syntax.ADDS);
      for (String needs : text.split(Syntax.OR, -1)) {
        cases.add(new Case(ids(needs, Syntax.NEEDS), removes, adds));
      }
    }
    return new Cases(cases);
  }

  private static int[] ids(String text, String sign) {
    return words(text)
        .filter(word -> word.startsWith(sign))
        .mapToInt(word -> id(word.substring(1)))
        .toArray();
  }

  private static Stream<String> words(String text) {
    return Arrays.stream(text.split(" ", -1)).filter(word -> !word.isEmpty());
  }

  private static int id(String word) {
    return Objects.checkIndex(Integer.parseInt(word) - 1, Integer.MAX_VALUE);
  }

  private static String unquote(String parts) throws IOException {
    JsonReader json = new JsonReader(new StringReader(parts));
    json.setStrictness(Strictness.LENIENT); // allows several values in a row
    StringBuilder text = new StringBuilder();
    while (json.peek() == JsonToken.STRING) {
      text.append(json.nextString());
    }
    return text.toString();
  }

  private List<String> all(String key) {
    return records.getOrDefault(key, List.of()).stream().map(StringBuilder::toString).toList();
  }

  private String one(String key) {
    return all(key).get(0);
  }
}
