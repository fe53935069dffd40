package org.domset.view.graph;

import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.domset.view.svg.Legend;
import org.domset.view.svg.Svg;
import org.domset.view.svg.Text;

/**
 * The vertices that a picture points out. Those of a small role are highlighted and tagged with its
 * name. Tags on a large role would be clutter, so it gets a tint, which the legend explains.
 */
public final class Roles {
  private static final int MOST_TAGGED = 5;
  private static final int LONGEST_NAME = 24;
  private static final String HIGHLIGHT = "#fff09e";
  private static final List<String> TINTS = List.of("#e6dcf5", "#bfe8d9", "#f7cfe0");

  private final Map<Integer, String> tags = new LinkedHashMap<>();
  private final Map<String, Set<Integer>> tinted = new LinkedHashMap<>();

  /** Roles by name. A name may be empty, to highlight a vertex and show only its label. */
  public Roles(Map<String, ? extends Collection<Integer>> roles) {
    roles.forEach(
        (name, vertices) -> {
          if (vertices.size() <= MOST_TAGGED) {
            String tag = Text.shorten(name, LONGEST_NAME);
            vertices.forEach(v -> tags.merge(v, tag, (old, more) -> old + ", " + more));
          }
        });
    roles.entrySet().stream()
        .filter(role -> role.getValue().size() > MOST_TAGGED)
        .sorted((a, b) -> b.getValue().size() - a.getValue().size())
        .limit(TINTS.size())
        .forEach(
            role ->
                tinted.put(
                    Text.shorten(role.getKey(), LONGEST_NAME), new HashSet<>(role.getValue())));
  }

  static Roles none() {
    return new Roles(Map.of());
  }

  Optional<String> tag(int vertex) {
    return Optional.ofNullable(tags.get(vertex));
  }

  /** The colour behind a vertex: that of its smallest role. */
  Optional<String> glow(int vertex) {
    Optional<String> glow = Optional.empty();
    int tint = 0;
    for (Set<Integer> members : tinted.values()) {
      glow = members.contains(vertex) ? Optional.of(TINTS.get(tint)) : glow;
      tint++;
    }
    return tags.containsKey(vertex) ? Optional.of(HIGHLIGHT) : glow;
  }

  void explainIn(Legend legend) {
    int tint = 0;
    for (String name : tinted.keySet()) {
      String fill = Svg.fill(TINTS.get(tint++));
      legend.add(name, (svg, box) -> svg.rectangle(box.grown(2), box.height(), fill));
    }
  }
}
