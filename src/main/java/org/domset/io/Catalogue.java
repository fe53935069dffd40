package org.domset.io;

import java.nio.file.Path;
import java.util.OptionalInt;
import org.domset.Instance;
import org.domset.graph.InputException;
import org.domset.io.catalogue.Entry;
import org.domset.io.catalogue.StandIns;
import org.domset.io.catalogue.Store;
import org.domset.io.write.TableBuilder;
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
    return new TableBuilder<>("PACE 2025", Entry.all())
        .text("name", Entry::name)
        .text("problem", Entry::problem)
        .text("track", Entry::track)
        .text("family", Entry::family)
        .countIfAny("n", entry -> known(entry.n()))
        .countIfAny("m", entry -> known(entry.m()))
        .countIfAny("best_known", entry -> known(entry.bestKnown()))
        .flag("proved", Entry::proved)
        .text("path", Entry::path)
        .table();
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

  private static OptionalInt known(int number) {
    return number < 0 ? OptionalInt.empty() : OptionalInt.of(number);
  }
}
