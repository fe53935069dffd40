package org.domset.io;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.domset.graph.InputException;

/** A random network as a table, with further columns, in any order and under any names. */
public final class RandomTable {
  /** What comes of reading it without options. */
  public enum Outcome {
    RIGHT,
    REFUSED_WITH_THE_FIX,
    REFUSED_WITHOUT_IT,
    MISREAD
  }

  private static final List<String> END_NAMES =
      List.of(
          "source/target",
          "From Bus/To Bus",
          "from_stop_id/to_stop_id",
          "i/j",
          "protein1/protein2",
          "Interactor A/Interactor B",
          "StartNode/EndNode",
          "hunter/prey",
          "author/coauthor");

  private record Column(String name, IntFunction<String> cell) {}

  private final Set<String> edges = new TreeSet<>();
  final String text;

  private final Random random;
  private final List<int[]> pairs = new ArrayList<>();

  /** Without shuffling, the ends come first. */
  public RandomTable(long seed, int n, boolean shuffled) {
    random = new Random(seed * 0x9E3779B97F4A7C15L);
    addEdges(n);
    IntFunction<String> label = labels();
    pairs.forEach(pair -> edges.add(Samples.edge(label.apply(pair[0]), label.apply(pair[1]))));
    String[] ends = pick(END_NAMES).split("/", -1);
    List<Column> columns = new ArrayList<>();
    columns.add(new Column(ends[0], row -> label.apply(pairs.get(row)[0])));
    columns.add(new Column(ends[1], row -> label.apply(pairs.get(row)[1])));
    columns.addAll(extras().subList(0, 1 + random.nextInt(4)));
    if (shuffled) {
      Collections.shuffle(columns, random);
    }
    int header = random.nextInt(4);
    boolean named = header >= 2;
    String separator = pick(List.of(",", ";", "\t"));
    List<String> nonsense = List.of("alpha", "beta", "gamma", "delta", "omega", "kappa");
    boolean series = random.nextBoolean();
    IntFunction<String> name =
        c -> named ? columns.get(c).name : series ? "col" + (c + 1) : nonsense.get(c);
    List<String> lines = new ArrayList<>();
    if (header > 0) {
      lines.add(
          IntStream.range(0, columns.size()).mapToObj(name).collect(Collectors.joining(separator)));
    }
    for (int row = 0; row < pairs.size(); row++) {
      int at = row;
      lines.add(columns.stream().map(c -> c.cell.apply(at)).collect(Collectors.joining(separator)));
    }
    text = String.join("\n", lines) + "\n";
  }

  public Outcome read() {
    try {
      return isRight("") ? Outcome.RIGHT : Outcome.MISREAD;
    } catch (InputException refusal) {
      return helps(refusal, "") ? Outcome.REFUSED_WITH_THE_FIX : Outcome.REFUSED_WITHOUT_IT;
    }
  }

  private boolean isRight(String flags) {
    return Samples.edges(Samples.read(text, Advice.options(flags))).equals(edges);
  }

  /** A table may be in doubt twice: about its ends, and about its header. */
  private boolean helps(InputException refusal, String given) {
    for (String offer : Advice.offers(refusal.getMessage())) {
      try {
        if (isRight(given + " " + offer)) {
          return true;
        }
      } catch (InputException again) {
        if (given.isEmpty() && helps(again, offer)) {
          return true;
        }
      }
    }
    return false;
  }

  /** A tree, or one with further edges; evenly spread, or around hubs. */
  private void addEdges(int n) {
    boolean hubs = random.nextBoolean();
    int m = Math.min(n - 1 + random.nextInt(4) * n / 2, n * (n - 1) / 2);
    Set<String> seen = new TreeSet<>();
    while (pairs.size() < m) {
      int v = pairs.size() < n - 1 ? pairs.size() + 1 : 1 + random.nextInt(n - 1);
      int u = random.nextInt(hubs ? 1 + random.nextInt(v) : v);
      if (seen.add(u + " " + v)) {
        pairs.add(new int[] {u, v});
      }
    }
    switch (random.nextInt(3)) {
      case 0 -> pairs.sort(Comparator.comparingInt(pair -> pair[0] * n + pair[1]));
      case 1 -> Collections.shuffle(pairs, random);
      default -> {
        pairs.replaceAll(pair -> random.nextBoolean() ? pair : new int[] {pair[1], pair[0]});
        Collections.shuffle(pairs, random);
      }
    }
  }

  private IntFunction<String> labels() {
    return pick(
        List.of(
            v -> "" + v,
            v -> "" + (v + 1),
            v -> "" + (1000 + 7 * v),
            v -> "n" + v,
            v -> "Ab" + (char) ('a' + v % 26) + "o" + (char) ('a' + v / 26)));
  }

  private List<Column> extras() {
    int first = random.nextInt(2);
    int heaviest = pick(List.of(1, 3, 9, 1000));
    List<Column> extras =
        new ArrayList<>(
            List.of(
                new Column("weight", row -> "" + (1 + random.nextInt(heaviest))),
                new Column(
                    "km", row -> String.format(Locale.ROOT, "%.2f", 9 * random.nextDouble())),
                new Column("time", row -> "" + (31_220 + 20 * (row / 3))),
                new Column("timestamp", row -> "" + (1_600_000_000 + random.nextInt(9_000_000))),
                new Column("date", row -> "" + LocalDate.ofEpochDay(19_000 + random.nextInt(99))),
                new Column("year", row -> "" + (2000 + random.nextInt(20))),
                new Column("type", row -> pick(List.of("road", "rail", "ferry"))),
                new Column("layer", row -> "" + (1 + random.nextInt(2))),
                new Column("id", row -> "" + (first + row)),
                new Column("name", row -> "L" + row)));
    Collections.shuffle(extras, random);
    return extras;
  }

  private <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
