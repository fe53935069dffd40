package org.domset.reduce;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.domset.graph.Graph;
import org.domset.question.LabelLists;
import org.domset.run.Internal;

/** One application of a rule at one place, with the deletions that followed from it. */
public final class Step {
  private static final Pattern ROLE = Pattern.compile("\\{([^{}]+)}");

  private final Trace trace;
  private final int number;
  private final String rule;
  private final Reason reason;
  private final int firstChange;
  private final int endOfChanges;
  private final int offset;

  /** A sentence with roles in braces, and the vertices that play them. */
  @SuppressWarnings("ArrayRecordComponent") // never compared, and never handed out
  record Reason(String text, int[] vertices, Map<String, int[]> groups) {}

  Step(Trace trace, int number, String rule, Reason reason, int from, int to, int offset) {
    this.trace = trace;
    this.number = number;
    this.rule = rule;
    this.reason = reason;
    this.firstChange = from;
    this.endOfChanges = to;
    this.offset = offset;
  }

  /** The place of this step in its reduction, counting from 1. */
  public int number() {
    return number;
  }

  /** The name of the rule. */
  public String rule() {
    return rule;
  }

  /** The rule's reason in words, with the labels of the vertices filled in. */
  public String reason() {
    Map<String, List<Integer>> roles = roles();
    return ROLE.matcher(reason.text())
        .replaceAll(
            match -> {
              List<Integer> vertices = roles.get(match.group(1));
              return Matcher.quoteReplacement(vertices == null ? match.group() : list(vertices));
            });
  }

  /** The vertices that the rule named, by role. */
  public Map<String, List<Integer>> roles() {
    Map<String, List<Integer>> roles = new LinkedHashMap<>();
    int next = 0;
    for (Matcher match = ROLE.matcher(reason.text()); match.find(); ) {
      String role = match.group(1);
      if (!roles.containsKey(role)
          && !reason.groups().containsKey(role)
          && next < reason.vertices().length) {
        roles.put(role, List.of(reason.vertices()[next++]));
      }
    }
    reason
        .groups()
        .forEach((role, group) -> roles.put(role, Arrays.stream(group).boxed().toList()));
    return Collections.unmodifiableMap(roles);
  }

  /** What changed, in order. */
  public List<Change> changes() {
    List<Change> changes = new ArrayList<>();
    for (int i = firstChange; i < endOfChanges; i++) {
      changes.add(trace.change(i));
    }
    return Collections.unmodifiableList(changes);
  }

  /** How much the optimum fell: the vertices selected here, plus the offset of any lifting. */
  public int offset() {
    return offset;
  }

  /** The graph that the reduction began with. */
  @Internal
  public Graph input() {
    return trace.input();
  }

  /** The state before this step. It is rebuilt on each call, in O(n + m) time. */
  public Snapshot before() {
    return trace.replay(firstChange);
  }

  /** The state after this step. It is rebuilt on each call, in O(n + m) time. */
  public Snapshot after() {
    return trace.replay(endOfChanges);
  }

  private String list(List<Integer> vertices) {
    return LabelLists.inWords(vertices.stream().map(trace.input()::label).toList());
  }

  @Override
  public String toString() {
    return "Step " + number + ", " + rule + ": " + reason();
  }
}
