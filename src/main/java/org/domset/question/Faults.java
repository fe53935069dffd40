package org.domset.question;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.domset.cover.Cover;
import org.domset.cover.Flags;
import org.domset.graph.Graph;

/**
 * What is wrong with a set, as labels. It is found on the graph or the sets themselves, and never
 * on the cover. A set that is not hit has a name such as "set 3".
 */
public final class Faults {
  private final List<String> undominated = new ArrayList<>();
  private final List<String> forbidden = new ArrayList<>();
  private final List<String> missing = new ArrayList<>();
  private final List<String> adjacent = new ArrayList<>();
  private final List<String> disconnected = new ArrayList<>();
  private final Question question;
  private final Graph graph;
  private final boolean[] member;
  private final long excess;
  private long covered;

  Faults(Question question, int[] vertices) {
    this.question = question;
    graph = question.graph();
    member = Flags.of(graph.vertexCount(), vertices);
    excess = Math.max(0, question.costs().sum(vertices) - question.limit().orElse(Long.MAX_VALUE));
    for (int v = 0; v < member.length && question.restrictsTheChoice(); v++) {
      if (member[v] ? question.isRedundant(v) : question.isSelected(v)) {
        (member[v] ? forbidden : missing).add(graph.label(v));
      }
    }
    question.sets().ifPresentOrElse(this::checkSets, () -> checkDomination(vertices));
    if (question.isIndependent()) {
      checkIndependence(vertices);
    }
    if (question.isConnected()) {
      checkConnection(vertices);
    }
  }

  public boolean isEmpty() {
    return excess == 0
        && List.of(undominated, forbidden, missing, adjacent, disconnected).stream()
            .allMatch(List::isEmpty);
  }

  /** Those with too few dominators. Under a limit that is no fault, and there are none. */
  public List<String> undominated() {
    return undominated;
  }

  public List<String> forbidden() {
    return forbidden;
  }

  public List<String> missing() {
    return missing;
  }

  /** The members that have a neighbour in the set, if it must be independent. */
  public List<String> adjacent() {
    return adjacent;
  }

  /** The members that are cut off from the first one of their component, if that matters. */
  public List<String> disconnected() {
    return disconnected;
  }

  /** By how many units the set costs more than the limit. */
  public long excess() {
    return excess;
  }

  /** The units of demand of those who must be dominated, and are. */
  public long covered() {
    return covered;
  }

  private void checkSets(Cover sets) {
    for (int row = 0; row < sets.rowCount(); row++) {
      if (Arrays.stream(sets.columnsOf(row)).filter(v -> member[v]).count() >= question.times()) {
        covered++;
      } else if (question.limit().isEmpty()) {
        undominated.add("set " + (row + 1));
      }
    }
  }

  private void checkDomination(int[] vertices) {
    BitSet dominated = Dominators.reachedBy(question, vertices);
    for (int v = 0; v < member.length; v++) {
      if (question.isCovered(v)) {
        continue;
      }
      if (dominated.get(v)) {
        covered += question.demands().of(v);
      } else if (question.limit().isEmpty()) {
        undominated.add(graph.label(v));
      }
    }
  }

  private void checkIndependence(int[] vertices) {
    for (int v : vertices) {
      if (Arrays.stream(graph.neighbours(v)).anyMatch(other -> member[other])) {
        adjacent.add(graph.label(v));
      }
    }
  }

  private void checkConnection(int[] vertices) {
    int[] queue = new int[member.length];
    BitSet inComponents = new BitSet();
    BitSet joined = new BitSet();
    for (int v : vertices) {
      if (!inComponents.get(v)) {
        spread(v, inComponents, false, queue);
        spread(v, joined, true, queue);
      } else if (!joined.get(v)) {
        disconnected.add(graph.label(v));
      }
    }
  }

  private void spread(int start, BitSet seen, boolean membersOnly, int[] queue) {
    queue[0] = start;
    seen.set(start);
    for (int head = 0, tail = 1; head < tail; head++) {
      for (int next : graph.neighbours(queue[head])) {
        if (!seen.get(next) && (member[next] || !membersOnly)) {
          seen.set(next);
          queue[tail++] = next;
        }
      }
    }
  }
}
