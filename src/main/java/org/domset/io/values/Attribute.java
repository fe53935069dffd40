package org.domset.io.values;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import org.domset.io.text.Cells;
import org.domset.io.text.Words;
import org.domset.question.LabelLists;
import org.jspecify.annotations.Nullable;

/** The values of the one attribute, of edges or of vertices, that the user has named, if any. */
public final class Attribute {
  private static final int MOST_NAMES = 100;

  final Numbers numbers = new Numbers(0);
  private final @Nullable String name;
  private final Set<String> known = new LinkedHashSet<>();

  /** Where the values were found, such as "the column 3"; empty until they are. */
  private String origin = "";

  private boolean foundExactly;
  private @Nullable String fallback;

  Attribute(@Nullable String name) {
    this.name = name;
  }

  public boolean isWanted() {
    return name != null;
  }

  /** The name that the user gave, or "". */
  public String name() {
    return name == null ? "" : name;
  }

  /** Whether this is the one. Other letter case counts only until the exact name is seen. */
  public boolean isCalled(String attribute) {
    if (name == null) {
      return false;
    } else if (known.size() < MOST_NAMES && !attribute.isEmpty()) {
      known.add(attribute);
    }
    boolean exact = attribute.equals(name);
    boolean fits = exact || (!foundExactly && attribute.equalsIgnoreCase(name));
    if (fits && (origin.isEmpty() || exact != foundExactly)) {
      origin = "the attribute " + Words.quote(attribute);
      foundExactly = exact;
    }
    return fits;
  }

  /** Says where the values are, if they have no name or the reader has looked that up itself. */
  public void isIn(String where) {
    origin = where;
  }

  /** The value of each item that has none of its own. */
  public void fallBackOn(String text) {
    fallback = Cells.trim(text.strip());
  }

  /** Says where an item stands, in case that it lacks a value. */
  public void locate(int item, int line) {
    if (name != null && !numbers.has(item)) {
      numbers.locate(item, line);
    }
  }

  public boolean has(int item) {
    return numbers.has(item);
  }

  public void set(int item, String text, int line) {
    if (name != null) {
      numbers.set(item, Cells.trim(text.strip()), line);
    }
  }

  /** Takes a value if it is one of this attribute. */
  public void offer(int item, String attribute, String text, int line) {
    if (isCalled(attribute)) {
      set(item, text, line);
    }
  }

  String origin() {
    return origin;
  }

  /** Refuses a name that no item has. {@code otherwise} is the fix if they have no attributes. */
  void requireFound(String file, String items, String otherwise) {
    if (origin.isEmpty()) {
      List<String> names = known.stream().map(Words::quote).toList();
      throw Words.error(
          file,
          "its %s have no attribute %s%s",
          items,
          Words.quote(name()),
          names.isEmpty()
              ? ", nor any other. " + otherwise
              : ". Name one that they have: " + LabelLists.abridge(names) + ".");
    }
  }

  /** Refuses a missing or faulty value among so many, and returns the notes on them. */
  List<String> settle(int count, IntFunction<String> subject, boolean commasAreUsual) {
    for (int item = numbers.nextMissing(0); item < count; item = numbers.nextMissing(item)) {
      numbers.set(item, fallback == null ? "" : fallback, numbers.line(item));
    }
    return numbers.settle(subject, commasAreUsual);
  }
}
