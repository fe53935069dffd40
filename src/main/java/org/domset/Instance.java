package org.domset;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.domset.cover.Cover;
import org.domset.graph.Graph;
import org.domset.graph.InputException;
import org.domset.graph.Positions;
import org.domset.question.Amounts;
import org.domset.question.LabelLists;
import org.domset.question.Question;
import org.domset.reduce.Snapshot;
import org.domset.run.Internal;

/**
 * A named problem: a graph, and the question asked about it. By default that is plain domination.
 *
 * <p>An instance is immutable; the methods that change the question return a new one, and they can
 * be combined. They take labels, singly or in collections or arrays; a number stands for its text.
 */
public final class Instance {
  /** What it takes to satisfy a vertex. */
  public enum Problem {
    /** A vertex within {@link #distance()} is selected; that may be the vertex itself. */
    DOMINATION,
    /** Another vertex within {@link #distance()} is selected. */
    TOTAL_DOMINATION,
    /** There are no edges, but sets of vertices, and each set holds a selected one. */
    HITTING_SET
  }

  private final String name;
  private final List<String> notes;
  private final Question question;

  private Instance(String name, List<String> notes, Question question) {
    this.name = name;
    this.notes = notes;
    this.question = question;
  }

  /** The Minimum Dominating Set problem on a graph. */
  public static Instance of(String name, Graph graph) {
    return new Instance(name, List.of(), Question.of(graph));
  }

  /** The Minimum Hitting Set problem: each row is a set, and column i has the label i + 1. */
  public static Instance hittingSet(String name, Cover sets) {
    return new Instance(name, List.of(), Question.of(sets));
  }

  /** The hitting set problem of a text such as {@code "a b, b c d"}. */
  @Internal
  public static Instance parseSets(String text) {
    List<String> labels = new ArrayList<>();
    List<int[]> sets = new ArrayList<>();
    for (String set : text.split(",", -1)) {
      if (set.isBlank()) {
        throw new InputException(
            "Row %d of \"%s\" is empty. Write rows like \"a b, b c d\"."
                .formatted(sets.size() + 1, text));
      }
      List<String> words = Stream.of(set.strip().split("\\s+", -1)).distinct().toList();
      words.stream().filter(word -> !labels.contains(word)).forEach(labels::add);
      sets.add(words.stream().mapToInt(labels::indexOf).toArray());
    }
    Cover cover = Cover.of(labels.size(), sets.toArray(int[][]::new));
    return new Instance("cover", List.of(), Question.of(cover, labels));
  }

  /** A cover as a hitting set problem. The kernel of a reduction keeps its labels. */
  public static Instance of(Cover cover) {
    Cover.Origin origin = cover.origin().orElse(null);
    if (origin == null) {
      return hittingSet("cover", cover);
    }
    List<String> labels =
        IntStream.range(0, cover.columnCount()).mapToObj(origin.labels()).toList();
    Question question = Question.of(cover, labels);
    String note =
        "Add the offset %d to a size to get that for the whole.".formatted(origin.offset());
    if (origin.source() instanceof Reduction whole && whole.instance().hasCosts()) {
      Amounts costs = whole.instance().question().costs();
      question = question.withCosts(Amounts.of(cover.costs(), costs.unit()));
      note =
          "Add the offset %s to a cost to get that for the whole."
              .formatted(costs.text(whole.chain().costOffset()));
    }
    return new Instance(origin.name(), List.of(note), question);
  }

  /** The name in tables and pictures. */
  public String name() {
    return name;
  }

  /** The graph. For a hitting set problem it has the elements as vertices, and no edges. */
  public Graph graph() {
    return question.graph();
  }

  /** What the user should know about its origin, such as the format and what was dropped. */
  public List<String> notes() {
    return notes;
  }

  /** The kind of question. */
  public Problem problem() {
    Problem onGraph = question.isTotal() ? Problem.TOTAL_DOMINATION : Problem.DOMINATION;
    return question.sets().isPresent() ? Problem.HITTING_SET : onGraph;
  }

  /** How many edges away a selected vertex still dominates. */
  public int distance() {
    return question.distance();
  }

  /** Whether a vertex, given by index, does not have to be dominated. */
  public boolean isCovered(int vertex) {
    return question.isCovered(vertex);
  }

  /** Whether a vertex, given by index, must not be selected. */
  public boolean isRedundant(int vertex) {
    return question.isRedundant(vertex);
  }

  /** Whether a vertex, given by index, is in every answer. */
  public boolean isSelected(int vertex) {
    return question.isSelected(vertex);
  }

  /** Whether costs were given, so that a solve looks for a cheapest set. */
  public boolean hasCosts() {
    return question.hasCosts();
  }

  /** The cost of the vertex with this label. Without costs it is 1. */
  public double cost(Object label) {
    return question.costs().value(question.costs().of(graph().vertex(label)));
  }

  /** The same problem under another name. */
  public Instance withName(String name) {
    return new Instance(name, notes, question);
  }

  /** The same problem with one more note. */
  public Instance withNote(String note) {
    return new Instance(name, Stream.concat(notes.stream(), Stream.of(note)).toList(), question);
  }

  /**
   * The same problem, whose pictures get a computed layout and ignore the positions in its file.
   */
  public Instance withoutPositions() {
    List<String> others = notes.stream().filter(note -> !note.contains(Positions.NOTE)).toList();
    return new Instance(name, others, question.on(graph().withPositions(Positions.NONE)));
  }

  /** These vertices do not have to be dominated. */
  public Instance withCovered(Object... labels) {
    return covering(LabelLists.vertices(graph(), labels));
  }

  /** These vertices must not be selected. */
  public Instance withRedundant(Object... labels) {
    return asking(question.withRedundant(LabelLists.vertices(graph(), labels)));
  }

  /** These vertices are selected already. They are part of every answer, and count in its size. */
  public Instance withSelected(Object... labels) {
    return asking(question.withSelected(LabelLists.vertices(graph(), labels)));
  }

  /** Only these vertices have to be dominated. */
  public Instance dominateOnly(Object... labels) {
    return covering(allBut(labels));
  }

  /** Only these vertices may be selected, beside those that are selected already. */
  public Instance selectOnly(Object... labels) {
    return asking(question.withRedundant(allBut(labels)));
  }

  /** A selected vertex dominates all vertices up to this many edges away. */
  public Instance withinDistance(int distance) {
    requireEdges("A distance");
    if (distance < 1) {
      throw new InputException(name() + ": the distance is " + distance + ". Use 1 or more.");
    }
    return asking(question.withinDistance(distance));
  }

  /** Total domination: a selected vertex does not dominate itself. */
  public Instance total() {
    requireEdges("Total domination");
    return asking(question.total());
  }

  /**
   * Selecting a vertex has a cost, and a solve looks for a cheapest set.
   *
   * @param costs a number of at least 0 for the label of each vertex
   */
  public Instance withCosts(Map<?, ? extends Number> costs) {
    return asking(question.withCosts(LabelLists.amounts(graph(), costs, name, "cost")));
  }

  /** The same with a function of the label, such as {@code v -> v.startsWith("A") ? 2 : 1}. */
  public Instance withCosts(ToDoubleFunction<String> cost) {
    Map<String, Double> costs = new HashMap<>();
    for (int v = 0; v < graph().vertexCount(); v++) {
      costs.put(graph().label(v), cost.applyAsDouble(graph().label(v)));
    }
    return withCosts(costs);
  }

  /** A selected vertex dominates all to which a path of at most this length leads. */
  public Instance withinRadius(double radius) {
    requireEdges("A radius");
    if (!question.hasLengths()) {
      throw new InputException(
          name
              + ": a radius needs the lengths of the edges. Name their column when you read it, with lengths(\"km\") or --length km.");
    } else if (!(radius >= 0) || Double.isInfinite(radius)) {
      throw new InputException(name + ": the radius is " + radius + ". Use a number of 0 or more.");
    }
    return asking(question.withinRadius(radius));
  }

  /** Backup: each vertex needs so many selected ones in reach, of which it may be one. */
  public Instance dominatedTimes(int times) {
    if (times < 1) {
      throw new InputException(name + ": the number of times is " + times + ". Use 1 or more.");
    }
    return asking(question.dominatedTimes(times));
  }

  /** In each component of the graph, edges between selected vertices must connect them all. */
  public Instance connected() {
    return asking(question.connected());
  }

  /** No edge may join two selected vertices. */
  public Instance independent() {
    return asking(question.independent());
  }

  /** Best coverage: at most so many vertices are selected, and dominate as many as they can. */
  public Instance atMost(int vertices) {
    if (vertices < 0) {
      throw new InputException(name + ": the limit is " + vertices + " vertices. Use 0 or more.");
    }
    return asking(question.withLimit(BigDecimal.valueOf(vertices), true));
  }

  /** The same with a limit on the cost of the set. */
  public Instance spendingAtMost(double cost) {
    if (!(cost >= 0) || Double.isInfinite(cost)) {
      throw new InputException(name + ": the limit is " + cost + ". Use a number of 0 or more.");
    }
    return asking(question.withLimit(BigDecimal.valueOf(cost), false));
  }

  /**
   * In best coverage, a vertex that is dominated counts as its demand.
   *
   * @param demands a number of at least 0 for the label of each vertex
   */
  public Instance withDemands(Map<?, ? extends Number> demands) {
    requireEdges("A demand for each vertex");
    return asking(question.withDemands(LabelLists.amounts(graph(), demands, name, "demand")));
  }

  /**
   * The problem as a cover whose column i is vertex i. It is built on each call.
   *
   * @throws InputException if no solution exists, naming the vertices that cannot be dominated; or
   *     if the question asks for backup, a connected or an independent set, or best coverage
   */
  public Cover cover() {
    return question.cover(name);
  }

  /** Checks a set of labels on the graph itself, and says what is wrong with it. */
  public Verdict verify(Collection<?> labels) {
    return new Verdict(this, LabelLists.vertices(graph(), labels).stream().toArray());
  }

  /** The graph with the classes that the question sets. */
  @Internal
  public Snapshot snapshot() {
    IntPredicate selected = question.isDomination() ? this::isSelected : v -> false;
    Snapshot start = Snapshot.of(graph(), this::isCovered, this::isRedundant, selected);
    Amounts costs = question.costs();
    return costs.differ() ? start.withCosts(costs.toArray(graph().vertexCount())) : start;
  }

  /** What is asked of the graph. */
  @Internal
  public Question question() {
    return question;
  }

  /** Another question about the same graph. One that makes no sense is refused. */
  @Internal
  public Instance asking(Question other) {
    Optional<String> clash = other.clash();
    if (clash.isPresent()) {
      throw new InputException(name + ": " + clash.get());
    }
    return new Instance(name, notes, other);
  }

  private Instance covering(BitSet vertices) {
    requireEdges("A choice of vertices to dominate");
    return asking(question.withCovered(vertices));
  }

  private BitSet allBut(Object... labels) {
    BitSet others = LabelLists.vertices(graph(), labels);
    others.flip(0, graph().vertexCount());
    return others;
  }

  private void requireEdges(String what) {
    if (problem() == Problem.HITTING_SET) {
      throw new InputException(
          name() + " is a hitting set problem. " + what + " needs a graph; leave it out.");
    }
  }

  @Override
  public String toString() {
    if (problem() == Problem.HITTING_SET) {
      return name() + ": " + graph().vertexCount() + " elements, " + question.m() + " sets";
    }
    return name() + ": " + graph().vertexCount() + " vertices, " + graph().edgeCount() + " edges";
  }
}
