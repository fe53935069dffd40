package org.domset;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;
import org.domset.graph.InputException;
import org.domset.reduce.patterns.Census;
import org.domset.run.Option;
import org.domset.run.Run;

/**
 * The small configurations that a reduction left although they can be reduced, most frequent first.
 * Each is a rule that has yet to be written. The list is immutable.
 */
public final class Patterns extends AbstractList<CoverPattern> {
  private final String subject;
  private final List<CoverPattern> patterns = new ArrayList<>();
  private final List<String> notes = new ArrayList<>();

  private Patterns(Reduction reduction, Run run) {
    subject = "the kernel of " + reduction.instance().name();
    for (Census.Group group : Census.of(reduction.kernel(), run)) {
      patterns.add(new CoverPattern(patterns.size(), group, reduction.chain()));
    }
    if (run.isOver()) {
      notes.add("The search was stopped early, so places may be missing. Give a larger budget.");
    } else if (reduction.kernel().columnCount() == 0) {
      notes.add(
          "The rules left nothing. Reduce with fewer, such as paperRules().minus(\"SmallExact\").");
    } else if (patterns.isEmpty()) {
      notes.add("To see what weaker rules leave, reduce with allRules().minus(\"Exchange\").");
    }
  }

  /** Searches the kernel of a reduction. A budget, by default 10 seconds, is the only option. */
  public static Patterns of(Reduction reduction, Option... options) {
    if (!reduction.instance().question().isPlainCover()) {
      throw new InputException(
          "%s: patterns are not written for %s. Reduce the instance without that."
              .formatted(reduction.instance().name(), reduction.instance().question()));
    }
    return new Patterns(reduction, Run.start(Settings.of(options).budget()));
  }

  /** A pattern by its index in the table, which counts from 0. */
  @Override
  public CoverPattern get(int index) {
    if (index < 0 || index >= size()) {
      String fix = isEmpty() ? notes.get(0) : "Use an index in 0.." + (size() - 1) + ".";
      throw new InputException("There is no pattern %d in %s. %s".formatted(index, subject, fix));
    }
    return patterns.get(index);
  }

  /** How many patterns there are. */
  @Override
  public int size() {
    return patterns.size();
  }

  /** What the user should know about the search. */
  public List<String> notes() {
    return List.copyOf(notes);
  }

  @Override
  public String toString() {
    int places = patterns.stream().mapToInt(pattern -> pattern.places().size()).sum();
    return "%d pattern%s at %d place%s in %s"
        .formatted(size(), size() == 1 ? "" : "s", places, places == 1 ? "" : "s", subject);
  }
}
