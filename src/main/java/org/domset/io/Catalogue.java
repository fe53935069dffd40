package org.domset.io;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import org.domset.Instance;
import org.domset.graph.InputException;
import org.domset.io.catalogue.Entry;
import org.domset.io.catalogue.StandIns;
import org.domset.io.catalogue.Store;
import tech.tablesaw.api.BooleanColumn;
import tech.tablesaw.api.IntColumn;
import tech.tablesaw.api.StringColumn;
import tech.tablesaw.api.Table;

/**
 * The instances of PACE 2025, by name.
 *
 * <p>A file is looked for in the cache ({@code DOMSET_CACHE}, by default {@code ~/.cache/domset}),
 * then in the folder {@code DOMSET_INSTANCES}, and is then downloaded into the cache, unless {@code
 * DOMSET_OFFLINE} is 1. Wherever it comes from, its checksum is tested.
 */
public final class Catalogue {
  private Catalogue() {}

  /**
   * A new table with one row for each instance, and the columns name, problem, track, family, n, m,
   * best_known, proved and path. What is not known is missing.
   */
  public static Table table() {
    List<Entry> entries = Entry.all();
    BooleanColumn proved = BooleanColumn.create("proved");
    entries.forEach(entry -> proved.append(entry.proved()));
    return Table.create(
        "PACE 2025",
        texts("name", Entry::name),
        texts("problem", Entry::problem),
        texts("track", Entry::track),
        texts("family", Entry::family),
        numbers("n", Entry::n),
        numbers("m", Entry::m),
        numbers("best_known", Entry::bestKnown),
        proved,
        texts("path", Entry::path));
  }

  /**
   * The instance of a name, such as "exact_017" or, for a hitting set problem, "hs/exact_001".
   *
   * @throws InputException if the name is unknown or the file cannot be had
   */
  public static Instance pace(String name) {
    Entry entry = Entry.named(name);
    return Inputs.read(new Store().find(entry)).withName(entry.name());
  }

  /**
   * The instance of a name if its file can be had. Otherwise a small generated one of its family,
   * named "stand-in for ...", whose first note says so and whose second says why.
   */
  public static Instance paceOrStandIn(String name) {
    Entry entry = Entry.named(name);
    Path file;
    try {
      file = new Store().find(entry);
    } catch (InputException e) {
      if (Thread.currentThread().isInterrupted()) {
        throw e;
      }
      return StandIns.of(entry).withNote(String.valueOf(e.getMessage()));
    }
    return Inputs.read(file).withName(entry.name());
  }

  private static StringColumn texts(String name, Function<Entry, String> value) {
    return StringColumn.create(name, Entry.all().stream().map(value));
  }

  private static IntColumn numbers(String name, ToIntFunction<Entry> value) {
    IntColumn column = IntColumn.create(name);
    for (Entry entry : Entry.all()) {
      int number = value.applyAsInt(entry);
      if (number < 0) {
        column.appendMissing();
      } else {
        column.append(number);
      }
    }
    return column;
  }
}
