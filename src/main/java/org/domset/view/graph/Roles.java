package org.domset.view.graph;

import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.domset.view.svg.Text;

/**
 * The vertices that a picture points out. Each gets a halo, and a tag with the name of its role
 * unless that role is so large that tags would be clutter.
 */
public final class Roles {
  static final String HALO = "#fff09e";
  private static final int MOST_TAGGED = 5;
  private static final int LONGEST_NAME = 24;

  /** The legend's words for the halo. */
  final String meaning;

  private final Map<Integer, String> tags = new LinkedHashMap<>();
  private final Set<Integer> all = new HashSet<>();

  /** Roles by name. A name may be empty, to point at a vertex and show only its label. */
  public Roles(String meaning, Map<String, ? extends Collection<Integer>> roles) {
    this.meaning = meaning;
    roles.forEach(
        (name, vertices) -> {
          all.addAll(vertices);
          if (vertices.size() <= MOST_TAGGED) {
            String tag = Text.shorten(name, LONGEST_NAME);
            vertices.forEach(v -> tags.merge(v, tag, (old, more) -> old + ", " + more));
          }
        });
  }

  public static Roles none() {
    return new Roles("", Map.of());
  }

  Optional<String> tag(int vertex) {
    return Optional.ofNullable(tags.get(vertex));
  }

  boolean hasHalo(int vertex) {
    return !meaning.isEmpty() && all.contains(vertex);
  }
}
