package org.domset.question;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.Consumer;
import org.domset.cover.Cover;
import org.domset.graph.Graph;
import org.domset.graph.InputException;
import org.jspecify.annotations.Nullable;

/**
 * What is asked: who must be dominated, and by whom. It builds the cover and verifies an answer,
 * and rules and solvers are asked whether they support it. It is immutable.
 */
public final class Question {
  /** These only change which vertices a row holds. */
  private static final Set<Feature> OF_ROWS =
      EnumSet.of(Feature.SETS, Feature.TOTAL, Feature.DISTANCE, Feature.DIRECTED, Feature.RADIUS);

  /** These ask more of a set than a cover can say, or less. */
  private static final Set<Feature> CONDITIONS =
      EnumSet.of(Feature.BACKUP, Feature.CONNECTED, Feature.INDEPENDENT, Feature.COVERAGE);

  private final Graph graph;
  private final @Nullable Cover sets;

  // These are changed only in a copy that is not yet in use.
  private final Set<Feature> features = EnumSet.noneOf(Feature.class);
  private final BitSet covered = new BitSet();
  private final BitSet redundant = new BitSet();
  private final BitSet selected = new BitSet();
  private int distance = 1;
  private int times = 1;
  private double radius;
  private @Nullable Arcs arcs;
  private boolean hasLengths;
  private @Nullable Amounts costs;
  private @Nullable Amounts demands;

  /** The most that a set may cost; or its most vertices, if it is a count. */
  private @Nullable BigDecimal limit;

  private boolean limitIsACount;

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
    Question plain = new Question(elements, sets).with(Feature.SETS);
    return sets.hasCosts() ? plain.withCosts(Amounts.of(sets.costs(), BigDecimal.ONE)) : plain;
  }

  /** Whether there are no costs, and all else is as {@link #isDomination} says. */
  public boolean isPlainDomination() {
    return features.isEmpty();
  }

  /** Whether a vertex dominates just its closed neighbourhood, as a rule on the graph assumes. */
  public boolean isDomination() {
    return isByNeighbours() && isCover();
  }

  /** Whether any one selected vertex in its closed neighbourhood satisfies a vertex. */
  boolean isByNeighbours() {
    return Collections.disjoint(features, OF_ROWS) && times == 1;
  }

  /** Whether the rows of the cover are the closed neighbourhoods of all vertices, in order. */
  public boolean hasPlainRows() {
    return Collections.disjoint(features, OF_ROWS) && covered.isEmpty() && !restrictsTheChoice();
  }

  /** Whether the graph alone says all that is asked. */
  public boolean isGraphAlone() {
    return features.isEmpty() && hasPlainRows() && !hasCosts() && !hasDemands();
  }

  /** Whether some vertex must be selected, or must not. */
  boolean restrictsTheChoice() {
    return !redundant.isEmpty() || !selected.isEmpty();
  }

  /** Whether the cover says all that is asked, as a solver or a rule on the cover assumes. */
  public boolean isCover() {
    return Collections.disjoint(features, CONDITIONS);
  }

  /** Whether it does, and all columns cost the same. */
  public boolean isPlainCover() {
    return isCover() && !costs().differ();
  }

  /** Why this question cannot be asked, in sentences; empty if it can. */
  public Optional<String> clash() {
    if (limitIsACount && hasCosts()) {
      return Optional.of(
          "a limit on the number of vertices cannot be combined with costs. Leave them out, or limit the cost with spendingAtMost or --spend.");
    }
    return Feature.clash(features);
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

  /** Whether costs were given. They may all be the same. */
  public boolean hasCosts() {
    return costs != null;
  }

  public Amounts costs() {
    return costs == null ? Amounts.ONES : costs;
  }

  public boolean hasDemands() {
    return demands != null;
  }

  /** What each vertex counts in best coverage. */
  public Amounts demands() {
    return demands == null ? Amounts.ONES : demands;
  }

  /** In best coverage, the most units that a set may cost. Without costs, each vertex is one. */
  public OptionalLong limit() {
    return limit == null
        ? OptionalLong.empty()
        : OptionalLong.of(
            limit
                .divide(costs().unit(), 0, RoundingMode.FLOOR)
                .min(BigDecimal.valueOf(Long.MAX_VALUE / 2))
                .longValue());
  }

  /** How many selected vertices each vertex needs in reach, or each set among its elements. */
  public int times() {
    return times;
  }

  public boolean isConnected() {
    return features.contains(Feature.CONNECTED);
  }

  public boolean isIndependent() {
    return features.contains(Feature.INDEPENDENT);
  }

  public boolean isDirected() {
    return features.contains(Feature.DIRECTED);
  }

  /** The directions and lengths of the edges, if either were read. */
  public Optional<Arcs> arcs() {
    return Optional.ofNullable(arcs);
  }

  public boolean hasLengths() {
    return hasLengths;
  }

  public OptionalDouble radius() {
    return features.contains(Feature.RADIUS) ? OptionalDouble.of(radius) : OptionalDouble.empty();
  }

  public Question total() {
    return with(Feature.TOTAL);
  }

  public Question connected() {
    return with(Feature.CONNECTED);
  }

  public Question independent() {
    return with(Feature.INDEPENDENT);
  }

  public Question dominatedTimes(int count) {
    return with(copy -> copy.times = count);
  }

  public Question withCosts(Amounts amounts) {
    return with(copy -> copy.costs = amounts);
  }

  public Question withDemands(Amounts amounts) {
    return with(copy -> copy.demands = amounts);
  }

  /** Best coverage with at most so many vertices, or else for at most this cost. */
  public Question withLimit(BigDecimal most, boolean isACount) {
    return with(Feature.COVERAGE)
        .with(
            copy -> {
              copy.limit = most;
              copy.limitIsACount = isACount;
            });
  }

  /** The edges with their arcs. Unless they are directed, each has two of the same length. */
  public Question along(Arcs all, boolean directed, boolean withLengths) {
    return with(
        copy -> {
          copy.arcs = all;
          copy.hasLengths = withLengths;
          copy.set(Feature.DIRECTED, directed);
        });
  }

  /** A radius along the lengths, which must be known. */
  public Question withinRadius(double length) {
    return with(Feature.RADIUS).with(copy -> copy.radius = length);
  }

  /** The same for a set that need only hit each row once, and at any cost. */
  public Question withoutConditions() {
    return with(
        copy -> {
          copy.features.removeAll(CONDITIONS);
          copy.times = 1;
          copy.limit = null;
          copy.limitIsACount = false;
          copy.demands = null;
        });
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
    if (!isCover()) {
      throw new InputException(
          "%s: %s cannot be written as a cover, so it has no kernel either. Solve it as it is, or leave out the condition."
              .formatted(name, this));
    }
    requireUseOfDemands(name);
    Cover rows = new CoverEncoder(name, this).build();
    return hasCosts() ? rows.withCosts(costs().toArray(rows.columnCount())) : rows;
  }

  /** What a search needs for a question that is no cover. It refuses in the same way. */
  public Task task(String name) {
    requireUseOfDemands(name);
    return new Task(name, this);
  }

  private void requireUseOfDemands(String name) {
    if (hasDemands() && limit == null) {
      throw new InputException(
          name
              + ": demands count only under a limit. Add atMost(k) or --at-most K, or leave out the demands.");
    }
  }

  /** Checks distinct vertices. */
  public Faults verify(int[] vertices) {
    return new Faults(this, vertices);
  }

  private Question with(Feature feature) {
    return with(copy -> copy.features.add(feature));
  }

  /**
   * The same question about a graph with the same edges. It may have other labels and positions,
   * and further vertices; if there are costs, those need to be given anew.
   */
  public Question on(Graph other) {
    int n = other.vertexCount();
    Cover wider = sets == null || sets.columnCount() == n ? sets : widened(sets, n);
    return copy(other, wider, copy -> copy.arcs = arcs == null ? null : arcs.on(other));
  }

  private static Cover widened(Cover sets, int columns) {
    int[][] rows = new int[sets.rowCount()][];
    Arrays.setAll(rows, sets::columnsOf);
    return Cover.of(columns, rows);
  }

  private Question with(Consumer<Question> change) {
    return copy(graph, sets, change);
  }

  private Question copy(Graph onGraph, @Nullable Cover onSets, Consumer<Question> change) {
    Question copy = new Question(onGraph, onSets);
    copy.features.addAll(features);
    copy.covered.or(covered);
    copy.redundant.or(redundant);
    copy.selected.or(selected);
    copy.distance = distance;
    copy.times = times;
    copy.radius = radius;
    copy.arcs = arcs;
    copy.hasLengths = hasLengths;
    copy.costs = costs;
    copy.demands = demands;
    copy.limit = limit;
    copy.limitIsACount = limitIsACount;
    change.accept(copy);
    copy.redundant.andNot(copy.selected); // a ban concerns only new selections
    copy.set(Feature.DISTANCE, copy.distance > 1);
    copy.set(Feature.BACKUP, copy.times > 1);
    copy.set(Feature.COSTS, copy.costs().differ());
    return copy;
  }

  private void set(Feature feature, boolean on) {
    features.remove(feature);
    if (on) {
      features.add(feature);
    }
  }

  /** The kind of question, in words that can follow "not written for". */
  @Override
  public String toString() {
    List<String> words = features.stream().map(feature -> feature.words).toList();
    return words.isEmpty() ? "plain domination" : LabelLists.inWords(words);
  }
}
