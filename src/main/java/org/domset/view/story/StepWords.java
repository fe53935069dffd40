package org.domset.view.story;

import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.domset.question.LabelLists;
import org.domset.reduce.Change;
import org.domset.reduce.Change.Kind;
import org.domset.reduce.Step;
import org.domset.view.svg.Text;

/** Says in whole sentences what a step did. */
final class StepWords {
  private static final int MOST_NAMED = 8;

  private final Step step;
  private final List<Change> changes;

  StepWords(Step step) {
    this.step = step;
    changes = step.allChanges();
  }

  /** What the rule did itself. A vertex that is both forbidden and exempted is removed. */
  String action() {
    List<String> parts = new ArrayList<>();
    IntSet forbidden = verticesOf(Kind.FORBID);
    IntSet exempted = verticesOf(Kind.EXEMPT);
    name(parts, "selects ", changed(Kind.SELECT));
    if (step.isOnCover()) {
      name(parts, "drops ", IntStream.concat(forbidden.intStream(), exempted.intStream()));
    } else {
      name(parts, "removes ", forbidden.intStream().filter(exempted::contains));
      name(parts, "forbids ", forbidden.intStream().filter(v -> !exempted.contains(v)));
      name(parts, "exempts ", exempted.intStream().filter(v -> !forbidden.contains(v)));
    }
    count(parts, "adds ", Kind.ADD_EDGE);
    count(parts, "removes ", Kind.REMOVE_EDGE);
    String joint = parts.stream().anyMatch(part -> part.contains(" and ")) ? ", and " : " and ";
    return parts.isEmpty() ? "" : "The step " + String.join(joint, parts) + ".";
  }

  /**
   * The action, and all that followed from it.
   *
   * @param hasCosts if so, the step's offset is not what the optimum fell by, and is left out
   */
  String outcome(boolean hasCosts) {
    List<String> parts = new ArrayList<>(List.of(action()));
    name(
        parts,
        step.isOnCover() ? "That hits " : "That covers ",
        verticesOf(Kind.COVER).intStream());
    if (!step.isOnCover()) {
      count(parts, "The deletion scheme drops ", Kind.DROP_EDGE);
    }
    if (step.offset() != 0 && !hasCosts) {
      parts.add("The offset changes by " + String.format(Locale.ROOT, "%+d", step.offset()));
    }
    return parts.stream()
        .filter(part -> !part.isEmpty())
        .map(part -> part.endsWith(".") ? part : part + ".")
        .collect(Collectors.joining(" "));
  }

  private void name(List<String> parts, String verb, IntStream vertices) {
    int[] named = vertices.sorted().toArray();
    if (named.length > MOST_NAMED) {
      long rows = IntStream.of(named).filter(step.names()::isRow).count();
      List<String> counts = new ArrayList<>();
      if (rows < named.length) {
        counts.add(Text.count(named.length - rows, step.isOnCover() ? "column" : "vertex"));
      }
      if (rows > 0) {
        counts.add(Text.count(rows, "row"));
      }
      parts.add(verb + String.join(" and ", counts));
    } else if (named.length > 0) {
      parts.add(
          verb + LabelLists.inWords(IntStream.of(named).mapToObj(step.names()::label).toList()));
    }
  }

  private void count(List<String> parts, String verb, Kind kind) {
    long count = changed(kind).count();
    if (count > 0) {
      parts.add(verb + (count == 1 ? "an edge" : Text.count(count, "edge")));
    }
  }

  /** Of a selected vertex, nothing else is worth saying. */
  private IntSet verticesOf(Kind kind) {
    IntSet vertices = IntOpenHashSet.toSet(changed(kind));
    changed(Kind.SELECT).forEach(vertices::remove);
    return vertices;
  }

  private IntStream changed(Kind kind) {
    return changes.stream().filter(change -> change.kind() == kind).mapToInt(Change::vertex);
  }
}
