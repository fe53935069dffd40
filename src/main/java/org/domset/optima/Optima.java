package org.domset.optima;

import java.math.BigInteger;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.domset.Instance;
import org.domset.Solution;
import org.domset.graph.InputException;
import org.domset.optima.ties.Evidence;
import org.domset.run.Budget;
import org.domset.run.Internal;
import org.domset.run.Option;

/**
 * What is known of all optima of an instance: which vertices they hold, and how many they are. An
 * <em>optimum</em> is a valid set of the least size or, with costs, of the least cost. So it may
 * hold a vertex that costs nothing and is not needed. All that is said here is proved.
 */
public final class Optima {
  /** In how many of the optima a vertex is. */
  public enum Membership {
    /** In each. Biologists call it critical. */
    ALWAYS,
    /** In some, but not in all. Biologists call it intermittent. */
    SOMETIMES,
    /** In none. Biologists call it redundant. */
    NEVER,
    /** The work ended before that was known. */
    UNDECIDED;

    /** The word for tables and files, in lower case. */
    public String describe() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  private static final int MOST_DIGITS_SHOWN = 15;

  private final Solution solution;

  /** Empty if the solution is not proved optimal. */
  private final Optional<Evidence> evidence;

  private final Optional<BigInteger> count;
  private final List<String> notes;
  private final double seconds;

  Optima(
      Solution solution,
      Optional<Evidence> evidence,
      Optional<BigInteger> count,
      List<String> notes,
      double seconds) {
    this.solution = solution;
    this.evidence = evidence;
    this.count = count;
    this.notes = notes;
    this.seconds = seconds;
  }

  /**
   * Proves one optimum, classifies the vertices, and counts the optima. It ends when that is done
   * or the budget, by default 10 seconds, is spent. A step limit holds for the proof, and again for
   * the rest. An interrupt ends it within a second, with what is known; the flag stays set.
   *
   * @param options as for a solve. A solver, by default the exact one, and rules serve the proof.
   * @throws InputException if there is no solution, or the question is backup, connected or
   *     independent domination, or best coverage
   */
  public static Optima of(Instance instance, Option... options) {
    if (!instance.question().isCover()) {
      throw new InputException(
          "%s: optima is not written for %s. Leave that out, or call solve for one best set."
              .formatted(instance.name(), instance.question()));
    }
    return OptimaJob.run(instance, options);
  }

  /** What was asked. */
  public Instance instance() {
    return solution.instance();
  }

  /** One optimum, with its size and cost. If it is not proved optimal, all else is undecided. */
  public Solution solution() {
    return solution;
  }

  /** The class of the vertex with this label. */
  public Membership membership(Object label) {
    return membershipAt(instance().graph().vertex(label));
  }

  /** The same by index. */
  @Internal
  public Membership membershipAt(int vertex) {
    if (evidence.isEmpty() || evidence.get().isUndecided(vertex)) {
      return Membership.UNDECIDED;
    } else if (evidence.get().isSometimes(vertex)) {
      return Membership.SOMETIMES;
    }
    return evidence.get().isAlways(vertex) ? Membership.ALWAYS : Membership.NEVER;
  }

  /** The labels of the vertices that are in every optimum, in the order of the graph. */
  public List<String> always() {
    return labels(Membership.ALWAYS);
  }

  /** The labels of those that are in some optimum, but not in all. */
  public List<String> sometimes() {
    return labels(Membership.SOMETIMES);
  }

  /** The labels of those that are in no optimum. */
  public List<String> never() {
    return labels(Membership.NEVER);
  }

  /** The labels of those whose class was not found in time. */
  public List<String> undecided() {
    return labels(Membership.UNDECIDED);
  }

  /** The labels of a class. */
  @Internal
  public List<String> labels(Membership membership) {
    return vertices(membership).mapToObj(instance().graph()::label).toList();
  }

  /** Whether there is just one optimum, if that is known. */
  public Optional<Boolean> unique() {
    if (vertices(Membership.SOMETIMES).findAny().isPresent()) {
      return Optional.of(false);
    }
    return evidence.filter(known -> known.undecided() == 0).map(known -> true);
  }

  /** The number of optima, if they could be counted. */
  public Optional<BigInteger> count() {
    return count;
  }

  /**
   * All optima as lists of labels, each once and verified, beginning with {@link #solution}. One is
   * looked for only when the stream asks for it, and each has the budget of the call anew. If that
   * is too little, or on an interrupt, the stream throws a {@link
   * java.util.concurrent.CancellationException}; so if it ends, it was complete.
   */
  public Stream<List<String>> sets() {
    return new Lister(solution, evidence).stream();
  }

  /** The first so many of the {@link #sets}, with the budget of the call anew for all of them. */
  public List<List<String>> list(int most) {
    return list(most, solution.settings().budget());
  }

  /** The same with another budget. There are fewer if no more exist, or the work ends first. */
  public List<List<String>> list(int most, Budget budget) {
    if (most < 0) {
      throw new InputException("The number of sets to list is " + most + ". Use 0 or more.");
    }
    return new Lister(solution, evidence).first(most, budget);
  }

  /** What the user should know, such as why something is undecided. */
  public List<String> notes() {
    return notes;
  }

  /** The time that solving, classifying and counting took. */
  public double seconds() {
    return seconds;
  }

  /** The number of optima and their size or cost, in a few words. */
  @Internal
  public String headline() {
    String value =
        instance().hasCosts()
            ? "cost " + solution.exactCost().toPlainString()
            : "size " + solution.size();
    if (evidence.isEmpty()) {
      return "a set of " + value + ", not proved optimal";
    }
    String uncounted = unique().isPresent() ? "several optima" : "one or more optima";
    return count.map(Optima::inWords).orElse(uncounted) + " of " + value;
  }

  private static String inWords(BigInteger count) {
    String digits = count.toString();
    if (digits.length() > MOST_DIGITS_SHOWN) {
      return "about %s.%se%d optima"
          .formatted(digits.charAt(0), digits.substring(1, 3), digits.length() - 1);
    }
    return digits.equals("1") ? "one optimum" : String.format(Locale.ROOT, "%,d optima", count);
  }

  private IntStream vertices(Membership membership) {
    return IntStream.range(0, instance().graph().vertexCount())
        .filter(v -> membershipAt(v) == membership);
  }

  @Override
  public String toString() {
    List<String> classes =
        Stream.of(Membership.values())
            .filter(each -> each != Membership.UNDECIDED || vertices(each).findAny().isPresent())
            .map(each -> vertices(each).count() + " " + each.describe())
            .toList();
    return instance().name() + ": " + headline() + "; " + String.join(", ", classes);
  }
}
