package org.domset.view;

import java.util.ArrayList;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.domset.Instance;
import org.domset.question.Amounts;
import org.domset.question.Question;
import org.domset.run.Internal;
import org.domset.view.svg.Text;

/** Says how the question of an instance differs from plain domination. */
@Internal
public final class Asked {
  private final Instance instance;
  private final Question question;
  private final List<String> parts = new ArrayList<>();

  private Asked(Instance instance) {
    this.instance = instance;
    question = instance.question();
  }

  /** A few words for each difference, with dots between them; empty if there is none. */
  public static String inWords(Instance instance) {
    Asked asked = new Asked(instance);
    asked.sayReach();
    asked.sayConditions();
    asked.count(instance::isCovered, "covered (need no dominator)");
    asked.count(instance::isRedundant, "redundant (may not be selected)");
    asked.count(instance::isSelected, "selected already");
    return String.join(" · ", asked.parts);
  }

  /** Whether it has costs, directions, a radius, or asks what no cover can say. */
  public static boolean isFurtherQuestion(Instance instance) {
    Question question = instance.question();
    return question.hasCosts()
        || question.isDirected()
        || question.radius().isPresent()
        || !question.isCover();
  }

  private void sayReach() {
    say(question.sets().isPresent(), "hitting set");
    say(question.isTotal(), "total domination");
    say(question.isDirected(), "along the direction of the arcs");
    say(question.distance() > 1, "within distance " + question.distance());
    question.radius().ifPresent(radius -> parts.add("within the radius " + Text.plain(radius)));
  }

  private void sayConditions() {
    String each = question.sets().isPresent() ? "each set hit " : "each vertex dominated ";
    say(question.times() > 1, each + question.times() + " times");
    say(question.isConnected(), "a connected set");
    say(question.isIndependent(), "an independent set");
    question
        .limit()
        .ifPresent(
            limit ->
                parts.add(
                    question.hasCosts()
                        ? "best coverage for a cost of at most " + question.costs().text(limit)
                        : "best coverage with at most " + Text.count(limit, "vertex")));
    if (question.hasCosts()) {
      parts.add("costs " + range(question.costs()));
    }
    if (question.hasDemands()) {
      String idle = question.limit().isPresent() ? "" : " (they count only in best coverage)";
      parts.add("demands " + range(question.demands()) + idle);
    }
  }

  private String range(Amounts amounts) {
    IntSummaryStatistics units = vertices().map(amounts::of).summaryStatistics();
    return units.getMin() < units.getMax()
        ? "from " + amounts.text(units.getMin()) + " to " + amounts.text(units.getMax())
        : "of " + amounts.text(Math.max(0, units.getMax())) + " each";
  }

  private void count(IntPredicate test, String what) {
    long count = vertices().filter(test).count();
    say(count > 0, Text.count(count) + " " + what);
  }

  private void say(boolean applies, String words) {
    if (applies) {
      parts.add(words);
    }
  }

  private IntStream vertices() {
    return IntStream.range(0, instance.graph().vertexCount());
  }
}
