package org.domset.reduce.chain;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.domset.cover.Cover;
import org.domset.question.Question;
import org.domset.reduce.Rule;
import org.domset.reduce.Snapshot;
import org.domset.reduce.cover.CoverReducer;
import org.domset.reduce.cover.CoverRule;
import org.domset.reduce.engine.GraphStage;
import org.domset.reduce.engine.Reducer;
import org.domset.run.Run;

/**
 * Runs rules of both kinds in their order, to a fixpoint. Neighbours of one kind make a stage, and
 * the stages take turns until none changes anything. Once there is a cover, the rules on the graph
 * get it as a graph, with a covered vertex for each column and a redundant one for each row.
 *
 * @param remainder the state after the rules that worked on the input graph itself, if any did
 * @param hitsOnCover how many steps came after those
 */
public record Rounds(Stage stage, Optional<Snapshot> remainder, int hitsOnCover) {
  /** How far a reduction goes. */
  public enum Effort {
    /** Until no rule can act. */
    FIXPOINT,
    /** One turn for each stage, and costly rules only while they pay: a solver comes next. */
    THRIFTY
  }

  /** Reduces a question. Its graph and its cover are asked for only if they are needed. */
  public static Rounds of(
      Question question,
      Supplier<Snapshot> graph,
      Supplier<Cover> cover,
      List<Rule> rules,
      boolean recording,
      Effort effort,
      Run run) {
    List<List<Rule>> groups = groups(rules);
    Stage stage =
        rules.isEmpty() || rules.get(0) instanceof CoverRule
            ? Stage.of(question, cover.get(), recording)
            : Stage.of(question.graph(), recording);
    Snapshot remainder = null;
    boolean thrifty = effort == Effort.THRIFTY;
    int hitsOnGraph = 0;
    int idle = 0;
    for (int turn = 0;
        turn < groups.size() || (idle < groups.size() && !thrifty && !run.isOver());
        turn++) {
      List<Rule> group = groups.get(turn % groups.size());
      int hits = stage.hits();
      if (group.get(0) instanceof CoverRule) {
        stage =
            new CoverReducer(
                    stage,
                    group,
                    thrifty ? CoverReducer.CREDIT_PER_HIT : CoverReducer.UNLIMITED,
                    run)
                .reduce();
      } else if (remainder == null && hits == 0) {
        GraphStage onInput = new Reducer(stage.onGraph(), graph.get(), group, run).reduce();
        remainder = onInput.snapshot();
        hitsOnGraph = onInput.hits();
        stage = onInput;
      } else {
        List<Rule> due =
            turn < groups.size() ? group : group.stream().filter(Rule::runsAgain).toList();
        stage = new Reducer(stage, due, run).reduce();
      }
      // To the rules on the graph, their own result is news when it first comes back as a cover.
      boolean isFirstCover = turn == 1 && group.get(0) instanceof CoverRule;
      idle = stage.hits() > hits || isFirstCover ? 1 : idle + 1;
      idle = stage.kernel().columnCount() == 0 ? groups.size() : idle;
    }
    stage.memories.clear();
    return new Rounds(stage, Optional.ofNullable(remainder), stage.hits() - hitsOnGraph);
  }

  /** The rules of each stage. */
  public static List<List<Rule>> groups(List<Rule> rules) {
    List<List<Rule>> groups = new ArrayList<>();
    for (int from = 0, i = 1; i <= rules.size(); i++) {
      if (i == rules.size()
          || (rules.get(i) instanceof CoverRule) != (rules.get(from) instanceof CoverRule)) {
        groups.add(rules.subList(from, i));
        from = i;
      }
    }
    return groups;
  }
}
