package org.domset.question;

import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * A way in which a question departs from plain domination. A new one is supported by no rule and no
 * solver until that says so.
 */
enum Feature {
  SETS("hitting set problems"),
  TOTAL("total domination"),
  DISTANCE("domination at a distance above 1"),
  DIRECTED("direction"),
  RADIUS("a radius"),
  COSTS("costs"),
  BACKUP("backup domination"),
  CONNECTED("connected domination"),
  INDEPENDENT("independent domination"),
  COVERAGE("best coverage");

  /** Two features that cannot be asked together, and why. */
  private record Clash(Feature one, Feature other, String why) {}

  private static final String NO_EDGES = "It has no edges.";
  private static final List<Clash> CLASHES =
      List.of(
          new Clash(DISTANCE, RADIUS, "Each says how far a vertex dominates."),
          new Clash(CONNECTED, SETS, NO_EDGES),
          new Clash(CONNECTED, DIRECTED, "Arcs can connect a set in several senses."),
          new Clash(CONNECTED, INDEPENDENT, "One wants edges within the set, and the other none."),
          new Clash(INDEPENDENT, SETS, NO_EDGES),
          new Clash(INDEPENDENT, DIRECTED, "Many directed graphs have no such set."),
          new Clash(INDEPENDENT, TOTAL, "A selected vertex would need a selected neighbour."),
          new Clash(INDEPENDENT, BACKUP, "A selected vertex would need a selected neighbour."),
          new Clash(COVERAGE, BACKUP, "A vertex would be covered in part."),
          new Clash(COVERAGE, CONNECTED, "No method here finds such a set."),
          new Clash(COVERAGE, INDEPENDENT, "No method here finds such a set."));

  final String words;

  Feature(String words) {
    this.words = words;
  }

  /** Why some features cannot be asked together, in sentences; empty if they can. */
  static Optional<String> clash(Set<Feature> features) {
    return CLASHES.stream()
        .filter(clash -> features.contains(clash.one) && features.contains(clash.other))
        .findFirst()
        .map(
            clash ->
                "%s cannot be combined with %s. %s Leave out one of the two."
                    .formatted(clash.one.words, clash.other.words, clash.why));
  }
}
