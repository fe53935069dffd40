package org.domset.reduce;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.domset.question.LabelLists;
import org.domset.reduce.chain.Names;
import org.domset.reduce.chain.Trace;
import org.domset.run.Internal;

/** One application of a rule at one place, with the deletions that followed from it. */
public final class Step {
  private static final Pattern ROLE = Pattern.compile("\\{([^{}]+)}");

  private final Trace trace;
  private final int number;
  private final String rule;
  private final Trace.Reason reason;
  private final int firstChange;
  private final int endOfChanges;
  private final int offset;

  @Internal
  public Step(
      Trace trace, int number, String rule, Trace.Reason reason, int from, int to, int offset) {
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
    Map<String, List<Integer>> roles = allRoles();
    return ROLE.matcher(reason.text())
        .replaceAll(
            match -> {
              List<Integer> vertices = roles.get(match.group(1));
              return Matcher.quoteReplacement(vertices == null ? match.group() : list(vertices));
            });
  }

  /** The reason as the rule wrote it, with its roles in braces. */
  @Internal
  public String reasonWithRoles() {
    return reason.text();
  }

  /** The vertices that the rule named, by role. Rows are no vertices, and are left out. */
  public Map<String, List<Integer>> roles() {
    Map<String, List<Integer>> roles = new LinkedHashMap<>();
    allRoles()
        .forEach(
            (role, ids) -> {
              List<Integer> vertices = ids.stream().filter(this::isVertex).toList();
              if (!vertices.isEmpty() || ids.isEmpty()) {
                roles.put(role, vertices);
              }
            });
    return Collections.unmodifiableMap(roles);
  }

  /** The same with the rows, under their numbers in {@link #before}. */
  @Internal
  public Map<String, List<Integer>> allRoles() {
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

  /**
   * What happened to vertices and edges, in order. On the cover, a column that is dropped counts as
   * forbidden, and only {@link #before} and {@link #after} show what happened to the rows.
   */
  public List<Change> changes() {
    return allChanges().stream().filter(c -> isVertex(c.vertex()) && isVertex(c.other())).toList();
  }

  /** The same with the rows, under their numbers in {@link #before}. */
  @Internal
  public List<Change> allChanges() {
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

  /** Whether this step was made on the cover, and not on the graph of the input. */
  public boolean isOnCover() {
    return trace.isOnCover();
  }

  /** The labels of all that the reduction speaks of, and the graph that it began with. */
  @Internal
  public Names names() {
    return trace.names();
  }

  /** The state before this step. It is rebuilt on each call, in O(n + m) time. */
  public Snapshot before() {
    return trace.replay(firstChange);
  }

  /** The state after this step. It is rebuilt on each call, in O(n + m) time. */
  public Snapshot after() {
    return trace.replay(endOfChanges);
  }

  private boolean isVertex(int id) {
    return !trace.names().isRow(id);
  }

  private String list(List<Integer> vertices) {
    return LabelLists.inWords(vertices.stream().map(trace.names()::label).toList());
  }

  @Override
  public String toString() {
    return "Step " + number + ", " + rule + ": " + reason();
  }
}
