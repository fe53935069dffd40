package org.domset.view.html;

import java.util.List;
import java.util.stream.Stream;
import org.domset.optima.Optima;
import org.domset.optima.Optima.Membership;
import org.domset.question.LabelLists;
import org.domset.view.Asked;
import org.domset.view.OptimaViews;
import org.domset.view.svg.Text;

/** What {@link Optima} says about itself. */
final class OptimaCard {
  private OptimaCard() {}

  static Card of(Optima optima) {
    String headline = optima.headline();
    Stream<String> general =
        Stream.of(
            optima.instance().name() + " · " + Text.seconds(optima.seconds()),
            Asked.inWords(optima.instance()));
    Stream<String> classes = Stream.of(Membership.values()).map(each -> line(optima, each));
    return new Card()
        .head(
            optima.undecided().isEmpty() ? Card.GOOD : Card.OPEN,
            Character.toUpperCase(headline.charAt(0)) + headline.substring(1),
            Stream.concat(general, classes).toArray(String[]::new))
        .notes(optima.notes())
        .picture(OptimaViews.forCard(optima));
  }

  /** The members of a class; empty if it has none. */
  private static String line(Optima optima, Membership membership) {
    List<String> labels = optima.labels(membership);
    String name =
        switch (membership) {
          case ALWAYS -> "Always selected";
          case SOMETIMES -> "Sometimes selected";
          case NEVER -> "Never selected";
          case UNDECIDED -> "Undecided";
        };
    return labels.isEmpty()
        ? ""
        : "%s (%s): %s.".formatted(name, Text.count(labels.size()), LabelLists.inWords(labels));
  }
}
