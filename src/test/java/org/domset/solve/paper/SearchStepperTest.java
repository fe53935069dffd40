package org.domset.solve.paper;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.domset.cover.Cover;
import org.domset.solve.paper.SearchStepper.Entry;
import org.domset.solve.paper.SearchStepper.Move;
import org.junit.jupiter.api.Test;

class SearchStepperTest {
  /** The graph 0-2 0-3 1-2 1-3. */
  private static final Cover SQUARE =
      Cover.of(4, new int[][] {{0, 2, 3}, {1, 2, 3}, {0, 1, 2}, {0, 1, 3}});

  @Test
  void swapDoesNotRemoveAllKMembersIfTheyShareARow() {
    SearchStepper search = SearchStepper.of(SQUARE, new int[] {0, 1}, 0);
    assertThat(search.k(2)).isEqualTo(2);
    Move move = search.swap(2);
    assertThat(move.removed()).hasSize(1);
    assertThat(move.after()).hasSize(2).contains(2);
  }

  @Test
  void swapDoesNotUndoItself() {
    SearchStepper search = SearchStepper.of(Cover.of(2, new int[] {0, 1}), new int[] {1}, 0);
    assertThat(search.swap()).contains(new Move(List.of(0), List.of(1), List.of(1), List.of(0)));
    assertThat(search.swap()).contains(new Move(List.of(1), List.of(0), List.of(0), List.of(1)));
  }

  @Test
  void swapRemovesTheOldestFirst() {
    SearchStepper search = SearchStepper.of(SQUARE, new int[] {0, 1}, 0);
    int older = search.swap(2).after().get(0);
    assertThat(search.k(3)).isEqualTo(2);
    assertThat(search.swap(3).removed()).containsExactly(older);
  }

  @Test
  void evictionTakesTheColumnThatHitsMostFirst() {
    Cover cover = Cover.of(5, new int[][] {{0, 1, 2}, {0, 2, 3}, {0, 4}});
    SearchStepper search = SearchStepper.of(cover, new int[] {0}, 0);
    assertThat(search.swap()).isEmpty();
    assertThat(search.evict(0).orElseThrow().added()).containsExactly(2, 4);
  }

  @Test
  void evictionGivesUpOnTheOnlyColumnOfARow() {
    SearchStepper search =
        SearchStepper.of(Cover.of(2, new int[][] {{0, 1}, {0}}), new int[] {0}, 0);
    assertThat(search.evict(0)).isEmpty();
    assertThat(search.evict()).isEmpty();
    assertThat(search.set()).containsExactly(0);
  }

  @Test
  void rootListsTheMemberAndItsReplacements() {
    Cover cover = Cover.of(4, new int[][] {{0, 1, 2, 3}, {0, 1, 2}, {0, 2, 3}});
    Entry root = SearchStepper.of(cover, new int[] {0}, 0).tree(0);
    assertThat(root.columns()).containsExactly(0, 1, 2, 3);
    assertThat(root.list()).containsExactly(0, 2);
    assertThat(root.children()).extracting(Entry::row).containsExactly(1, 2);
  }

  @Test
  void badArgumentsAreNamed() {
    assertThatThrownBy(() -> SearchStepper.of(SQUARE, new int[] {2}, 0))
        .hasMessageContaining("[2] misses a row");
    SearchStepper search = SearchStepper.of(SQUARE, new int[] {0, 1}, 0);
    assertThatThrownBy(() -> search.tree(2)).hasMessageContaining("one of [0, 1]");
    assertThatThrownBy(() -> search.swap(0)).hasMessageContaining("can replace no member");
    assertThatThrownBy(() -> search.k(4)).hasMessageContaining("0..3");
  }
}
