package org.domset.solve.exact.bitset;

import java.util.Arrays;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import org.domset.cover.Cover;
import org.domset.run.Run;

/**
 * One thread's share of the question whether k columns hit every row; see {@link BitsetSearch}.
 *
 * <p>The <em>gain</em> of a column is the weight of the unhit rows that it hits. With a total
 * weight of u and k columns to go, the k best gains must add up to u; {@link RowWeights} makes that
 * hard. A node branches either on the columns in order of gain, for as long as that sum is reached,
 * or on the columns of one row, whichever is less work. A column that was tried is banned in the
 * later branches.
 *
 * <p>Most nodes are dead ends, and gains only fall. So a node first counts just those columns whose
 * gain at the parent was u/k or more, and is done if none still has that much.
 */
final class GainSearch {
  private static final int TICKET_DEPTH = 2;

  /** Up to this many branches by gain, a node is not worth preparing. */
  private static final int MOST_PLAIN_BRANCHES = 4;

  /** With more columns than this to go, weighing always pays, and with fewer never. */
  private static final int DEEP = 4;

  /** With just so many to go, it pays if such a node has this many grandchildren on average. */
  private static final int GRANDCHILDREN_TO_WEIGH = 150;

  /** If each of its children has this many, weights do not help and only slow the counting. */
  private static final int CHILDREN_TO_WEIGH_ALIKE = 25;

  /** Packing pays for a node that is deep or has more branches than this. */
  private static final int BRANCHES_TO_PACK = 30;

  /**
   * The steps of the search, each of which names the next. As a recursion, the compiler would merge
   * them into one method and spend four seconds on it.
   */
  @SuppressWarnings("ImmutableEnumChecker") // method references have no state
  private enum Step {
    DESCEND(GainSearch::descend),
    FINISH(GainSearch::finish),
    RANK(GainSearch::rank),
    PACK(GainSearch::pack),
    WEIGH(GainSearch::weigh),
    RERANK(GainSearch::rerank),
    CHOOSE_ROW(GainSearch::chooseRow);

    final Function<GainSearch, Step> action;

    Step(Function<GainSearch, Step> action) {
      this.action = action;
    }
  }

  private final int size;
  private final AtomicLong tickets;
  private final Run run;
  private final GainNode[] path;
  private final GainNode spare;
  private final RowWeights weights;
  private final int[] chosen;
  private final int[] counted;
  private final int[] positions;
  private final int[] buckets;

  /** How many nodes there were with each number of columns to go. */
  private final long[] visits;

  private int depth;

  /** The node to rank takes its columns from this one, and has counted those before the end. */
  private GainNode source;

  private int countedEnd;
  private int most;
  private long ticket;
  private long subtrees;
  private long work;
  private int found;

  /** A search for a set of at most {@code size} columns, which is at least 1. */
  GainSearch(Cover cover, int size, AtomicLong tickets, Run run) {
    this.size = size;
    this.tickets = tickets;
    this.run = run;
    spare = GainNode.whole(cover);
    source = spare;
    path = new GainNode[size + 1];
    Arrays.setAll(path, level -> new GainNode(cover));
    weights = new RowWeights(cover.rowCount(), cover.columnCount());
    chosen = new int[size];
    visits = new long[size + DEEP];
    counted = new int[cover.columnCount()];
    positions = new int[cover.columnCount()];
    buckets = new int[cover.rowCount() * GainNode.HEAVIEST + 3];
    ticket = tickets.getAndIncrement();
    work = 4L * cover.entryCount();
  }

  /** A set of at most the given size, if this share of the search has one. */
  Optional<int[]> search() {
    path[0].inherit(spare, -1);
    countAll(path[0]);
    Step step = Step.RANK;
    while (depth >= 0 && found == 0 && run.tick(work >> 9)) {
      work &= 511;
      step = step.action.apply(this);
    }
    return found > 0
        ? Optional.of(Arrays.stream(chosen, 0, found).distinct().toArray())
        : Optional.empty();
  }

  /** The ticket that was in hand when the run ended, or the largest long if all were done. */
  long unfinishedTicket() {
    return depth >= 0 ? ticket : Long.MAX_VALUE;
  }

  /** Goes down to the node's next child that is not a dead end, or else up. */
  private Step descend() {
    GainNode node = path[depth];
    GainNode child = path[depth + 1];
    int left = size - depth - 1;
    while (node.next < node.to && node.canReach(node.from, left + 1)) {
      int position = node.next++;
      if (node.row >= 0 && !node.holds(node.row, position)) {
        continue;
      }
      chosen[depth] = node.columns[position];
      child.inherit(node, position);
      node.ban(position);
      if (child.total == 0) {
        found = depth + 1;
        return Step.DESCEND;
      } else if (left > 0 && isMine() && canGoOn(node, child, left)) {
        depth++;
        return left == 2 ? Step.FINISH : Step.RANK;
      }
    }
    depth--;
    return Step.DESCEND;
  }

  /** Whether this thread is to search the child at hand; it draws a ticket when one is used up. */
  private boolean isMine() {
    if (depth + 1 != TICKET_DEPTH) {
      return true;
    }
    ticket = subtrees > ticket ? tickets.getAndIncrement() : ticket;
    return subtrees++ == ticket;
  }

  private boolean canGoOn(GainNode node, GainNode child, int left) {
    source = node;
    visits[left]++;
    countedEnd = node.endOfGains((child.total + left - 1) / left);
    most = child.count(node, node.from, countedEnd, counted);
    work += 32 + (countedEnd - node.from) * child.costOfCounting();
    return most * left >= child.total;
  }

  /** Seeks the last two columns, of which one must have half of the weight. */
  private Step finish() {
    GainNode node = path[depth];
    GainNode rest = path[depth + 1];
    for (int i = source.from; i < countedEnd && found == 0; i++) {
      if (2 * counted[i] >= node.total) {
        int end = source.endOfGains(node.total - counted[i]);
        int other = rest.findLast(node, source, i, end);
        work += 16 + end - source.from;
        chosen[depth] = source.columns[i];
        chosen[depth + 1] = source.columns[Math.max(other, 0)];
        found = other >= 0 ? depth + 2 : 0;
      }
    }
    depth--;
    return Step.DESCEND;
  }

  private void countAll(GainNode node) {
    source = spare;
    countedEnd = spare.to;
    most = node.count(spare, 0, countedEnd, counted);
  }

  private Step rank() {
    int branches = fill();
    if (branches <= MOST_PLAIN_BRANCHES) {
      return Step.DESCEND;
    }
    return size - depth >= DEEP || branches > BRANCHES_TO_PACK ? Step.PACK : Step.CHOOSE_ROW;
  }

  private Step pack() {
    work += 4L * path[depth].to * path[depth].words;
    path[depth].pack();
    int left = size - depth;
    // Above the tickets all threads must see the same tree, whatever each has visited.
    if (left > DEEP || depth < TICKET_DEPTH) {
      return Step.WEIGH;
    } else if (left < DEEP || visits[DEEP - 2] <= GRANDCHILDREN_TO_WEIGH * visits[DEEP]) {
      return Step.CHOOSE_ROW;
    } else if (visits[DEEP - 2] <= CHILDREN_TO_WEIGH_ALIKE * visits[DEEP - 1]) {
      return Step.WEIGH;
    }
    path[depth].weighAlike();
    return Step.RERANK;
  }

  private Step weigh() {
    GainNode node = path[depth];
    int rounds = weights.improve(node, size - depth);
    work += 3L * rounds * node.to * node.costOfCounting();
    return Step.RERANK;
  }

  /** Ranking reads from another node, so the columns make a detour through the spare one. */
  private Step rerank() {
    spare.copy(path[depth]);
    countAll(path[depth]);
    return fill() <= MOST_PLAIN_BRANCHES ? Step.DESCEND : Step.CHOOSE_ROW;
  }

  private Step chooseRow() {
    GainNode node = path[depth];
    work += 2L * node.to * node.words;
    node.row = node.shortestRow(node.branches(size - depth));
    return Step.DESCEND;
  }

  /** Gives the node those columns that can be part of a set, and counts its branches by gain. */
  private int fill() {
    GainNode node = path[depth];
    int left = size - depth;
    int useful = Math.max(1, node.total - (left - 1) * most);
    int last = Math.max(countedEnd, source.endOfGains(useful));
    node.count(source, countedEnd, last, counted);
    sort(node, source.from, last, useful);
    int others = 0;
    for (int i = 0; i < Math.min(left - 1, node.to); i++) {
      others += node.gains[i];
    }
    node.to = Math.max(Math.min(left - 1, node.to), node.endOfGains(node.total - others));
    node.next = 0;
    node.row = -1;
    int branches = node.branches(left);
    if (branches > 0) {
      node.fetch(source, positions);
    }
    work += (last - source.from) * (4 + node.costOfCounting() + node.words);
    return branches;
  }

  /** Sorts the counted columns by falling gain, and leaves out those below a useful gain. */
  private void sort(GainNode node, int start, int end, int useful) {
    int range = Math.max(0, most - useful + 1);
    Arrays.fill(buckets, 0, range + 2, 0);
    for (int i = start; i < end; i++) {
      buckets[Math.min(range, most - counted[i]) + 1]++;
    }
    for (int i = 1; i <= range; i++) {
      buckets[i] += buckets[i - 1];
    }
    node.from = 0;
    node.to = buckets[range];
    for (int i = start; i < end; i++) {
      int at = buckets[Math.min(range, most - counted[i])]++;
      positions[at] = i;
      node.gains[at] = counted[i];
    }
  }
}
