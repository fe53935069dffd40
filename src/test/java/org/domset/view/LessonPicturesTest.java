package org.domset.view;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.domset.notebook.Domset.allRules;
import static org.domset.notebook.Domset.drawAnnealing;
import static org.domset.notebook.Domset.drawCandidates;
import static org.domset.notebook.Domset.drawCores;
import static org.domset.notebook.Domset.drawCover;
import static org.domset.notebook.Domset.drawExchange;
import static org.domset.notebook.Domset.drawLifting;
import static org.domset.notebook.Domset.drawNeeds;
import static org.domset.notebook.Domset.drawRecombination;
import static org.domset.notebook.Domset.drawSteps;
import static org.domset.notebook.Domset.drawTables;
import static org.domset.notebook.Domset.graph;
import static org.domset.notebook.Domset.greedy;
import static org.domset.notebook.Domset.hittingSet;
import static org.domset.notebook.Domset.noRules;
import static org.domset.notebook.Domset.path;
import static org.domset.notebook.Domset.randomGraph;
import static org.domset.notebook.Domset.reduce;
import static org.domset.notebook.Domset.roadLike;
import static org.domset.notebook.Domset.rules;
import static org.domset.notebook.Domset.solve;

import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.domset.Instance;
import org.domset.Reduction;
import org.domset.Solution;
import org.domset.graph.Graph;
import org.domset.graph.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The pictures of proofs and worked examples tell the truth, on any small instance. */
class LessonPicturesTest {
  static Stream<Instance> smallInstances() {
    return Stream.concat(
        IntStream.range(0, 12).mapToObj(seed -> randomGraph(10, 10 + seed, seed)),
        Stream.of(
            Instance.of("empty", Graph.builder(0).build()),
            graph("a"),
            path(7).withCovered(1).withRedundant(4),
            hittingSet("a b, b c, a c, c d e")));
  }

  @ParameterizedTest
  @MethodSource("smallInstances")
  void coresAndTablesEndAtTheOptimum(Instance instance) {
    Solution best = solve(instance);
    List<String> half =
        IntStream.range(0, instance.graph().vertexCount() / 2)
            .mapToObj(instance.graph()::label)
            .toList();
    assertThat(writing(drawCores(instance))).contains("Will " + best.size() + " do? Yes");
    String optimal = last(drawTables(instance, half), "\\{([^}]*)} is optimal");
    List<String> set = Stream.of(optimal.split(", ")).filter(label -> !label.isEmpty()).toList();
    assertThat(set).hasSize(best.size());
    assertThat(instance.verify(set).isValid()).isTrue();
  }

  @ParameterizedTest
  @MethodSource("smallInstances")
  void setsAreJudgedAsVerifyJudgesThem(Instance instance) {
    Solution best = solve(instance);
    List<String> rough = solve(instance, greedy(), noRules()).labels();
    String solution = "Size " + best.size() + ", and a solution.";
    assertThat(writing(drawExchange(instance, List.of(), best.labels()))).contains(solution);
    assertThat(writing(drawRecombination(instance, rough, best.labels()))).contains(solution);
    assertThat(last(drawAnnealing(instance, 1), "Size \\d+, (and|but)")).isEqualTo("and");
    assertThat(writing(drawCover(instance))).contains(instance.cover().rowCount() + " row");
  }

  static Stream<Instance> reducibleInstances() {
    return Stream.concat(
        smallInstances(), Stream.of(path(7).withSelected(3), roadLike(30, 1), roadLike(150, 2)));
  }

  @ParameterizedTest
  @MethodSource("reducibleInstances")
  void aFilmstripEndsAtTheOffsetAndItsLiftingAtTheOptimum(Instance instance) {
    Reduction reduction = reduce(instance, allRules().minus("SmallExact", "ArticulationPoint"));
    assertThat(last(drawSteps(reduction), "Offset (\\d+)")).isEqualTo(reduction.offset() + "");
    Picture lifting = drawLifting(reduction, solve(reduction.kernel()).labels());
    assertThat(last(lifting, "size is (\\d+)")).isEqualTo(solve(instance).size() + "");
  }

  @Test
  void needsAndCandidatesFollowTheClasses() {
    Instance state = path(5).withCovered(2).withRedundant(4);
    assertThat(writing(drawNeeds(state, 3, List.of(1, 5)))).contains("{3, 4}", "{1, 4, 5}");
    assertThat(writing(drawCandidates(state, 3))).contains("{2, 3}");
    assertThat(writing(drawExchange(state, List.of(1), List.of(1, 5))))
        .contains("misses 3, 4 and 5", "misses 3.");
  }

  @Test
  void aStepSaysThatItRemovesWhatItBothForbidsAndExempts() {
    Instance loop = graph("s-p p-x x-y y-z z-q q-t s-a a-t s-b b-t");
    assertThat(writing(Pictures.of(reduce(loop, rules("LongPaths")).steps().get(0))))
        .contains("The step removes x, y and z, and adds an edge.");
  }

  @Test
  void badInputIsRefusedWithItsFix() {
    assertRefused(() -> drawNeeds(path(3)), "Give from 1 to 12");
    assertRefused(() -> drawNeeds(path(3), 9), "9");
    assertRefused(() -> drawNeeds(path(3).total(), 1), "Instance.of(g.cover())");
    assertRefused(() -> drawCores(path(17)), "room for 16 vertices, but needs 17");
    assertRefused(() -> drawTables(path(5), List.of(1, 2), List.of(2)), "two parts hold 2");
    assertRefused(() -> drawCores(path(3).withSelected(1)), "Leave out withSelected");
    assertRefused(() -> drawTables(path(20)), "Use parts of up to 12");
    assertRefused(
        () -> drawExchange(path(3).withRedundant(2), List.of(2), List.of()), "2 is redundant");
    assertRefused(() -> drawRecombination(path(3), List.of(1), List.of(2)), "must be solutions");
    assertRefused(() -> drawLifting(reduce(path(3), noRules()), List.of(1)), "misses 1 row");
    assertRefused(() -> drawSteps(reduce(path(20_000))), "Use explore");
  }

  private static void assertRefused(ThrowingCallable call, String words) {
    assertThatThrownBy(call).isInstanceOf(InputException.class).hasMessageContaining(words);
  }

  private static String writing(Picture picture) {
    assertThat(picture.svg()).doesNotContain("NaN", "Infinity");
    return Markup.of(picture).writing();
  }

  private static String last(Picture picture, String regex) {
    List<MatchResult> found = Pattern.compile(regex).matcher(writing(picture)).results().toList();
    return found.get(found.size() - 1).group(1);
  }
}
