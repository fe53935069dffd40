package org.domset;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.domset.question.Faults;
import org.domset.question.LabelLists;
import org.domset.question.Question;
import org.domset.reduce.Step;
import org.domset.reduce.chain.Decision;
import org.domset.run.Internal;
import org.jspecify.annotations.Nullable;

/** Why one vertex is in the set or not, and who dominates it. Its text says so in sentences. */
public final class Explanation {
  private static final String NOBODY = "nothing yet";

  private final String label;
  private final List<String> sentences = new ArrayList<>();
  private String decidedBy = NOBODY;
  private @Nullable Step step;
  private @Nullable String dominator;
  private @Nullable Reduction openIn;

  private Explanation(String label) {
    this.label = label;
  }

  static Explanation of(Reduction reduction, int vertex) {
    Explanation explanation = new Explanation(reduction.instance().graph().label(vertex));
    explanation.consultQuestion(reduction.instance(), vertex);
    explanation.consultRules(reduction, vertex);
    if (!explanation.isDecided()) {
      explanation.sentences.add("It is in the kernel, where a solver has to decide.");
      explanation.sentences.add(reduction.decisions().describeInKernel(vertex));
      explanation.openIn = reduction;
    }
    return explanation;
  }

  static Explanation of(Solution solution, int vertex) {
    Instance instance = solution.instance();
    Explanation explanation = new Explanation(instance.graph().label(vertex));
    boolean member = solution.contains(explanation.label);
    explanation.sentences.add(member ? "It is in the set." : "It is not in the set.");
    explanation.consultQuestion(instance, vertex);
    solution.liftedFrom().ifPresent(reduction -> explanation.consultRules(reduction, vertex));
    if (!instance.question().isCover()) {
      explanation.consultConditions(solution, vertex, member);
    } else if (!explanation.isDecided()) {
      String solver = solution.settings().solver().name();
      if (solution.liftedFrom().isPresent()) {
        explanation.decide(solver, "No rule settled it, so the solver " + solver + " did.");
      } else {
        explanation.decide("the start", "The set that the search began with was not improved.");
      }
    }
    solution.liftedFrom().ifPresent(reduction -> explanation.consultLiftings(solution, vertex));
    explanation.consultCoverage(solution, vertex);
    return explanation;
  }

  /** The label of the vertex. */
  public String label() {
    return label;
  }

  /** The name of the rule or solver that decided whether the vertex is selected. */
  public String decidedBy() {
    return decidedBy;
  }

  /** The step in which a rule decided it, if steps were recorded. */
  public Optional<Step> step() {
    return Optional.ofNullable(step);
  }

  /** The label of a nearest selected vertex that dominates it, if a solution has one. */
  public Optional<String> dominator() {
    return Optional.ofNullable(dominator);
  }

  /** The reduction in whose kernel the vertex waits for a solver, if it does. */
  @Internal
  public Optional<Reduction> openIn() {
    return Optional.ofNullable(openIn);
  }

  private void consultQuestion(Instance instance, int vertex) {
    if (instance.isSelected(vertex)) {
      decide("the question", "It was given as selected already.");
    } else if (instance.isRedundant(vertex)) {
      decide("the question", "It was given as one that must not be selected.");
    }
  }

  private void consultRules(Reduction reduction, int vertex) {
    Decision decision = isDecided() ? null : reduction.decisions().on(vertex).orElse(null);
    if (decision != null) {
      decide(decision.by(), decision.account());
      step = decision.step().orElse(null);
    }
  }

  private void consultLiftings(Solution solution, int vertex) {
    solution.lift().lastChange(vertex).ifPresent(sentences::add);
    if (solution.lift().holds(vertex) && !solution.contains(label)) {
      sentences.add("In the end the set could do without it.");
    }
  }

  private void consultCoverage(Solution solution, int vertex) {
    dominator = solution.dominator(label).orElse(null);
    List<String> all = labels(solution, IntStream.of(solution.dominators().dominators(vertex)));
    if (all.size() > 1) {
      all.replaceAll(each -> each.equals(label) ? "itself" : each);
      sentences.add("It is dominated by " + LabelLists.inWords(all) + ".");
    } else if (label.equals(dominator)) {
      sentences.add("It dominates itself.");
    } else if (dominator != null) {
      sentences.add("It is dominated by " + dominator + ".");
    } else if (solution.instance().isCovered(vertex)) {
      sentences.add("It does not have to be dominated.");
    } else if (solution.instance().question().limit().isPresent()
        && solution.instance().problem() != Instance.Problem.HITTING_SET) {
      sentences.add("No selected vertex reaches it.");
    }
  }

  /** No rule acts under conditions, so it says what the set would lack without a member. */
  private void consultConditions(Solution solution, int vertex, boolean member) {
    if (isDecided()) {
      return;
    }
    decide("the search", "No rule is written for this question, so the search decided.");
    Question question = solution.instance().question();
    if (member) {
      int[] set = solution.vertices();
      Faults without = question.verify(IntStream.of(set).filter(v -> v != vertex).toArray());
      if (question.limit().isPresent()) {
        long loss = question.verify(set).covered() - without.covered();
        sentences.add(
            "Without it, the set would cover " + question.demands().text(loss) + " less.");
      } else if (!without.undominated().isEmpty()) {
        sentences.add(
            "Without it, %s would lack a dominator."
                .formatted(LabelLists.inWords(without.undominated())));
      }
      if (!without.disconnected().isEmpty()) {
        sentences.add("Without it, the set would fall apart.");
      }
    } else if (question.isIndependent()) {
      int[] set = solution.vertices();
      IntStream neighbours = IntStream.of(question.graph().neighbours(vertex));
      List<String> rivals =
          labels(solution, neighbours.filter(v -> Arrays.binarySearch(set, v) >= 0));
      if (!rivals.isEmpty()) {
        sentences.add("It cannot join the set beside " + LabelLists.inWords(rivals) + ".");
      }
    }
  }

  private static List<String> labels(Solution solution, IntStream vertices) {
    return new ArrayList<>(vertices.mapToObj(solution.instance().graph()::label).toList());
  }

  private boolean isDecided() {
    return !decidedBy.equals(NOBODY);
  }

  private void decide(String who, String sentence) {
    decidedBy = who;
    sentences.add(sentence);
  }

  @Override
  public String toString() {
    return "Vertex " + label + ". " + String.join(" ", sentences);
  }
}
