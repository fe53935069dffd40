package org.domset.experiment.store;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonParseException;
import java.io.IOException;
import java.io.Writer;
import java.nio.charset.CharacterCodingException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.domset.graph.InputException;
import org.domset.io.write.AtomicFile;

/**
 * The files of an experiment, as docs/experiments.md describes them.
 *
 * <p>A run is finished once {@code runs/ID.json} exists. That file appears by one atomic rename,
 * after the solution, and {@code results.csv} is only ever rebuilt from those files. So no crash
 * and no second worker can leave half a run, or a run twice.
 */
public final class Folder {
  private static final String FORMAT = "domset experiment, format ";

  /** A folder keeps this format until it gets a run that a reader of it would misjudge. */
  private static final String FIRST = FORMAT + 1;

  private static final String WITH_QUESTIONS = FORMAT + 2;
  private static final long POLL_NANOS = 5_000_000;
  private static final Pattern PLAIN_LABEL = Pattern.compile("[\\w.-]+");
  private static final Gson JSON =
      new GsonBuilder().setPrettyPrinting().disableHtmlEscaping().create();
  private static final Comparator<StoredRun> ORDER =
      Comparator.comparing((StoredRun row) -> row.instance().key())
          .thenComparing(row -> row.settings().solver())
          .thenComparing(row -> row.settings().rules())
          .thenComparingLong(StoredRun::seed)
          .thenComparing(StoredRun::id);

  private final Path root;
  private final Map<String, Known> withAnswer = new HashMap<>();

  /** A row that was read, and the time at which its file had been written. */
  private record Known(StoredRun row, FileTime written) {}

  private Folder(Path root) {
    this.root = root;
  }

  /** Opens a folder for reading. */
  public static Folder open(Path root) throws IOException {
    Path marker = root.resolve("format.txt");
    if (!Files.isRegularFile(marker)) {
      throw new InputException(
          root + ": there is no experiment here, as format.txt is missing. Check the name.");
    }
    String format = Files.readString(marker).strip();
    if (!format.equals(FIRST) && !format.equals(WITH_QUESTIONS)) {
      throw new InputException(
          "%s: it says \"%s\", but this domset reads format 1 and format 2. Use the domset that wrote it, or another folder."
              .formatted(marker, format));
    }
    return new Folder(root.toRealPath());
  }

  /** Opens a folder for work, and makes it if need be. */
  public static Folder create(Path root) throws IOException {
    if (Files.exists(root) && !Files.isDirectory(root)) {
      throw new InputException(root + ": this is a file. Name a folder for the experiment.");
    }
    Optional<Path> taken =
        Stream.of("results.csv", "runs", "solutions", "work")
            .map(root::resolve)
            .filter(Files::exists)
            .findFirst();
    if (Files.notExists(root.resolve("format.txt"))) {
      if (taken.isPresent()) {
        throw new InputException(
            taken.get() + ": it belongs to no experiment of domset. Choose another folder.");
      }
      AtomicFile.write(root.resolve("format.txt"), FIRST + "\n");
    }
    Folder folder = open(root);
    Files.createDirectories(folder.root.resolve("work"));
    return folder;
  }

  public static InputException unusable(Path root, IOException cause) {
    return new InputException(
        "%s: the folder cannot be used (%s). Check its rights and its space; finished runs are kept."
            .formatted(root, cause),
        cause);
  }

  /** The row of a run, if it is finished. */
  public Optional<StoredRun> row(String id) throws IOException {
    Known known = withAnswer.get(id);
    if (known != null && !known.row().isFromOtherBuild()) {
      return Optional.of(known.row()); // this build never replaces an answer of its own
    }
    Path file = rowFile(id);
    try {
      FileTime written = Files.getLastModifiedTime(file);
      StoredRun row = known != null && known.written().equals(written) ? known.row() : read(id);
      if (row.outcome().answer() != null) {
        withAnswer.put(id, new Known(row, written));
      }
      return Optional.of(row);
    } catch (NoSuchFileException e) {
      return Optional.empty();
    }
  }

  private StoredRun read(String id) throws IOException {
    Path file = rowFile(id);
    StoredRun row;
    try {
      row = JSON.fromJson(Files.readString(file), StoredRun.class);
    } catch (JsonParseException | CharacterCodingException e) {
      row = null;
    }
    if (row == null || !id.equals(row.id()) || !Columns.isComplete(row)) {
      throw new InputException(file + ": it is damaged. Delete it, and the run is made again.");
    }
    return row;
  }

  /** All finished runs. */
  public List<StoredRun> rows() throws IOException {
    List<StoredRun> rows = new ArrayList<>();
    if (Files.isDirectory(root.resolve("runs"))) {
      try (DirectoryStream<Path> files =
          Files.newDirectoryStream(root.resolve("runs"), "[!.]*.json")) {
        for (Path file : files) {
          row(String.valueOf(file.getFileName()).replace(".json", "")).ifPresent(rows::add);
        }
      }
    }
    rows.sort(ORDER);
    return rows;
  }

  public Optional<Claim> claim(String id) throws IOException {
    return Claim.tryTake(scratch(id, ".lock"));
  }

  /** A file for the worker that has claimed a run. */
  public Path scratch(String id, String extension) {
    return root.resolve("work").resolve(id + extension);
  }

  /** Finishes a claimed run. */
  public void store(StoredRun row, List<String> labels) throws IOException {
    Path marker = root.resolve("format.txt");
    if (row.instance().question() != null && Files.readString(marker).strip().equals(FIRST)) {
      AtomicFile.write(marker, WITH_QUESTIONS + "\n");
    }
    Optional<StoredRun> old = row(row.id()).filter(StoredRun::isFromOtherBuild);
    if (old.isPresent()) {
      setAside(old.get());
    }
    if (row.outcome().answer() != null) {
      AtomicFile.write(root.resolve(solutionFile(row)), out -> writeSet(labels, out));
    }
    AtomicFile.write(rowFile(row.id()), JSON.toJson(row) + "\n");
  }

  /** Moves a run to replaced/VERSION. The row goes first, so that none is left without its set. */
  private void setAside(StoredRun old) throws IOException {
    Path shelf =
        root.resolve("replaced").resolve(old.origin().version().replaceAll("^\\.|[^\\w.+-]", "_"));
    Files.createDirectories(shelf);
    withAnswer.remove(old.id());
    for (Path file : List.of(rowFile(old.id()), root.resolve(solutionFile(old)))) {
      if (Files.exists(file)) {
        Files.move(file, shelf.resolve(file.getFileName()), StandardCopyOption.ATOMIC_MOVE);
      }
    }
  }

  /** Drops the lock file of a run that nobody will claim again, since it has its answer. */
  public void tidy(String id) throws IOException {
    if (row(id)
        .filter(row -> row.outcome().answer() != null && !row.isFromOtherBuild())
        .isPresent()) {
      Files.deleteIfExists(scratch(id, ".lock"));
    }
  }

  /** Where the set of a run lies, from the folder. */
  static String solutionFile(StoredRun row) {
    return "solutions/" + row.id() + ".sol";
  }

  /** Rebuilds results.csv. Workers take turns, so the last one to write has seen every row. */
  public void writeCsv() throws IOException {
    Optional<Claim> turn = claim("results");
    while (turn.isEmpty()) {
      LockSupport.parkNanos(POLL_NANOS);
      turn = claim("results");
    }
    try {
      AtomicFile.write(root.resolve("results.csv"), Columns.csv(rows()));
    } finally {
      turn.get().close();
    }
  }

  private static void writeSet(List<String> labels, Writer out) throws IOException {
    out.write(labels.size() + "\n");
    for (String label : labels) {
      out.write((PLAIN_LABEL.matcher(label).matches() ? label : JSON.toJson(label)) + "\n");
    }
  }

  private Path rowFile(String id) {
    return root.resolve("runs").resolve(id + ".json");
  }
}
