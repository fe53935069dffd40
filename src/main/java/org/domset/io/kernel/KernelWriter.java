package org.domset.io.kernel;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.zip.CRC32;
import org.domset.Instance;
import org.domset.Reduction;
import org.domset.cover.Cover;
import org.domset.io.text.Places;
import org.domset.io.text.Words;
import org.domset.io.write.AtomicFile;
import org.domset.io.write.InstanceWriter;
import org.domset.question.Question;
import org.domset.reduce.chain.Cases;
import org.domset.reduce.chain.Cases.Case;
import org.domset.solve.backend.external.Wcnf;
import org.jspecify.annotations.Nullable;

/** Writes a cover for other solvers; and if it is a kernel, the way back in comments, in ASCII. */
public final class KernelWriter {
  private static final int WIDTH = 100;

  /** A longer text is written in parts, so that it can go on in the next line. */
  private static final int LONGEST_PART = 60;

  private final StringBuilder text = new StringBuilder();
  private int lineStart;

  private KernelWriter() {}

  /** Refuses a name whose extension is not that of a kernel file. */
  public static void requireKnownForm(Path file) {
    if (!List.of("hgr", "wcnf", "").contains(Places.extension(file))) {
      throw Words.error(
          file.toString(), "a kernel cannot be saved under this name. End it in .hgr or .wcnf.");
    }
  }

  /** Refuses a question that asks more than that each row be hit. */
  public static void requireCover(Question question, Path file) {
    if (!question.isCover()) {
      throw Words.error(
          file.toString(),
          "no file of a graph, of sets or of a kernel can hold the question of %s, so it would be lost. Leave out that condition, or solve the instance with domset.",
          question);
    }
  }

  /** Refuses a question whose kernel this file could not hold. */
  public static void requireFit(Question question, Path file) {
    requireCover(question, file);
    requireRoomForCosts(question.costs().differ(), file);
  }

  private static void requireRoomForCosts(boolean costs, Path file) {
    if (costs && Places.extension(file).equals("hgr")) {
      throw Words.error(
          file.toString(),
          "a .hgr file cannot hold the costs, so they would be lost. End the name in .wcnf.");
    }
  }

  /** Saves a cover in the form that the extension names; without one, as a formula. */
  public static void save(Cover cover, Path file) {
    requireKnownForm(file);
    Reduction reduction = sourceOf(cover);
    if (reduction != null) {
      requireFit(reduction.instance().question(), file);
    }
    requireRoomForCosts(cover.hasCosts(), file);
    boolean sets = Places.extension(file).equals("hgr");
    AtomicFile.write(file, sets ? out -> hgr(cover, out) : out -> wcnf(cover, out));
  }

  /** A PACE hitting set problem. All comments stand before its header. */
  private static void hgr(Cover cover, Writer out) throws IOException {
    StringBuilder rows = new StringBuilder();
    InstanceWriter.sets(cover, rows);
    Reduction reduction = sourceOf(cover);
    if (reduction != null) {
      String records = offset(reduction) + records(reduction);
      out.append(head(reduction, records, rows)).append(records);
    }
    out.append(rows);
  }

  /** A MaxSAT formula. The offset is in its first line, and all other comments follow it. */
  private static void wcnf(Cover cover, Writer out) throws IOException {
    Reduction reduction = sourceOf(cover);
    StringBuilder formula = new StringBuilder(offset(reduction));
    Wcnf.write(cover, formula, Wcnf.Dialect.NEW);
    out.append(formula);
    if (reduction != null) {
      String records = records(reduction);
      out.append(head(reduction, formula, records)).append(records);
    }
  }

  private static @Nullable Reduction sourceOf(Cover cover) {
    return cover.origin().map(origin -> (Reduction) origin.source()).orElse(null);
  }

  /** In the units that the weights of the formula have. */
  private static String offset(@Nullable Reduction reduction) {
    long offset = reduction == null ? 0 : reduction.chain().costOffset();
    return "c " + Syntax.OFFSET + " " + offset + "\n";
  }

  private static String head(Reduction reduction, CharSequence firstLines, CharSequence lastLines) {
    CRC32 checksum = new CRC32();
    Syntax.sum(checksum, firstLines);
    Syntax.sum(checksum, lastLines);
    int version = reduction.instance().hasCosts() ? Syntax.VERSION : Syntax.WITHOUT_COSTS;
    return (Syntax.MARK + " " + version + "\n")
        + "c Solve this file with any solver. Then run: domset lift INPUT THIS-FILE SOLUTION\n"
        + ("c " + Syntax.CHECK + " " + Stamp.hex(checksum) + "\n");
  }

  private static String records(Reduction reduction) {
    Instance instance = reduction.instance();
    LabelOrder order = new LabelOrder(instance.graph());
    Stamp stamp = Stamp.of(instance, order);
    KernelWriter writer = new KernelWriter();
    writer.begin(Syntax.NAME).quoted(instance.name());
    writer.begin(Syntax.INPUT).words(stamp.input());
    writer.begin(Syntax.QUESTION).words(stamp.question());
    if (instance.hasCosts()) {
      writer.begin(Syntax.COST_UNIT).word(instance.question().costs().text(1));
      writer.begin(Syntax.SIZE_OFFSET).word(Integer.toString(reduction.offset()));
    }
    for (int column = 0; column < reduction.kernel().columnCount(); column++) {
      writer.begin(Syntax.LABEL).word(Integer.toString(column + 1));
      writer.quoted(reduction.label(column));
    }
    try {
      writer.wayBack(WayBack.of(reduction.chain(), order));
    } catch (Probe.Opaque e) {
      writer.begin(Syntax.NO_LIFT).quoted(String.valueOf(e.getMessage()));
    }
    return writer.text.append('\n').toString();
  }

  private void wayBack(WayBack way) {
    begin(Syntax.IDS).ids("", way.columnIds());
    for (Cases lifting : way.liftings()) {
      begin(Syntax.LIFT).cases(lifting.cases());
    }
  }

  private void cases(List<Case> cases) {
    for (int i = 0; i < cases.size(); i++) {
      Case one = cases.get(i);
      Case next = i + 1 < cases.size() ? cases.get(i + 1) : null;
      ids(Syntax.NEEDS, one.needs());
      if (next != null
          && Arrays.equals(one.removes(), next.removes())
          && Arrays.equals(one.adds(), next.adds())) {
        word(Syntax.OR);
      } else {
        ids(Syntax.REMOVES, one.removes());
        ids(Syntax.ADDS, one.adds());
        if (next != null) {
          word(Syntax.ELSE);
        }
      }
    }
  }

  private void ids(String sign, int[] ids) {
    for (int id : ids) {
      word(sign + (id + 1));
    }
  }

  private void words(String sentence) {
    for (String word : sentence.split(" ", -1)) {
      word(word);
    }
  }

  /** JSON strings that spell a text. Of several spaces in a row, only the first is left plain. */
  private void quoted(String value) {
    StringBuilder part = new StringBuilder();
    for (int i = 0; i < value.length(); i++) {
      char c = value.charAt(i);
      if (part.length() >= LONGEST_PART) {
        word("\"" + part + "\"");
        part.setLength(0);
      }
      boolean plain = c == ' ' ? i == 0 || value.charAt(i - 1) != ' ' : c > ' ' && c <= '~';
      if (plain) {
        part.append(c == '"' || c == '\\' ? "\\" : "").append(c);
      } else {
        part.append("\\u").append(HexFormat.of().toHexDigits(c));
      }
    }
    word("\"" + part + "\"");
  }

  private KernelWriter begin(String key) {
    text.append(text.isEmpty() ? "" : "\n");
    lineStart = text.length();
    text.append("c ").append(key);
    return this;
  }

  private void word(String word) {
    if (text.length() - lineStart + 1 + word.length() > WIDTH) {
      begin(Syntax.MORE);
    }
    text.append(' ').append(word);
  }
}
