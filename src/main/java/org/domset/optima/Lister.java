package org.domset.optima;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.domset.Instance;
import org.domset.Solution;
import org.domset.optima.ties.Evidence;
import org.domset.optima.ties.Listing;
import org.domset.optima.ties.Piece;
import org.domset.question.Question;
import org.domset.run.Budget;
import org.domset.run.Run;
import org.domset.run.Watchdog;
import org.jspecify.annotations.Nullable;

/** One pass through the optima. It keeps to a budget, and verifies each set on the input graph. */
final class Lister {
  private final Solution solution;
  private final Instance instance;
  private final Optional<Evidence> evidence;
  private @Nullable Listing listing;
  private boolean hasBegun;

  /** A search that was left behind may still move the listing on, so no other may follow. */
  private boolean hasFailed;

  Lister(Solution solution, Optional<Evidence> evidence) {
    this.solution = solution;
    this.instance = solution.instance();
    this.evidence = evidence;
  }

  Stream<List<String>> stream() {
    int traits = Spliterator.ORDERED | Spliterator.DISTINCT | Spliterator.NONNULL;
    return StreamSupport.stream(
        new Spliterators.AbstractSpliterator<>(Long.MAX_VALUE, traits) {
          @Override
          public boolean tryAdvance(Consumer<? super List<String>> action) {
            List<List<String>> next = new ArrayList<>();
            hasFailed = hasFailed || !take(1, solution.settings().budget(), next);
            if (hasFailed) {
              throw new CancellationException(
                  instance.name()
                      + (Thread.currentThread().isInterrupted()
                          ? ": the search for the next optimum was interrupted."
                          : ": the next optimum was not found in time. Give a larger budget."));
            }
            next.forEach(action);
            return !next.isEmpty();
          }
        },
        false);
  }

  List<List<String>> first(int most, Budget budget) {
    List<List<String>> sets = Collections.synchronizedList(new ArrayList<>());
    take(most, budget, sets);
    return List.copyOf(sets);
  }

  /** Fills a list up to a length, and says whether it got there or to the last optimum. */
  private boolean take(int most, Budget budget, List<List<String>> sets) {
    if (evidence.isEmpty()) {
      return false;
    } else if (!hasBegun && most > 0) {
      hasBegun = true;
      sets.add(solution.labels());
    }
    if (sets.size() == most || Thread.currentThread().isInterrupted()) {
      return sets.size() == most;
    }
    Run run = Run.start(budget, solution.settings().seed(), solution.settings().threads());
    double seconds = budget.timeLimit().orElse(Double.POSITIVE_INFINITY);
    return Watchdog.await(
            () -> search(most, sets, run),
            () -> run.elapsedSeconds() >= seconds,
            worker -> run.stop(),
            OptimaJob.GRACE_SECONDS)
        .orElse(false);
  }

  private boolean search(int most, List<List<String>> sets, Run run) {
    if (listing == null) {
      Piece whole = Piece.of(instance.cover(), solution.vertices());
      listing = new Listing(whole, evidence.orElseThrow(), run.aside(Long.MAX_VALUE));
    }
    try {
      while (sets.size() < most && !run.isOver()) {
        Optional<int[]> next = listing.next(run);
        if (next.isEmpty()) {
          return true;
        }
        sets.add(verified(next.get()));
      }
    } catch (CancellationException e) {
      return false;
    }
    return sets.size() == most;
  }

  private List<String> verified(int[] set) {
    Question question = instance.question();
    List<String> labels = IntStream.of(set).mapToObj(instance.graph()::label).toList();
    if (!question.verify(set).isEmpty()
        || question.costs().sum(set) != question.costs().sum(solution.vertices())) {
      throw new IllegalStateException(
          "A listed set is no optimum of " + instance.name() + ". " + instance.verify(labels));
    }
    return labels;
  }
}
