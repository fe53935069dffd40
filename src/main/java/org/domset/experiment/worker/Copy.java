package org.domset.experiment.worker;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.domset.Instance;
import org.domset.Verdict;
import org.domset.cover.Cover;
import org.domset.cover.CoverBuilder;
import org.domset.experiment.store.StoredRun.Answer;
import org.domset.experiment.store.StoredRun.Outcome;
import org.domset.graph.Graph;
import org.domset.graph.GraphBuilder;
import org.domset.question.Amounts;
import org.domset.question.Arcs;
import org.domset.question.Question;

/** An instance under the labels 1..n, in its own or a random order. */
final class Copy {
  private final Instance original;
  private final int[] originalOf;
  private final int[] copyOf;

  Copy(Instance original, boolean shuffled, long seed) {
    this.original = original;
    int n = original.graph().vertexCount();
    originalOf = IntStream.range(0, n).toArray();
    if (shuffled) {
      IntArrays.shuffle(originalOf, new Random(seed));
    }
    copyOf = new int[n];
    for (int v = 0; v < n; v++) {
      copyOf[originalOf[v]] = v;
    }
  }

  /** The copy, with the same question. */
  Instance instance() {
    Question asked = original.question();
    Question copy;
    if (asked.sets().isPresent() && asked.isCover()) {
      copy = Question.of(sets(original.cover()));
    } else {
      copy =
          asked
              .sets()
              .map(sets -> Question.of(sets(sets)))
              .orElseGet(this::onGraph)
              .withCovered(where(asked::isCovered))
              .withRedundant(where(asked::isRedundant))
              .withSelected(where(asked::isSelected))
              .dominatedTimes(asked.times());
    }
    copy = asked.hasCosts() ? copy.withCosts(amounts(asked.costs())) : copy;
    copy = asked.hasDemands() ? copy.withDemands(amounts(asked.demands())) : copy;
    if (asked.limit().isPresent()) {
      copy = copy.withLimit(asked.costs().exact(asked.limit().getAsLong()), !asked.hasCosts());
    }
    return Instance.of(original.name(), copy.graph()).asking(copy);
  }

  private Question onGraph() {
    Question asked = original.question();
    Graph graph = graph();
    Question copy = Question.of(graph).withinDistance(asked.distance());
    if (asked.arcs().isPresent()) {
      copy = copy.along(arcs(asked.arcs().get(), graph), asked.isDirected(), asked.hasLengths());
    }
    copy = asked.radius().isPresent() ? copy.withinRadius(asked.radius().getAsDouble()) : copy;
    copy = asked.isTotal() ? copy.total() : copy;
    copy = asked.isConnected() ? copy.connected() : copy;
    return asked.isIndependent() ? copy.independent() : copy;
  }

  /** A set of the original in the labels of the copy. */
  List<Integer> translate(List<String> labels) {
    return labels.stream().map(label -> copyOf[original.graph().vertex(label)] + 1).toList();
  }

  /** An attempt on the copy as one on the original, where its set is verified. */
  Attempt restore(Attempt attempt) {
    Outcome outcome = attempt.outcome();
    Answer found = outcome.answer();
    if (found == null) {
      return attempt;
    }
    List<String> labels = restore(attempt.labels());
    Verdict verdict = original.verify(labels);
    if (!verdict.isValid()) {
      return Attempt.failed(verdict.toString(), outcome.seconds());
    } else if (found.value().doubleValue()
        != (found.covered() == null ? verdict.cost() : verdict.covered())) {
      return Attempt.failed(
          "The copy gave " + found + ", but not the original. " + verdict, outcome.seconds());
    }
    Answer answer = found.withM(original.question().m());
    return new Attempt(
        new Outcome(outcome.status(), outcome.seconds(), answer, outcome.kernel(), outcome.note()),
        labels);
  }

  /** A set of the copy in the labels, and the order, of the original. */
  List<String> restore(List<String> labels) {
    return labels.stream()
        .mapToInt(label -> originalOf[Integer.parseInt(label) - 1])
        .sorted()
        .mapToObj(original.graph()::label)
        .toList();
  }

  private BitSet where(IntPredicate test) {
    BitSet vertices = new BitSet();
    IntStream.range(0, copyOf.length).filter(test).forEach(v -> vertices.set(copyOf[v]));
    return vertices;
  }

  private Amounts amounts(Amounts amounts) {
    return Amounts.of(IntStream.of(originalOf).map(amounts::of).toArray(), amounts.unit());
  }

  private Arcs arcs(Arcs arcs, Graph copied) {
    Graph graph = original.graph();
    Arcs copy = new Arcs(copied);
    for (int u = 0; u < graph.vertexCount(); u++) {
      for (int i = 0; i < graph.degree(u); i++) {
        copy.add(copyOf[u], copyOf[graph.neighbour(u, i)], arcs.out(u, i));
      }
    }
    return copy;
  }

  private Graph graph() {
    GraphBuilder builder = Graph.builder(copyOf.length);
    original.graph().forEachEdge((u, v) -> builder.addEdge(copyOf[u], copyOf[v]));
    return builder.build();
  }

  private Cover sets(Cover cover) {
    CoverBuilder builder = Cover.builder(cover.columnCount());
    for (int row = 0; row < cover.rowCount(); row++) {
      builder.addRow(IntStream.of(cover.columnsOf(row)).map(v -> copyOf[v]).toArray());
    }
    return builder.build();
  }
}
