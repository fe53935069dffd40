package org.domset.experiment.plan;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.domset.Instance;
import org.domset.cover.Cover;
import org.domset.experiment.store.StoredRun.Answer;
import org.domset.experiment.store.StoredRun.Input;
import org.domset.graph.Graph;
import org.domset.graph.InputException;
import org.domset.io.catalogue.Entry;
import org.domset.io.catalogue.Store;
import org.domset.io.text.Words;
import org.domset.question.Amounts;
import org.domset.question.Arcs;
import org.domset.question.Question;
import org.jspecify.annotations.Nullable;

/** An instance of an experiment: one in memory, or a file that is read when its turn comes. */
public final class Subject {
  private static final String ENDINGS = "(?i)(?<=.)(\\.[^.]+?)?(\\.(gz|xz|bz2|zip|tar|tgz|txz))*$";

  private final Input input;
  private final @Nullable Path file;
  private final @Nullable Instance instance;
  private final Variant variant;

  private Subject(Input input, @Nullable Path file, @Nullable Instance instance, Variant variant) {
    this.variant = variant;
    this.input = input;
    this.file = file;
    this.instance = instance;
  }

  public static Subject of(Instance instance) {
    Question question = instance.question();
    List<String> flags = new ArrayList<>(Variant.flags(question));
    if (question.hasCosts()) {
      flags.add(0, "--costs");
    }
    if (question.hasDemands() && question.limit().isPresent()) {
      flags.add("--demand");
    }
    String words = flags.isEmpty() ? null : String.join(" ", flags).replace('=', ' ');
    String checksum = words == null ? checksum(instance) : checksum(instance, words);
    return new Subject(
        new Input(instance.name(), checksum, "", null, false, words),
        null,
        instance,
        Variant.PLAIN);
  }

  static String nameOf(Path file) {
    return String.valueOf(file.getFileName()).replaceFirst(ENDINGS, "");
  }

  static Subject of(Path file) {
    Input input = new Input(nameOf(file), checksum(file), "", null, false, null);
    return new Subject(
        Entry.all().stream()
            .filter(entry -> entry.checksum().equals(input.checksum()))
            .findFirst()
            .map(entry -> withFacts(input, entry))
            .orElse(input),
        file,
        null,
        Variant.PLAIN);
  }

  /** This subject with facts from a table, which go before those of the catalogue. */
  Subject with(String family, @Nullable BigDecimal optimum, @Nullable BigDecimal bestKnown) {
    String kept = family.isEmpty() ? input.family() : family;
    Input known = input.with(kept, input.known(), input.knownOptimal());
    if (optimum != null || (bestKnown != null && !input.knownOptimal())) {
      known = input.with(kept, optimum == null ? bestKnown : optimum, optimum != null);
    }
    return new Subject(known, file, instance, variant);
  }

  /** This file with more to ask of it. What was known of its optimum no longer holds. */
  public Subject asking(Variant more) {
    if (more.isPlain()) {
      return this;
    }
    Variant all = variant.and(more);
    String checksum = checksum(Objects.requireNonNull(file), all);
    return new Subject(
        new Input(input.name(), checksum, input.family(), null, false, all.words()),
        file,
        null,
        all);
  }

  public Input input() {
    return input;
  }

  /**
   * The input of a finished run. A copy of a PACE instance, whose checksum the catalogue lacks, is
   * known by its name and its counts.
   */
  public Input input(@Nullable Answer answer) {
    boolean other =
        input.question() != null
            || (instance != null
                && instance.question().sets().isEmpty()
                && !instance.question().isGraphAlone());
    if (answer == null || other || input.known() != null || !input.family().isEmpty()) {
      return input;
    }
    return Entry.all().stream()
        .filter(entry -> entry.name().equals(input.name()))
        .filter(entry -> entry.n() == answer.n() && entry.m() == answer.m())
        .findFirst()
        .map(entry -> withFacts(input, entry))
        .orElse(input);
  }

  /** The file, if it alone says what is asked. */
  public Optional<Path> file() {
    return Optional.ofNullable(variant.isPlain() ? file : null);
  }

  public Instance load() {
    return instance != null ? instance : variant.read(Objects.requireNonNull(file));
  }

  /** Makes sure that no result is stored under the checksum of other content. */
  public void requireUnchanged() {
    if (file != null && !checksum(file, variant).equals(input.checksum())) {
      throw new InputException(
          file
              + (variant.files().isEmpty() ? ": it" : ": it or one of " + variant.files())
              + " changed while the experiment ran. Start again; the finished runs are kept.");
    }
  }

  private static Input withFacts(Input input, Entry entry) {
    BigDecimal known = entry.bestKnown() < 0 ? null : BigDecimal.valueOf(entry.bestKnown());
    return input.with(entry.family(), known, entry.proved());
  }

  private static String checksum(Path file, Variant variant) {
    if (variant.isPlain()) {
      return checksum(file);
    }
    Digest digest = new Digest().text(checksum(file), variant.words());
    variant.files().forEach(other -> digest.text(checksum(other)));
    return digest.hex();
  }

  private static String checksum(Path file) {
    if (!Files.isRegularFile(file)) {
      String folder = String.valueOf(file.toAbsolutePath().getParent());
      throw Words.error(
          file.toString(),
          "there is no such file. Check the name; it was looked for in %s.",
          folder);
    }
    try {
      return Store.checksum(file);
    } catch (IOException e) {
      throw new InputException(file + ": it cannot be read (" + e + "). Check its rights.", e);
    }
  }

  private static String checksum(Instance instance) {
    Graph graph = instance.graph();
    Digest digest = new Digest().text(instance.problem(), instance.distance(), graph.vertexCount());
    for (int v = 0; v < graph.vertexCount(); v++) {
      digest.text(graph.label(v)).number(instance.isCovered(v) ? 1 : 0);
      digest.number(instance.isRedundant(v) ? 1 : 0).number(instance.isSelected(v) ? 1 : 0);
      add(digest, graph.neighbours(v));
    }
    Cover sets = instance.question().sets().orElse(Cover.of(0));
    for (int row = 0; row < sets.rowCount(); row++) {
      add(digest, sets.columnsOf(row));
    }
    return digest.hex();
  }

  /** The same with the costs, demands and arcs, and the words for all else that is asked. */
  private static String checksum(Instance instance, String words) {
    Question question = instance.question();
    Graph graph = instance.graph();
    Digest digest = new Digest().text(checksum(instance), words);
    Amounts demands = question.limit().isPresent() ? question.demands() : Amounts.ONES;
    for (Amounts amounts : List.of(question.costs(), demands)) {
      add(digest.text(amounts.text(1)), amounts.toArray(graph.vertexCount()));
    }
    if (question.isDirected() || question.radius().isPresent()) {
      Arcs arcs = question.arcs().orElseThrow();
      for (int v = 0; v < graph.vertexCount(); v++) {
        for (int i = 0; i < graph.degree(v); i++) {
          long bits = Double.doubleToLongBits(arcs.out(v, i));
          digest.number((int) (bits >> Integer.SIZE)).number((int) bits);
        }
      }
    }
    return digest.hex();
  }

  private static void add(Digest digest, int[] list) {
    digest.number(list.length);
    for (int value : list) {
      digest.number(value);
    }
  }
}
