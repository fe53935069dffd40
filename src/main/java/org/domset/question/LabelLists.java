package org.domset.question;

import java.lang.reflect.Array;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.domset.graph.Graph;

/** Lists of labels, on their way in from users and on their way out in messages. */
public final class LabelLists {
  private static final int SHOWN = 10;
  private static final int IN_A_SENTENCE = 8;

  private LabelLists() {}

  /** The vertices that a label, or any nesting of iterables and arrays of labels, stands for. */
  public static BitSet vertices(Graph graph, Object labels) {
    BitSet vertices = new BitSet();
    collect(graph, labels, vertices);
    return vertices;
  }

  /** The first few labels, and how many more there are. */
  public static String abridge(List<String> labels) {
    String shown = labels.stream().limit(SHOWN).collect(Collectors.joining(", "));
    return labels.size() > SHOWN ? shown + " and " + (labels.size() - SHOWN) + " more" : shown;
  }

  /** Such as "a, b and c", or the first few "and 12 more". */
  public static String inWords(List<String> items) {
    if (items.size() <= 1) {
      return items.isEmpty() ? "nothing" : items.get(0);
    }
    int shown = items.size() > IN_A_SENTENCE ? IN_A_SENTENCE - 2 : items.size() - 1;
    String more = String.format(Locale.ROOT, "%,d more", items.size() - shown);
    return String.join(", ", items.subList(0, shown))
        + " and "
        + (items.size() > IN_A_SENTENCE ? more : items.get(shown));
  }

  private static void collect(Graph graph, Object labels, BitSet vertices) {
    if (labels instanceof Iterable<?> many) {
      many.forEach(label -> collect(graph, label, vertices));
    } else if (labels.getClass().isArray()) {
      for (int i = 0; i < Array.getLength(labels); i++) {
        collect(graph, Array.get(labels, i), vertices);
      }
    } else {
      vertices.set(graph.vertex(labels));
    }
  }
}
