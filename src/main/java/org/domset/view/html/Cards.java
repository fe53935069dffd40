package org.domset.view.html;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.domset.CoverPattern;
import org.domset.Explanation;
import org.domset.Instance;
import org.domset.Patterns;
import org.domset.Reduction;
import org.domset.Solution;
import org.domset.Verdict;
import org.domset.check.CheckReport;
import org.domset.check.Counterexample;
import org.domset.cover.Cover;
import org.domset.experiment.Results;
import org.domset.question.LabelLists;
import org.domset.reduce.Rule;
import org.domset.reduce.RuleSet;
import org.domset.reduce.chain.Rounds;
import org.domset.reduce.cover.CoverRule;
import org.domset.view.Asked;
import org.domset.view.Objective;
import org.domset.view.Picture;
import org.domset.view.Pictures;
import org.domset.view.Structure;
import org.domset.view.Tables;
import org.domset.view.graph.Drawable;
import org.domset.view.graph.GraphPicture;
import org.domset.view.story.ProofPictures;
import org.domset.view.svg.Text;
import tech.tablesaw.api.Table;

/** What each kind of result says about itself. */
final class Cards {
  private static final String DOT = " · ";
  private static final int PATTERNS_LISTED = 10;
  private static final int PATTERNS_DRAWN = 3;
  private static final int LONGEST_SUMMARY = 300;
  private static final String ALWAYS_RIGHT =
      " It was right each time, which is evidence but no proof.";

  private static final String RULE_TABLE =
      "hits: the steps that a rule made. offset: the vertices that it %s. The next"
          + " four count what it removed; a column is a vertex that may be selected, and a row is"
          + " one that must be dominated. percent: its share of all columns and rows. Deletion is"
          + " the deletion scheme, and Encoding leaves out the rows that a link"
          + " implies; neither is a rule.";

  private Cards() {}

  static Card of(Table table) {
    Card card = new Card();
    String name = Optional.ofNullable(table.name()).orElse("");
    return (name.isBlank() ? card : card.caption(name)).table(table);
  }

  static Card of(Picture picture) {
    return new Card().picture(picture);
  }

  static Card of(Instance instance) {
    Structure s = new Structure(instance);
    String size =
        Text.count(s.vertices, s.ofSets ? "element" : "vertex")
            + DOT
            + Text.count(s.edges, s.ofSets ? "set" : "edge");
    String degrees =
        s.minDegree() == s.maxDegree()
            ? "degree " + s.maxDegree()
            : "degree "
                + s.minDegree()
                + " to "
                + Text.count(s.maxDegree())
                + ", mean "
                + Text.decimal(s.degrees.getAverage(), 1);
    String components =
        s.components.count() == 1 ? "connected" : Text.count(s.components.count(), "component");
    return new Card()
        .head(
            Card.NEUTRAL,
            instance.name(),
            size + DOT + degrees + DOT + components,
            Asked.inWords(instance))
        .notes(instance.notes())
        .picture(GraphPicture.forCard(Drawable.of(instance), instance + "."));
  }

  static Card of(Reduction reduction) {
    Cover kernel = reduction.kernel();
    Instance instance = reduction.instance();
    boolean solved = kernel.rowCount() == 0;
    String cost = instance.question().costs().text(reduction.chain().costOffset());
    String headline =
        solved
            ? "solved by the rules alone, "
                + (instance.hasCosts()
                    ? "at a cost of " + cost
                    : "with " + Text.count(reduction.offset(), "vertex"))
            : "a kernel of "
                + Text.count(kernel.columnCount(), "column")
                + " and "
                + Text.count(kernel.rowCount(), "row");
    String facts =
        (instance.hasCosts() ? "cost offset " + cost : "offset " + Text.count(reduction.offset()))
            + DOT
            + "rules: "
            + reduction.rules().inWords()
            + DOT
            + Text.seconds(reduction.seconds());
    Card card =
        new Card()
            .head(
                solved ? Card.GOOD : Card.NEUTRAL,
                instance.name() + ": " + headline,
                facts,
                Asked.isFurtherQuestion(instance) ? Asked.inWords(instance) : "")
            .notes(reduction.notes());
    Table rules = Tables.rules(reduction);
    Table acted = rules.where(rules.intColumn("hits").isGreaterThan(0));
    List<String> idle =
        reduction.effects().stream()
            .filter(e -> e.hits() == 0)
            .map(e -> e.rule())
            .filter(reduction.rules().names()::contains)
            .toList();
    if (!acted.isEmpty()) {
      String counted =
          instance.question().costs().differ()
              ? "selected, whatever they cost"
              : "found to be needed";
      card.table(acted).footnote(RULE_TABLE.formatted(counted));
    }
    if (!idle.isEmpty()) {
      card.footnote("No hits: " + String.join(", ", idle) + ".");
    }
    if (!acted.isEmpty()) {
      card.picture(
          GraphPicture.forCard(Drawable.of(reduction), Pictures.afterRules(reduction) + "."));
    }
    return card;
  }

  static Card of(Solution solution) {
    Instance instance = solution.instance();
    Objective objective = Objective.of(instance);
    BigDecimal gap = objective.value(solution).subtract(objective.bound(solution));
    String headline = achieved(solution) + ", " + solution.status().describe();
    String bound = objective.boundWords + " " + objective.bound(solution).toPlainString();
    if (gap.signum() != 0) {
      bound +=
          ", so at most %s %s the optimum"
              .formatted(
                  gap.abs().stripTrailingZeros().toPlainString(),
                  gap.signum() > 0 ? "above" : "below");
    }
    String facts =
        instance.name()
            + DOT
            + bound
            + DOT
            + Text.seconds(solution.seconds())
            + DOT
            + solution.settings();
    String members = "Selected: " + LabelLists.inWords(solution.labels()) + ".";
    return new Card()
        .head(
            solution.isOptimal() ? Card.GOOD : Card.OPEN,
            headline,
            facts,
            Asked.inWords(instance),
            members)
        .notes(solution.notes())
        .picture(GraphPicture.forCard(Drawable.of(solution), solution + "."));
  }

  static Card of(Explanation explanation) {
    String headline = "Vertex " + explanation.label();
    String text = explanation.toString();
    String rest = text.startsWith(headline + ". ") ? text.substring(headline.length() + 2) : text;
    Card card = new Card().head(Card.NEUTRAL, headline, rest);
    explanation.step().map(Pictures::of).ifPresent(card::picture);
    explanation
        .openIn()
        .map(r -> Pictures.aroundColumn(r, explanation.label()))
        .ifPresent(card::picture);
    return card;
  }

  static Card of(Results results) {
    String[] warnings = results.warnings().toArray(String[]::new);
    return new Card()
        .head(warnings.length == 0 ? Card.NEUTRAL : Card.OPEN, results.toString(), warnings)
        .table(results.summary())
        .footnote(
            Stream.of("cost", "covered").anyMatch(results.table()::containsColumn)
                ? "best: runs that reach the best size, cost or coverage known. gap: the mean distance to the bound, in percent of the larger of the two."
                : "best: runs that reach the smallest size known. gap: the mean distance to the lower bound, in percent of the size.");
  }

  static Card of(Verdict verdict) {
    return new Card()
        .head(
            verdict.isValid() ? Card.GOOD : Card.BAD,
            verdict.isValid() ? "Valid" : "Not valid",
            verdict.toString());
  }

  static Card of(RuleSet rules) {
    String[] stages =
        Rounds.groups(rules.rules()).stream()
            .map(
                group ->
                    (group.get(0) instanceof CoverRule ? "On the cover" : "On the graph")
                        + ", in order: "
                        + String.join(", ", group.stream().map(Rule::name).toList())
                        + ".")
            .toArray(String[]::new);
    return new Card().head(Card.NEUTRAL, "Rules: " + rules.inWords(), stages);
  }

  static Card of(Patterns patterns) {
    Card card = new Card().head(Card.NEUTRAL, patterns.toString()).notes(patterns.notes());
    if (!patterns.isEmpty()) {
      card.table(Tables.patterns(patterns).first(PATTERNS_LISTED).removeColumns("code"))
          .footnote(
              "places: how many columns or rows it drops. cases: the exchanges in its proof. get(index) draws a pattern, and table(patterns) lists all.");
    }
    patterns.stream().limit(PATTERNS_DRAWN).map(Pictures::of).forEach(card::picture);
    return card;
  }

  static Card of(CoverPattern pattern) {
    return new Card().picture(Pictures.of(pattern)).code("Build an example with", pattern.code());
  }

  static Card of(CheckReport report) {
    String finding =
        switch (report.outcome()) {
          case PASSED -> "no counterexample found";
          case REFUTED -> "refuted";
          case NEVER_FIRED -> "never fired, so nothing is known";
          case THREW -> "threw an exception";
          case DID_NOT_END -> "did not end";
          case INTERRUPTED -> "the check was interrupted";
        };
    String colour =
        switch (report.outcome()) {
          case PASSED -> Card.GOOD;
          case NEVER_FIRED, INTERRUPTED -> Card.OPEN;
          case REFUTED, THREW, DID_NOT_END -> Card.BAD;
        };
    String headline = report.rule() + ": " + finding;
    boolean faultless =
        report.outcome() == CheckReport.Outcome.PASSED
            || report.outcome() == CheckReport.Outcome.NEVER_FIRED;
    Card card = new Card();
    if (faultless && report.summary().length() > LONGEST_SUMMARY) {
      String acted =
          "It acted on %s of the %s tried."
              .formatted(
                  Text.count(report.timesFired()), Text.count(report.statesTried(), "state"));
      card.head(colour, headline, acted + (report.timesFired() > 0 ? ALWAYS_RIGHT : ""))
          .folded("What was tried, and what was not", report.summary());
    } else {
      card.head(colour, headline, report.summary());
    }
    report.counterexample().ifPresent(example -> show(card, example));
    return card;
  }

  static Card of(Counterexample example) {
    return show(new Card().head(Card.BAD, "A counterexample", example.optimaInWords()), example);
  }

  private static Card show(Card card, Counterexample example) {
    example.step().map(Pictures::of).ifPresent(card::picture);
    return card.picture(ProofPictures.bestAndWorse(example))
        .code("Rebuild this example with", example.code());
  }

  private static String achieved(Solution solution) {
    String cost = solution.exactCost().toPlainString();
    String vertices = Text.count(solution.size(), "vertex");
    return switch (Objective.of(solution.instance())) {
      case SIZE -> cost;
      case COST -> "Cost " + cost + " with " + vertices;
      case COVERED ->
          "%s of %s covered by %s%s"
              .formatted(
                  solution.exactCovered().toPlainString(),
                  Objective.allToCover(solution.instance()).toPlainString(),
                  vertices,
                  solution.instance().hasCosts() ? " of cost " + cost : "");
    };
  }
}
