package org.domset.solve.exact.tables;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.longs.LongArrays;
import java.util.Arrays;
import org.domset.run.Run;

/**
 * Drops each candidate that another one makes needless: one that costs no more and hits all its
 * rows, or a cheaper one that {@link Repairs} can mend.
 *
 * <p>Candidates are taken by rising cost and then by falling bit count, and compared with those
 * kept so far. These are stored in blocks of 64 of about one cost, with one word for each row. Of a
 * candidate's rows, seven rare ones that share no column serve as <em>probes</em>. A state that
 * saves the cost of s columns may miss at most s of them, and a few adders test that for a whole
 * block.
 */
final class Pruner {
  private static final int PROBES = 7;
  private static final int SAMPLES = 32;

  /** The row that every state hits; it stands in for a missing probe. */
  private static final int ALWAYS = Long.SIZE;

  private final Repairs repairs;
  private final boolean hasCosts;

  /** The costs within a block differ by less than this. */
  private final long spread;

  /** At place k, the least cost of hitting k + 1 of the probes. */
  private final long[] fines = new long[PROBES];

  private final Ranking ranking = new Ranking();
  private final IntArrayList kept = new IntArrayList();
  private final int[] probes = new int[PROBES];

  /** The rows in classes, from those that few states hit to all. */
  private final long[] byRarity = {-1, -1, -1, -1};

  /** For each row and block, the states that hit it. */
  private final long[][] hitBy = new long[ALWAYS + 1][4];

  private long[] masks = new long[4 * Long.SIZE];
  private long[] costs = new long[4 * Long.SIZE];
  private long[] blockCost = new long[4];
  private int[] order = new int[64];
  private long[] keys = new long[64];
  private int blocks;
  private int width;
  private int lastUseful;
  private long work;

  Pruner(Repairs repairs, Money money) {
    hasCosts = money.hasCosts;
    spread = Math.max(1, money.usual / money.unit / 2);
    this.repairs = repairs;
  }

  /** The indices of the candidates that stay, by rising cost. Incomplete if the run has ended. */
  IntArrayList prune(Candidates candidates, int rows, Run run) {
    kept.clear();
    blocks = 0;
    width = rows;
    sort(candidates);
    if (candidates.size() > 4 * SAMPLES) {
      classifyRows(candidates);
    }
    for (int i = 0; i < candidates.size() && run.tick(work >> 7); i++) {
      work = (work & 127) + 8;
      long mask = candidates.masks[order[i]];
      long cost = candidates.costs[order[i]];
      if (i == 0 || !isNeedless(mask, cost)) {
        kept.add(order[i]);
        keep(mask, cost);
      }
    }
    return kept;
  }

  private void sort(Candidates candidates) {
    int size = candidates.size();
    order = IntArrays.grow(order, size, 0);
    keys = LongArrays.grow(keys, size, 0);
    long least = Long.MAX_VALUE;
    for (int i = 0; i < size; i++) {
      least = Math.min(least, candidates.costs[i]);
    }
    for (int i = 0; i < size; i++) {
      order[i] = i;
      keys[i] =
          (candidates.costs[i] - least) * (width + 1) + width - Long.bitCount(candidates.masks[i]);
    }
    ranking.sort(order, size, keys);
  }

  private void classifyRows(Candidates candidates) {
    Arrays.fill(byRarity, 0);
    for (int row = 0; row < width; row++) {
      int hits = 0;
      for (int i = 0; i < SAMPLES; i++) {
        hits += (int) (candidates.masks[order[i * (candidates.size() / SAMPLES)]] >>> row) & 1;
      }
      byRarity[Math.min(2, hits * 5 / SAMPLES)] |= 1L << row;
    }
    byRarity[3] = -1;
  }

  private boolean isNeedless(long mask, long cost) {
    if (serves(lastUseful, mask, cost)) {
      return true;
    }
    chooseProbes(mask);
    for (int block = blocks - 1; block >= 0; block--) {
      work += 2;
      for (long near = near(block, missesFor(cost - blockCost[block]));
          near != 0;
          near &= near - 1) {
        int state = (block << 6) + Long.numberOfTrailingZeros(near);
        if (serves(state, mask, cost)) {
          lastUseful = state;
          return true;
        }
      }
    }
    return false;
  }

  private boolean serves(int state, long mask, long cost) {
    work++;
    long missing = mask & ~masks[state];
    long saving = cost - costs[state];
    return repairs.mayMend(missing, saving) && repairs.mends(missing, saving);
  }

  private void chooseProbes(long mask) {
    int count = 0;
    long free = mask;
    for (long rows : byRarity) {
      while (count < PROBES && (free & rows) != 0) {
        probes[count] = Long.numberOfTrailingZeros(free & rows);
        free &= ~repairs.reach(probes[count++]);
      }
    }
    while (count < PROBES) {
      probes[count++] = ALWAYS;
    }
    if (hasCosts) {
      addUpFines();
    }
  }

  private void addUpFines() {
    for (int i = 0; i < PROBES; i++) {
      long fine = probes[i] == ALWAYS ? Integer.MAX_VALUE : repairs.cheapest(probes[i]);
      int at = i;
      for (; at > 0 && fines[at - 1] > fine; at--) {
        fines[at] = fines[at - 1];
      }
      fines[at] = fine;
    }
    for (int i = 1; i < PROBES; i++) {
      fines[i] += fines[i - 1];
    }
  }

  /** How many probes a state may miss that saves so much. From 4 on, it does not matter. */
  private int missesFor(long saving) {
    if (!hasCosts) {
      return (int) saving;
    }
    long misses = 0;
    for (int i = 0; i < 4; i++) {
      misses += (fines[i] - saving - 1) >>> 63;
    }
    return (int) misses;
  }

  /** The states of a block that miss at most so many probes; above 3 it does not tell. */
  private long near(int block, int misses) {
    long a = hitBy[probes[0]][block];
    long b = hitBy[probes[1]][block];
    long c = hitBy[probes[2]][block];
    long d = hitBy[probes[3]][block];
    long e = hitBy[probes[4]][block];
    long f = hitBy[probes[5]][block];
    long g = hitBy[probes[6]][block];
    long firstTwo = majority(a, b, c);
    long secondTwo = majority(d, e, f);
    long thirdTwo = majority(a ^ b ^ c, d ^ e ^ f, g);
    long ones = a ^ b ^ c ^ d ^ e ^ f ^ g;
    long twos = firstTwo ^ secondTwo ^ thirdTwo;
    long fours = majority(firstTwo, secondTwo, thirdTwo);
    return switch (misses) {
      case 0 -> fours & twos & ones;
      case 1 -> fours & twos;
      case 2 -> fours & (twos | ones);
      case 3 -> fours;
      default -> hitBy[ALWAYS][block];
    };
  }

  private static long majority(long a, long b, long c) {
    return (a & b) | (c & (a ^ b));
  }

  private void keep(long mask, long cost) {
    if (blocks == 0 || cost - blockCost[blocks - 1] >= spread || hitBy[ALWAYS][blocks - 1] == -1) {
      openBlock(cost);
    }
    int block = blocks - 1;
    int place = Long.bitCount(hitBy[ALWAYS][block]);
    lastUseful = (block << 6) + place;
    masks[lastUseful] = mask;
    costs[lastUseful] = cost;
    hitBy[ALWAYS][block] |= 1L << place;
    for (long left = mask; left != 0; left &= left - 1) {
      hitBy[Long.numberOfTrailingZeros(left)][block] |= 1L << place;
    }
  }

  private void openBlock(long cost) {
    if (blocks == blockCost.length) {
      blockCost = Arrays.copyOf(blockCost, 2 * blocks);
      masks = Arrays.copyOf(masks, 2 * blocks * Long.SIZE);
      costs = Arrays.copyOf(costs, masks.length);
      Arrays.setAll(hitBy, row -> Arrays.copyOf(hitBy[row], 2 * blocks));
    }
    for (int row = 0; row < width; row++) {
      hitBy[row][blocks] = 0;
    }
    hitBy[ALWAYS][blocks] = 0;
    blockCost[blocks++] = cost;
  }
}
