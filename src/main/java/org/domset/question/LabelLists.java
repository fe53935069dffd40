package org.domset.question;

import java.lang.reflect.Array;
import java.math.BigDecimal;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.domset.graph.Graph;
import org.domset.graph.InputException;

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

  /**
   * The numbers that a map has for all labels.
   *
   * @param place begins an error message
   * @param kind what each number is, such as "cost"
   */
  public static Amounts amounts(Graph graph, Map<?, ?> numbers, String place, String kind) {
    IntFunction<String> subject = v -> "%s: the %s of %s".formatted(place, kind, graph.label(v));
    BigDecimal[] values = new BigDecimal[graph.vertexCount()];
    numbers.forEach(
        (label, number) -> {
          int v = graph.vertex(label);
          if (values[v] != null) {
            throw new InputException(subject.apply(v) + " is given twice. Keep one of the two.");
          }
          try {
            values[v] = new BigDecimal(String.valueOf(number));
          } catch (NumberFormatException e) {
            throw new InputException(
                subject.apply(v) + " is " + number + ". Give a number of 0 or more.", e);
          }
        });
    List<String> lacking =
        IntStream.range(0, values.length)
            .filter(v -> values[v] == null)
            .mapToObj(graph::label)
            .toList();
    if (!lacking.isEmpty()) {
      throw new InputException(
          "%s: no %s is given for %s. Give one for each vertex; 0 is allowed."
              .formatted(place, kind, inWords(lacking)));
    }
    return Amounts.of(values, subject);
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
