package org.domset.solve.paper;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.domset.cover.Cover;

/**
 * The moves of {@link LocalSearchSolver} one at a time, with results that can be shown. It runs the
 * solver's own code, but copies the set at every move, so it suits small covers.
 */
public final class SearchStepper {
  private final Selection selection;
  private final Swap swap;
  private final Eviction eviction;

  /**
   * What one move did. All lists hold columns and are sorted.
   *
   * @param added who entered the set
   * @param removed who left it
   * @param before the set before the move
   * @param after the set after the move
   */
  public record Move(
      List<Integer> added, List<Integer> removed, List<Integer> before, List<Integer> after) {}

  /**
   * One entry of an intersection tree.
   *
   * @param row a row that only the tree's member hits
   * @param columns the columns of that row
   * @param list those of them that are in the lists of all children too
   * @param children none, one or two entries
   */
  public record Entry(int row, List<Integer> columns, List<Integer> list, List<Entry> children) {}

  private SearchStepper(Cover cover, int[] start, SplittableRandom random) {
    selection = new Selection(cover, start);
    swap = new Swap(selection, random);
    eviction = new Eviction(selection, random);
  }

  /** Starts from columns that hit every row. Those that are not needed are dropped first. */
  public static SearchStepper of(Cover cover, int[] start, long seed) {
    Arrays.stream(start).forEach(column -> requireColumn(cover, column));
    if (!cover.isCoveredBy(start)) {
      throw new IllegalArgumentException(
          "The start set " + Arrays.toString(start) + " misses a row. Add columns to it.");
    }
    int[] distinct = Arrays.stream(start).distinct().toArray();
    return new SearchStepper(cover, distinct, new SplittableRandom(seed));
  }

  /** The current set, sorted. */
  public List<Integer> set() {
    return Arrays.stream(selection.members.toArray()).sorted().boxed().toList();
  }

  /** How many members a column could replace, each taken alone. It is 0 for a member. */
  public int k(int column) {
    requireColumn(selection.cover, column);
    return selection.sampler.k(column);
  }

  /** The root of a member's tree. Its list is the member and all columns that can replace it. */
  public Entry tree(int member) {
    requireMember(member);
    return entry(member, 0);
  }

  /** Makes the swap that the search draws next; empty if the draw yields no column. */
  public Optional<Move> swap() {
    int column = swap.choose();
    return column == Swap.NONE ? Optional.empty() : Optional.of(swap(column));
  }

  /** Swaps in a column, whose {@link #k} must be at least 1. */
  public Move swap(int column) {
    if (k(column) == 0) {
      throw new IllegalArgumentException(
          "Column " + column + " can replace no member. Choose a column whose k is at least 1.");
    }
    List<Integer> before = set();
    swap.perform(column);
    return moveFrom(before);
  }

  /** Makes the eviction that the search draws next; empty if it leaves the set unchanged. */
  public Optional<Move> evict() {
    return selection.members.size() == 0 ? Optional.empty() : tryToEvict(eviction.choose());
  }

  /** Evicts a member; empty if it is the only column of some row. */
  public Optional<Move> evict(int member) {
    requireMember(member);
    return tryToEvict(member);
  }

  private Optional<Move> tryToEvict(int victim) {
    List<Integer> before = set();
    return eviction.perform(victim) ? Optional.of(moveFrom(before)) : Optional.empty();
  }

  private Move moveFrom(List<Integer> before) {
    List<Integer> after = set();
    return new Move(without(after, before), without(before, after), before, after);
  }

  private Entry entry(int member, int slot) {
    IntersectionTrees trees = selection.trees;
    List<Entry> children = new ArrayList<>();
    for (int child = 2 * slot + 1; child <= 2 * slot + 2 && child < trees.size(member); child++) {
      children.add(entry(member, child));
    }
    int row = trees.row(member, slot);
    return new Entry(
        row,
        Arrays.stream(selection.cover.columnsOf(row)).boxed().toList(),
        IntStream.range(0, trees.listSize(row)).mapToObj(i -> trees.listed(row, i)).toList(),
        List.copyOf(children));
  }

  private void requireMember(int column) {
    requireColumn(selection.cover, column);
    if (!selection.members.contains(column)) {
      throw new IllegalArgumentException(
          "Column " + column + " is not in the set. Choose one of " + set() + ".");
    }
  }

  private static void requireColumn(Cover cover, int column) {
    if (column < 0 || column >= cover.columnCount()) {
      throw new IllegalArgumentException(
          "There is no column " + column + ". Use 0.." + (cover.columnCount() - 1) + ".");
    }
  }

  private static List<Integer> without(List<Integer> columns, List<Integer> others) {
    return columns.stream().filter(column -> !others.contains(column)).toList();
  }
}
