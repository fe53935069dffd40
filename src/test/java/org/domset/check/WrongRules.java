package org.domset.check;

import static java.util.Arrays.stream;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.domset.reduce.Rule;
import org.domset.reduce.State;

/** Plausible misreadings of the paper's rules, written as a user would write them. */
public final class WrongRules {
  private WrongRules() {}

  /** Rules that fail on graphs of up to ten vertices. */
  public static List<Rule> misreadings() {
    return List.of(
        Rule.onWholeGraph("LeavesAtOnce", WrongRules::leavesAtOnce),
        Rule.atEachVertex("RedundantReplacement", WrongRules::redundantReplacement),
        Rule.atEachVertex("CoveredWitness", WrongRules::coveredWitness),
        Rule.onWholeGraph("BothTwins", WrongRules::bothTwins),
        Rule.atEachVertex("TwinCutOff", WrongRules::twinCutOff),
        Rule.onWholeGraph("AllTwinsExempted", WrongRules::allTwinsExempted),
        Rule.atEachVertex("WideLink", WrongRules::wideLink),
        Rule.onWholeGraph("OnlyOwnBaseSpared", WrongRules::onlyOwnBaseSpared),
        Rule.atEachVertex("InternalAmongLinks", WrongRules::internalAmongLinks),
        Rule.atEachVertex("NoBaseEdge", WrongRules::noBaseEdge),
        Rule.atEachVertex("PaperWeights", WrongRules::paperWeights),
        Rule.atEachVertex(
            "ShortenAcrossClasses", (s, u) -> shorten(s, u, v -> !s.isRedundant(v), true)),
        Rule.atEachVertex("LiftTheMiddle", (s, u) -> shorten(s, u, s::isFree, false)));
  }

  /** Rules that are right on all tiny graphs, and on nearly all random ones. */
  public static List<Rule> elusive() {
    return List.of(
        Rule.atEachVertex("TwinNoEdge", WrongRules::twinNoEdge),
        Rule.atEachVertex("RingNotClique", WrongRules::ringNotClique),
        Rule.atEachVertex("CountingTie", WrongRules::countingTie),
        intMask());
  }

  /** The subset rule with masks of bits, which wrap round at index 64. */
  public static Rule intMask() {
    return Rule.atEachVertex(
        "IntMask",
        (s, u) -> {
          if (s.isSelectable(u)
              && s.needCount(u) > 0
              && stream(s.neighbours(u))
                  .anyMatch(v -> s.isSelectable(v) && (bits(s.need(u)) & ~bits(s.need(v))) == 0)) {
            s.forbid(u);
          }
        });
  }

  static long bits(int[] items) {
    long bits = 0;
    for (int item : items) {
      bits |= 1L << item;
    }
    return bits;
  }

  /** Vertex cover's twin rule; for degree 3 it forgets to ask for an edge among the partners. */
  private static void twinNoEdge(State s, int u) {
    int[] p = partners(s, u);
    if (p.length > 0
        && p.length <= 3
        && stream(s.need(p[0]))
            .flatMap(w -> stream(s.candidates(w)))
            .anyMatch(v -> v != u && Arrays.equals(p, partners(s, v)))) {
      s.select(p);
    }
  }

  /** Vertex cover's simplicial vertex, but only consecutive partners are tested for a link. */
  private static void ringNotClique(State s, int u) {
    int[] p = partners(s, u);
    if (p.length == 1
        || IntStream.range(0, p.length).allMatch(i -> isLinked(s, p[i], p[(i + 1) % p.length]))) {
      s.select(p);
    }
  }

  private static boolean isLinked(State s, int a, int b) {
    return stream(s.need(a)).anyMatch(w -> s.candidateCount(w) == 2 && s.reaches(b, w));
  }

  /** The other candidate of each row of u; none unless each row has exactly two. */
  private static int[] partners(State s, int u) {
    if (!s.isSelectable(u) || stream(s.need(u)).anyMatch(w -> s.candidateCount(w) != 2)) {
      return new int[0];
    }
    return pairedWith(s, u);
  }

  private static int[] pairedWith(State s, int u) {
    return stream(s.need(u))
        .filter(w -> s.candidateCount(w) == 2)
        .flatMap(w -> stream(s.candidates(w)))
        .filter(c -> c != u)
        .distinct()
        .sorted()
        .toArray();
  }

  /** The counting rule, which from four partners on also accepts a tie. */
  private static void countingTie(State s, int u) {
    if (s.isSelectable(u)) {
      int[] others = pairedWith(s, u);
      long beyond =
          stream(others)
              .flatMap(c -> stream(s.need(c)))
              .filter(w -> !s.reaches(u, w))
              .distinct()
              .count();
      if (beyond < others.length || (others.length >= 4 && beyond == others.length)) {
        s.select(u);
      }
    }
  }

  private static void leavesAtOnce(State s) {
    s.forbid(
        stream(s.vertices())
            .filter(
                u -> s.isCovered(u) && s.degree(u) == 1 && s.candidateCount(s.neighbour(u, 0)) > 1)
            .toArray());
  }

  private static void redundantReplacement(State s, int u) {
    if (s.isSelectable(u) && stream(s.neighbours(u)).anyMatch(v -> s.reachesAll(v, s.need(u)))) {
      s.forbid(u);
    }
  }

  private static void coveredWitness(State s, int u) {
    if (s.isSelectable(u) && stream(s.neighbours(u)).anyMatch(w -> isWitness(s, u, w))) {
      s.select(u);
    }
  }

  private static void bothTwins(State s) {
    s.select(
        stream(s.vertices())
            .filter(u -> s.isSelectable(u) && stream(s.need(u)).anyMatch(w -> isWitness(s, u, w)))
            .toArray());
  }

  private static boolean isWitness(State s, int u, int w) {
    return stream(s.candidates(w)).allMatch(x -> s.reachesAll(u, s.need(x)));
  }

  private static void twinCutOff(State s, int u) {
    if (hasTwin(s, u)) {
      stream(s.neighbours(u)).forEach(v -> s.removeEdge(u, v));
    }
  }

  private static void allTwinsExempted(State s) {
    s.exempt(stream(s.vertices()).filter(u -> hasTwin(s, u)).toArray());
  }

  private static boolean hasTwin(State s, int u) {
    return s.isRedundant(u)
        && stream(s.vertices())
            .anyMatch(
                v ->
                    v != u
                        && s.isRedundant(v)
                        && s.degree(v) == s.degree(u)
                        && s.reachesAll(v, s.neighbours(u)));
  }

  private static void wideLink(State s, int r) {
    if (s.isRedundant(r) && s.degree(r) >= 2 && s.hasEdge(s.neighbour(r, 0), s.neighbour(r, 1))) {
      cutCoveredNeighbours(s, s.neighbour(r, 0), s.neighbour(r, 1));
    }
  }

  private static void onlyOwnBaseSpared(State s) {
    for (int r : stream(s.vertices()).filter(r -> isTriangle(s, r)).toArray()) {
      cutCoveredNeighbours(s, s.neighbour(r, 0), s.neighbour(r, 1));
      cutCoveredNeighbours(s, s.neighbour(r, 1), s.neighbour(r, 0));
    }
  }

  private static void cutCoveredNeighbours(State s, int u, int spared) {
    stream(s.neighbours(u))
        .filter(c -> c != spared && s.isCovered(c))
        .forEach(c -> s.removeEdge(u, c));
  }

  private static void internalAmongLinks(State s, int u) {
    int[] links = stream(s.neighbours(u)).filter(r -> isTriangle(s, r)).toArray();
    if (links.length == 1) {
      s.select(other(s, links[0], u));
    }
  }

  private static void noBaseEdge(State s, int r) {
    if (s.isRedundant(r) && s.degree(r) == 2) {
      s.exempt(s.neighbours(r));
    }
  }

  private static boolean isTriangle(State s, int r) {
    return s.isRedundant(r) && s.degree(r) == 2 && s.hasEdge(s.neighbour(r, 0), s.neighbour(r, 1));
  }

  /** Solves a piece that hangs on a with the paper's weights, and even lets a win all ties. */
  private static void paperWeights(State s, int a) {
    int piece = 1 << s.neighbour(a, 0);
    for (int round = 0; round < 9; round++) {
      for (int v : vertices(piece)) {
        piece |= mask(s.neighbours(v)) & ~(1 << a);
      }
    }
    if (Integer.bitCount(piece) > 8 || (mask(s.neighbours(a)) & ~piece) == 0) {
      return;
    }
    int choices = mask(stream(vertices(piece | (1 << a))).filter(s::isSelectable).toArray());
    int[] rows =
        stream(vertices(piece))
            .filter(w -> !s.isCovered(w))
            .map(w -> mask(s.candidates(w)))
            .toArray();
    int best = choices;
    for (int set = choices; set != 0; set = (set - 1) & choices) {
      int trial = set;
      if (stream(rows).allMatch(row -> (row & trial) != 0) && cost(s, a, set) < cost(s, a, best)) {
        best = set;
      }
    }
    if (rows.length > 0) {
      s.select(vertices(best));
    }
  }

  private static int cost(State s, int a, int set) {
    return stream(vertices(set)).map(v -> v == a ? 979 : s.hasEdge(v, a) ? 990 : 1000).sum();
  }

  private static void shorten(State s, int y, IntPredicate allowed, boolean liftProperly) {
    if (s.degree(y) != 2 || stream(s.neighbours(y)).anyMatch(v -> s.degree(v) != 2)) {
      return;
    }
    int x = s.neighbour(y, 0);
    int z = s.neighbour(y, 1);
    int p = other(s, x, y);
    int q = other(s, z, y);
    if (IntStream.of(p, x, y, z, q).filter(allowed).distinct().count() == 5
        && s.isFree(p)
        && s.isFree(q)
        && !s.hasEdge(p, q)) {
      s.addEdge(p, q)
          .remove(x, y, z)
          .lift(
              1, set -> set.add(!liftProperly ? y : set.contains(p) ? z : set.contains(q) ? x : y));
    }
  }

  private static int mask(int[] vertices) {
    return (int) bits(vertices);
  }

  private static int[] vertices(int mask) {
    return IntStream.range(0, Integer.SIZE).filter(v -> (mask >> v & 1) != 0).toArray();
  }

  private static int other(State s, int v, int known) {
    return s.neighbour(v, s.neighbour(v, 0) == known ? 1 : 0);
  }
}
