package org.domset.solve.paper;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.BitSet;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.domset.cover.Cover;
import org.domset.testing.Covers;
import org.junit.jupiter.api.Test;

/** After every move, all that the search keeps up to date is compared with its definition. */
class SelectionTest {
  @Test
  void treesCountsAndSamplerMatchRecomputation() {
    SplittableRandom random = new SplittableRandom(1);
    int swaps = 0;
    int evictions = 0;
    int largestTree = 0;
    for (int trial = 0; trial < 90; trial++) {
      Cover cover =
          Covers.random(
              random, 6 + trial / 3, 5 + random.nextInt(70), 1 + trial % 3, 3 + trial % 9);
      Selection selection = new Selection(cover, IntStream.range(0, cover.columnCount()).toArray());
      Swap swap = new Swap(selection, random);
      Eviction eviction = new Eviction(selection, random);
      for (int move = 0; move < 40; move++) {
        assertConsistent(selection);
        int column = random.nextInt(4) == 0 ? Swap.NONE : swap.choose();
        if (column == Swap.NONE) {
          evictions += checkEviction(selection, eviction) ? 1 : 0;
        } else {
          checkSwap(selection, swap, column);
          swaps++;
        }
        int member = selection.members.sample(random);
        largestTree = Math.max(largestTree, selection.trees.size(member));
      }
    }
    assertThat(swaps).isGreaterThan(1000);
    assertThat(evictions).isGreaterThan(300);
    assertThat(largestTree).as("some tree has four levels").isGreaterThan(7);
  }

  @Test
  void samplerClampsWeightsAtThirtyTwo() {
    SplittableRandom random = new SplittableRandom(2);
    Sampler sampler = new Sampler(12);
    int[] k = new int[12];
    for (int i = 0; i < 300; i++) {
      int column = random.nextInt(k.length);
      int next = random.nextInt(9);
      sampler.change(column, next - k[column]);
      k[column] = next;
      assertSampler(sampler, k);
    }
  }

  @Test
  void drawsFollowTheWeights() {
    Sampler sampler = new Sampler(3);
    sampler.change(0, 1);
    sampler.change(2, 3);
    SplittableRandom random = new SplittableRandom(3);
    int[] drawn = new int[3];
    IntStream.range(0, 10_000).forEach(i -> drawn[sampler.draw(random)]++);
    assertThat(drawn[0]).isBetween(1850, 2150);
    assertThat(drawn[1]).isZero();
  }

  @Test
  void victimsFollowTheirThreeRules() {
    // Members 0, 1 and 2 have three, two and one private rows. Only 2 can be swapped out.
    int[][] rows = {{0, 3}, {0, 4}, {0, 5}, {1, 6}, {1, 7}, {2, 8}};
    Selection selection = new Selection(Cover.of(9, rows), new int[] {0, 1, 2});
    Eviction eviction = new Eviction(selection, new SplittableRandom(4));
    eviction.perform(1);
    new Swap(selection, new SplittableRandom(4)).perform(1);
    assertThat(selection.members.toArray()).containsExactlyInAnyOrder(0, 1, 2);
    assertThat(selection.departures(1)).isEqualTo(1);

    assertThat(tally(eviction, Eviction.Victim.RANDOM)[2]).isBetween(280, 390);
    int[] rarelyRemoved = tally(eviction, Eviction.Victim.RARELY_REMOVED);
    assertThat(rarelyRemoved[0]).isGreaterThan(800);
    assertThat(rarelyRemoved[2]).isZero();
    int[] leastNeeded = tally(eviction, Eviction.Victim.LEAST_NEEDED);
    assertThat(leastNeeded[1]).isGreaterThan(800);
    assertThat(leastNeeded[2]).isZero();
  }

  private static int[] tally(Eviction eviction, Eviction.Victim way) {
    int[] chosen = new int[3];
    IntStream.range(0, 1000)
        .map(i -> eviction.choose(way))
        .filter(victim -> victim != Eviction.NONE)
        .forEach(victim -> chosen[victim]++);
    return chosen;
  }

  private static void checkSwap(Selection selection, Swap swap, int column) {
    int k = selection.sampler.k(column);
    int[] before = selection.members.toArray();
    BitSet expected = bits(selection.workingSet.toArray());
    BitSet losers = new BitSet();
    for (int row : selection.cover.rowsOf(column)) {
      Arrays.stream(before).filter(v -> selection.isPrivate(row, v)).forEach(losers::set);
    }
    swap.perform(column);
    int removed = before.length + 1 - selection.members.size();
    assertTrue(selection.members.contains(column) && removed >= 1 && removed <= k);
    losers.stream()
        .filter(selection.members::contains)
        .forEach(v -> expected.or(common(selection, v, 0)));
    expected.andNot(bits(selection.members.toArray()));
    assertEquals(expected, bits(selection.workingSet.toArray()));
  }

  private static boolean checkEviction(Selection selection, Eviction eviction) {
    int victim = eviction.choose();
    BitSet before = bits(selection.members.toArray());
    boolean possible =
        victim != Eviction.NONE
            && Arrays.stream(selection.cover.rowsOf(victim))
                .allMatch(row -> selection.cover.rowSize(row) > 1);
    assertEquals(possible, eviction.perform(victim));
    if (possible) {
      assertFalse(selection.members.contains(victim));
    } else {
      assertEquals(before, bits(selection.members.toArray()));
      assertEquals(0, selection.workingSet.size());
    }
    return possible;
  }

  private static void assertConsistent(Selection selection) {
    Cover cover = selection.cover;
    BitSet members = bits(selection.members.toArray());
    int[] count = new int[cover.rowCount()];
    members.stream().flatMap(v -> Arrays.stream(cover.rowsOf(v))).forEach(row -> count[row]++);
    for (int row = 0; row < count.length; row++) {
      assertTrue(count[row] > 0, "valid");
      assertEquals(count[row], selection.count(row));
    }
    int[] k = new int[cover.columnCount()];
    for (int member : selection.members.toArray()) {
      int[] privateRows = Arrays.stream(cover.rowsOf(member)).filter(r -> count[r] == 1).toArray();
      assertTrue(privateRows.length > 0, "minimal");
      assertTree(selection, member, privateRows);
      common(selection, member, 0).stream().filter(u -> u != member).forEach(u -> k[u]++);
    }
    assertSampler(selection.sampler, k);
    assertFalse(members.intersects(bits(selection.workingSet.toArray())));
  }

  private static void assertTree(Selection selection, int member, int[] privateRows) {
    IntersectionTrees trees = selection.trees;
    int[] rows = IntStream.range(0, trees.size(member)).map(i -> trees.row(member, i)).toArray();
    assertArrayEquals(privateRows, Arrays.stream(rows).sorted().toArray());
    for (int slot = 0; slot < rows.length; slot++) {
      int row = rows[slot];
      assertTrue(selection.isPrivate(row, member));
      assertArrayEquals(
          common(selection, member, slot).stream().toArray(),
          IntStream.range(0, trees.listSize(row)).map(i -> trees.listed(row, i)).toArray());
    }
  }

  /** The columns that lie in all rows of a subtree, read from the cover and not from the lists. */
  private static BitSet common(Selection selection, int member, int slot) {
    BitSet common = bits(selection.cover.columnsOf(selection.trees.row(member, slot)));
    for (int child = 2 * slot + 1; child <= 2 * slot + 2; child++) {
      if (child < selection.trees.size(member)) {
        common.and(common(selection, member, child));
      }
    }
    return common;
  }

  private static void assertSampler(Sampler sampler, int[] k) {
    int[] tickets = new int[k.length];
    for (long ticket = 0; ticket < sampler.totalWeight(); ticket++) {
      tickets[sampler.holderOf(ticket)]++;
    }
    for (int column = 0; column < k.length; column++) {
      assertEquals(k[column], sampler.k(column));
      assertEquals(k[column] == 0 ? 0 : 1 << Math.min(k[column], 5), tickets[column]);
    }
  }

  private static BitSet bits(int[] columns) {
    BitSet bits = new BitSet();
    Arrays.stream(columns).forEach(bits::set);
    return bits;
  }
}
