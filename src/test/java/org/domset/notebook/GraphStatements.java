package org.domset.notebook;

import static org.domset.notebook.Domset.rule;
import static org.domset.notebook.Statement.has;
import static org.domset.notebook.Statement.subsets;
import static org.domset.notebook.Statement.union;
import static org.domset.notebook.Statement.within;
import static org.domset.notebook.Statement.without;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.domset.reduce.State;

/** The statements of the rules on the graph. No code here asks for more than its words do. */
final class GraphStatements {
  private static final int SMALL = 6;

  static final List<Statement> ALL =
      List.of(
          new Statement(
              """
              Let *u* be covered and selectable, with just one vertex *v* in its need. If *u* \
              is the only candidate of *v*, select *u*. Otherwise forbid *u*.""",
              rule("CoveredLeaf", GraphStatements::coveredLeaf)),
          new Statement(
              """
              Let *u* be selectable, and let the witness *w* be in the need of *u*. If the \
              need of every candidate of *w* lies within the need of *u*, select *u*.""",
              rule("RuleOne", GraphStatements::ruleOne)),
          new Statement(
              """
              If two uncovered redundant vertices have the same candidates, exempt one of \
              them.""",
              rule("RedundantTwins", GraphStatements::redundantTwins)),
          new Statement(
              """
              Let *u* be selectable, and let *Q* be the vertices that are linked to *u*. If \
              every two vertices of *Q* are linked too, and the need of *u* lies within the \
              joint need of *Q*, select *Q*.""",
              rule("VertexCover", GraphStatements::vertexCover)),
          new Statement(
              """
              Let *p*, *x*, *y*, *z* and *q* be five free vertices along a path, where *x*, \
              *y* and *z* have degree 2. Remove these three, join *p* to *q*, and add 1 to the \
              offset. To lift a solution, add *z* if it holds *p*, or else *x* if it holds \
              *q*, or else *y*.""",
              rule("LongPaths", GraphStatements::longPaths)),
          new Statement(
              """
              If an uncovered vertex *u* is its own only candidate, select *u*.""",
              rule("Isolated", GraphStatements::isolated)),
          new Statement(
              """
              If *u* and *v* are two selectable vertices, and the need of *u* lies within the \
              need of *v*, forbid *u*.""",
              rule("SubsetRule", GraphStatements::subsetRule)),
          new Statement(
              """
              If *u* is in a base, and a covered neighbour *c* of *u* is in none, remove the \
              edge between *u* and *c*.""",
              rule("RedundantCover", GraphStatements::redundantCover)),
          new Statement(
              """
              Let a small piece hang on the cut vertex *c*. Find the smallest sets of \
              selectable vertices, within the piece and *c*, that dominate the uncovered \
              vertices of the piece. Select one that holds *c*; if there is none, one that \
              dominates *c*; if there is none either, any.""",
              rule("ArticulationPoint", GraphStatements::articulationPoint)),
          new Statement(
              """
              Let *u* and *v* be two selectable vertices. Another selectable vertex is inner \
              if its need lies within their joint need. A witness is an uncovered vertex, \
              other than *u* and *v*, whose candidates are all inner, *u* or *v*. If no inner \
              vertex dominates all witnesses, forbid the inner vertices. Then also select *u* \
              if *v* misses a witness, and *v* if *u* misses one.""",
              rule("SubsetRuleTwo", GraphStatements::subsetRuleTwo)),
          new Statement(
              """
              If a connected component is small, select a smallest solution of it.""",
              rule("SmallExact", GraphStatements::smallExact)));

  private GraphStatements() {}

  private static void coveredLeaf(State state, int u) {
    if (state.isCovered(u) && state.isSelectable(u) && state.needCount(u) == 1) {
      if (state.candidateCount(state.need(u)[0]) == 1) {
        state.select(u);
      } else {
        state.forbid(u);
      }
    }
  }

  private static void ruleOne(State state, int u) {
    int[] need = state.need(u);
    if (state.isSelectable(u)
        && IntStream.of(need).anyMatch(w -> within(jointNeed(state, state.candidates(w)), need))) {
      state.select(u);
    }
  }

  private static void redundantTwins(State state, int u) {
    for (int t : state.vertices()) {
      if (t != u
          && IntStream.of(t, u).allMatch(v -> !state.isCovered(v) && state.isRedundant(v))
          && within(state.candidates(t), state.candidates(u))
          && within(state.candidates(u), state.candidates(t))) {
        state.exempt(u);
      }
    }
  }

  private static void vertexCover(State state, int u) {
    int[] q = linkedTo(state, u);
    if (state.isSelectable(u)
        && IntStream.of(q).allMatch(a -> within(without(q, a), linkedTo(state, a)))
        && within(state.need(u), jointNeed(state, q))) {
      state.select(q);
    }
  }

  private static void longPaths(State state, int y) {
    if (state.degree(y) != 2
        || IntStream.of(state.neighbours(y)).anyMatch(v -> state.degree(v) != 2)) {
      return;
    }
    int x = state.neighbour(y, 0);
    int z = state.neighbour(y, 1);
    int p = without(state.neighbours(x), y)[0];
    int q = without(state.neighbours(z), y)[0];
    if (IntStream.of(p, x, y, z, q).distinct().filter(state::isFree).count() == 5) {
      state.addEdge(p, q).remove(x, y, z);
      state.lift(1, set -> set.add(set.contains(p) ? z : set.contains(q) ? x : y));
    }
  }

  private static void isolated(State state, int u) {
    if (!state.isCovered(u) && state.candidateCount(u) == 1 && state.candidates(u)[0] == u) {
      state.select(u);
    }
  }

  private static void subsetRule(State state, int u) {
    for (int v : state.vertices()) {
      if (v != u
          && state.isSelectable(u)
          && state.isSelectable(v)
          && within(state.need(u), state.need(v))) {
        state.forbid(u);
      }
    }
  }

  private static void redundantCover(State state, int u) {
    for (int c : state.neighbours(u)) {
      if (state.isCovered(c) && isInABase(state, u) && !isInABase(state, c)) {
        state.removeEdge(u, c);
      }
    }
  }

  private static void articulationPoint(State state, int c) {
    for (int entry : state.neighbours(c)) {
      int[] piece = reachable(state, entry, c);
      if (piece.length <= SMALL && !within(state.neighbours(c), piece)) {
        int[] choices = IntStream.concat(IntStream.of(piece), IntStream.of(c)).toArray();
        state.select(
            smallest(
                state,
                choices,
                piece,
                Comparator.comparing((int[] set) -> !has(set, c))
                    .thenComparing(set -> IntStream.of(set).noneMatch(v -> state.reaches(v, c)))));
        return;
      }
    }
  }

  private static void subsetRuleTwo(State state, int u) {
    int[] all = state.vertices();
    for (int v : all) {
      if (v <= u || !state.isSelectable(u) || !state.isSelectable(v)) {
        continue;
      }
      int[] joint = jointNeed(state, u, v);
      int[] inner =
          IntStream.of(without(all, u, v))
              .filter(x -> state.isSelectable(x) && within(state.need(x), joint))
              .toArray();
      // Each candidate of a witness has it in its need, so witnesses lie in the joint need.
      int[] witnesses =
          IntStream.of(without(joint, u, v))
              .filter(w -> within(without(state.candidates(w), u, v), inner))
              .toArray();
      boolean selectU = !state.reachesAll(v, witnesses);
      boolean selectV = !state.reachesAll(u, witnesses);
      if (IntStream.of(inner).noneMatch(x -> state.reachesAll(x, witnesses))
          && (inner.length > 0 || selectU || selectV)) {
        state.forbid(inner);
        state.select(IntStream.of(u, v).filter(x -> x == u ? selectU : selectV).toArray());
        return;
      }
    }
  }

  private static void smallExact(State state, int u) {
    int[] component = reachable(state, u, -1);
    if (component.length <= SMALL) {
      state.select(smallest(state, component, component, Arrays::compare));
    }
  }

  private static int[] jointNeed(State state, int... some) {
    return union(some, state::need);
  }

  private static int[] linkedTo(State state, int u) {
    return IntStream.of(state.neighbours(u))
        .filter(r -> !state.isCovered(r) && state.isRedundant(r) && state.candidateCount(r) == 2)
        .filter(r -> has(state.candidates(r), u))
        .map(r -> without(state.candidates(r), u)[0])
        .distinct()
        .toArray();
  }

  private static boolean isInABase(State state, int u) {
    return IntStream.of(linkedTo(state, u)).anyMatch(v -> state.hasEdge(u, v));
  }

  /** What can be reached without passing one vertex. It stops once that is not small. */
  private static int[] reachable(State state, int start, int avoided) {
    List<Integer> found = new ArrayList<>(List.of(start));
    for (int i = 0; i < found.size() && found.size() <= SMALL; i++) {
      IntStream.of(state.neighbours(found.get(i)))
          .filter(w -> w != avoided && !found.contains(w))
          .forEach(found::add);
    }
    return found.stream().mapToInt(v -> v).toArray();
  }

  private static int[] smallest(
      State state, int[] choices, int[] targets, Comparator<int[]> preference) {
    int[] uncovered = IntStream.of(targets).filter(w -> !state.isCovered(w)).toArray();
    return subsets(IntStream.of(choices).filter(state::isSelectable).toArray())
        .filter(set -> within(uncovered, jointNeed(state, set)))
        .min(Comparator.comparingInt((int[] set) -> set.length).thenComparing(preference))
        .orElseThrow();
  }
}
