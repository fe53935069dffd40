package org.domset.experiment.plan;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import org.domset.Instance;
import org.domset.cover.Cover;
import org.domset.experiment.store.StoredRun.Answer;
import org.domset.experiment.store.StoredRun.Input;
import org.domset.graph.Graph;
import org.domset.graph.InputException;
import org.domset.io.Inputs;
import org.domset.io.catalogue.Entry;
import org.domset.io.catalogue.Store;
import org.domset.io.text.Words;
import org.jspecify.annotations.Nullable;

/** An instance of an experiment: one in memory, or a file that is read when its turn comes. */
public final class Subject {
  private static final String ENDINGS = "(?i)(?<=.)(\\.[^.]+?)?(\\.(gz|xz|bz2|zip|tar|tgz|txz))*$";

  private final Input input;
  private final @Nullable Path file;
  private final @Nullable Instance instance;

  private Subject(Input input, @Nullable Path file, @Nullable Instance instance) {
    this.input = input;
    this.file = file;
    this.instance = instance;
  }

  public static Subject of(Instance instance) {
    return new Subject(
        new Input(instance.name(), checksum(instance), "", null, false), null, instance);
  }

  static String nameOf(Path file) {
    return String.valueOf(file.getFileName()).replaceFirst(ENDINGS, "");
  }

  static Subject of(Path file) {
    Input input = new Input(nameOf(file), checksum(file), "", null, false);
    return new Subject(
        Entry.all().stream()
            .filter(entry -> entry.checksum().equals(input.checksum()))
            .findFirst()
            .map(entry -> withFacts(input, entry))
            .orElse(input),
        file,
        null);
  }

  /** This subject with facts from a table, which go before those of the catalogue. */
  Subject with(String family, @Nullable Integer optimum) {
    return new Subject(
        new Input(
            input.name(),
            input.checksum(),
            family.isEmpty() ? input.family() : family,
            optimum == null ? input.known() : optimum,
            optimum != null || input.knownOptimal()),
        file,
        instance);
  }

  public Input input() {
    return input;
  }

  /**
   * The input of a finished run. A copy of a PACE instance, whose checksum the catalogue lacks, is
   * known by its name and its counts.
   */
  public Input input(@Nullable Answer answer) {
    boolean variant =
        instance != null
            && instance.question().sets().isEmpty()
            && !instance.question().isGraphAlone();
    if (answer == null || variant || input.known() != null || !input.family().isEmpty()) {
      return input;
    }
    return Entry.all().stream()
        .filter(entry -> entry.name().equals(input.name()))
        .filter(entry -> entry.n() == answer.n() && entry.m() == answer.m())
        .findFirst()
        .map(entry -> withFacts(input, entry))
        .orElse(input);
  }

  public Optional<Path> file() {
    return Optional.ofNullable(file);
  }

  public Instance load() {
    return instance != null ? instance : Inputs.read(Objects.requireNonNull(file));
  }

  /** Makes sure that no result is stored under the checksum of other content. */
  public void requireUnchanged() {
    if (file != null && !checksum(file).equals(input.checksum())) {
      throw new InputException(
          file + ": it changed while the experiment ran. Start again; the finished runs are kept.");
    }
  }

  private static Input withFacts(Input input, Entry entry) {
    Integer known = entry.bestKnown() < 0 ? null : entry.bestKnown();
    return new Input(input.name(), input.checksum(), entry.family(), known, entry.proved());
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

  private static void add(Digest digest, int[] list) {
    digest.number(list.length);
    for (int value : list) {
      digest.number(value);
    }
  }
}
