package org.domset.question;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.domset.cover.Cover;
import org.domset.cover.Flags;
import org.domset.graph.Graph;
import org.jspecify.annotations.Nullable;

/**
 * What is asked: who must be dominated, and by whom. It builds the cover and verifies an answer,
 * and rules and solvers are asked whether they support it. It is immutable.
 */
public final class Question {
  /**
   * A way in which a question departs from plain domination. A new one is supported by no rule and
   * no solver until that says so.
   */
  private enum Feature {
    SETS("hitting set problems"),
    TOTAL("total domination"),
    DISTANCE("domination at a distance above 1");

    final String words;

    Feature(String words) {
      this.words = words;
    }
  }

  /** What is wrong with a set, as labels. A set that is not hit has a name such as "set 3". */
  public record Faults(List<String> undominated, List<String> forbidden, List<String> missing) {}

  private final Graph graph;
  private final @Nullable Cover sets;

  // These are changed only in a copy that is not yet in use.
  private final Set<Feature> features = EnumSet.noneOf(Feature.class);
  private final BitSet covered = new BitSet();
  private final BitSet redundant = new BitSet();
  private final BitSet selected = new BitSet();
  private int distance = 1;

  private Question(Graph graph, @Nullable Cover sets) {
    this.graph = graph;
    this.sets = sets;
  }

  /** Plain domination of a graph. */
  public static Question of(Graph graph) {
    return new Question(graph, null);
  }

  /** Hitting the rows of a cover. Its columns are the vertices of a graph without edges. */
  public static Question of(Cover sets) {
    return of(sets, Graph.builder(sets.columnCount()).build());
  }

  /** The same with a label for each column. */
  public static Question of(Cover sets, List<String> labels) {
    return of(sets, Graph.builder(sets.columnCount()).build().withLabels(labels));
  }

  private static Question of(Cover sets, Graph elements) {
    return new Question(elements, sets).with(copy -> copy.features.add(Feature.SETS));
  }

  /** Whether a vertex dominates just its closed neighbourhood, as a rule on the graph assumes. */
  public boolean isPlainDomination() {
    return features.isEmpty();
  }

  /** Whether the graph alone says all that is asked. */
  public boolean isGraphAlone() {
    return features.isEmpty() && covered.isEmpty() && !restrictsTheChoice();
  }

  /** Whether some vertex must be selected, or must not. */
  boolean restrictsTheChoice() {
    return !redundant.isEmpty() || !selected.isEmpty();
  }

  /** Whether the cover says all that is asked, as a solver or a rule on the cover assumes. */
  public boolean isPlainCover() {
    return EnumSet.of(Feature.SETS, Feature.TOTAL, Feature.DISTANCE).containsAll(features);
  }

  public Graph graph() {
    return graph;
  }

  /** The sets, if this is a hitting set problem. */
  public Optional<Cover> sets() {
    return Optional.ofNullable(sets);
  }

  /** The number of edges, or of sets. */
  public int m() {
    return sets == null ? graph.edgeCount() : sets.rowCount();
  }

  public boolean isTotal() {
    return features.contains(Feature.TOTAL);
  }

  public int distance() {
    return distance;
  }

  public boolean isCovered(int vertex) {
    return covered.get(vertex);
  }

  public boolean isRedundant(int vertex) {
    return redundant.get(vertex);
  }

  public boolean isSelected(int vertex) {
    return selected.get(vertex);
  }

  public Question total() {
    return with(copy -> copy.features.add(Feature.TOTAL));
  }

  public Question withinDistance(int edges) {
    return with(copy -> copy.distance = edges);
  }

  public Question withCovered(BitSet vertices) {
    return with(copy -> copy.covered.or(vertices));
  }

  public Question withRedundant(BitSet vertices) {
    return with(copy -> copy.redundant.or(vertices));
  }

  public Question withSelected(BitSet vertices) {
    return with(copy -> copy.selected.or(vertices));
  }

  /** The cover whose column i is vertex i. If no solution exists, it refuses under this name. */
  public Cover cover(String name) {
    return new CoverEncoder(name, this).build();
  }

  /** Checks distinct vertices on the graph or the sets themselves, and never on the cover. */
  public Faults verify(int[] vertices) {
    Faults faults = new Faults(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
    boolean[] member = Flags.of(graph.vertexCount(), vertices);
    for (int v = 0; v < member.length && restrictsTheChoice(); v++) {
      if (member[v] ? isRedundant(v) : isSelected(v)) {
        (member[v] ? faults.forbidden : faults.missing).add(graph.label(v));
      }
    }
    if (sets != null) {
      for (int row = 0; row < sets.rowCount(); row++) {
        if (Arrays.stream(sets.columnsOf(row)).noneMatch(v -> member[v])) {
          faults.undominated.add("set " + (row + 1));
        }
      }
    } else {
      BitSet dominated = Dominators.reachedBy(this, vertices);
      for (int v = dominated.nextClearBit(0);
          v < member.length;
          v = dominated.nextClearBit(v + 1)) {
        if (!isCovered(v)) {
          faults.undominated.add(graph.label(v));
        }
      }
    }
    return faults;
  }

  private Question with(Consumer<Question> change) {
    Question copy = new Question(graph, sets);
    copy.features.addAll(features);
    copy.covered.or(covered);
    copy.redundant.or(redundant);
    copy.selected.or(selected);
    copy.distance = distance;
    change.accept(copy);
    copy.redundant.andNot(copy.selected); // a ban concerns only new selections
    copy.features.remove(Feature.DISTANCE);
    if (copy.distance > 1) {
      copy.features.add(Feature.DISTANCE);
    }
    return copy;
  }

  /** The kind of question, in words that can follow "not written for". */
  @Override
  public String toString() {
    List<String> words = features.stream().map(feature -> feature.words).toList();
    return words.isEmpty() ? "plain domination" : String.join(" and ", words);
  }
}
