package org.domset.solve;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import org.domset.cover.Completion;
import org.domset.cover.Cover;
import org.domset.cover.FirstFit;
import org.domset.cover.Flags;
import org.domset.cover.Part;
import org.domset.cover.bounds.LowerBounds;
import org.domset.run.Internal;
import org.jspecify.annotations.Nullable;

/**
 * A cover with the best set and the best lower bound known for it. The set is valid from the start,
 * and every set offered is checked.
 *
 * <p>{@link #components} splits it into incumbents that can be improved one by one; what they gain
 * shows here at once. All methods are thread-safe.
 *
 * <p>Sets are compared by their cost, and bounds are on that. Without costs it is the size.
 *
 * <p>Each bound has a source. One that nobody has vouched for is a <em>claim</em>, and so is each
 * later one, as it may build on the first.
 */
public final class Incumbent {

  /** From this many entries on, sorting the rows for a packing keeps the solver waiting. */
  private static final int HUGE = 1_000_000;

  private final Cover cover;

  /** The incumbent that this one is a component of, or else itself. */
  private final Incumbent whole;

  private final Object lock;
  private final int dearest;

  private int[] best;
  private volatile int size;
  private volatile long cost;
  private volatile long bound;
  private String method = "first fit";
  private volatile String boundSource = "row packing";
  private long boundBeforeClaims;
  private OptionalInt width = OptionalInt.empty();
  private double seconds;
  private List<Part> parts = List.of();
  private @Nullable List<Incumbent> components;
  private long sumOfBounds;
  private volatile boolean hasClaims;
  private final AtomicInteger vouchers = new AtomicInteger();

  private Incumbent(Cover cover, int[] start, @Nullable Incumbent whole) {
    this.cover = cover;
    this.whole = whole == null ? this : whole;
    this.lock = whole == null ? new Object() : whole.lock;
    this.best = start;
    this.size = start.length;
    this.cost = cover.costOf(start);
    this.dearest = cover.dearest();
    this.bound =
        cover.entryCount() < HUGE
            ? LowerBounds.ofCost(cover)
            : new FirstFit(cover, new BitSet(), new BitSet()).bound();
    this.boundBeforeClaims = bound;
  }

  /** Starts from the given columns, if any, completed to a valid set, and from a packing bound. */
  public static Incumbent of(Cover cover, int... start) {
    return new Incumbent(cover, Completion.complete(cover, start), null);
  }

  /** The problem. */
  public Cover cover() {
    return cover;
  }

  /** The size of the best set. */
  public int size() {
    return size;
  }

  /** A size below which no set exists. */
  public int lowerBound() {
    return sizeFor(bound);
  }

  /** The cost of the best set. */
  public long cost() {
    return cost;
  }

  /** A cost below which no set exists. */
  public long costBound() {
    return bound;
  }

  /** Whether the best set is proved to be a cheapest one. */
  public boolean isOptimal() {
    return cost == bound;
  }

  /** The mean cost of a column of the best set, and at least 1. It is the scale of a gap. */
  @Internal
  public double usualCost() {
    return Math.max(1, (double) cost / Math.max(1, size));
  }

  /** How far the best set lies above the bound, in columns of the usual cost. */
  @Internal
  public double gap() {
    return (cost - bound) / usualCost();
  }

  /** A copy of the best set, in no particular order. */
  public int[] columns() {
    synchronized (lock) {
      if (components == null) {
        return best.clone();
      }
      int[] columns = new int[size];
      int count = 0;
      for (int i = 0; i < parts.size(); i++) {
        for (int column : components.get(i).best) {
          columns[count++] = parts.get(i).originals()[column];
        }
      }
      return columns;
    }
  }

  /**
   * Keeps a copy of a set if it is no dearer than the best; after a split, each component decides
   * for itself. It takes time linear in the cover, so a search offers at intervals.
   *
   * @param columns distinct columns that hit every row
   * @param method who found them, for the table of components
   * @return whether the best cost fell
   * @throws IllegalStateException if the set misses a row or is cheaper than the bound
   */
  public boolean offer(int[] columns, String method) {
    if (!cover.isCoveredBy(columns)) {
      throw new IllegalStateException(method + " offered a set that misses a row of the " + cover);
    }
    synchronized (lock) {
      long before = cost;
      if (components == null) {
        adopt(columns.clone(), method);
      } else {
        boolean[] member = Flags.of(cover.columnCount(), columns);
        for (int i = 0; i < parts.size(); i++) {
          components.get(i).adopt(restrict(member, parts.get(i)), method);
        }
      }
      requireConsistent(boundSource, bound, cost);
      whole.settleComponents(method);
      return cost < before;
    }
  }

  /**
   * Records that no set is smaller than a bound. A weaker bound than the known one is ignored.
   *
   * @throws IllegalStateException if a smaller set is known
   */
  public void raiseLowerBound(int bound, String method) {
    long cheapest = cover.hasCosts() ? IntStream.of(cover.costs()).min().orElse(0) : 1;
    raiseCostBound(bound * cheapest, method);
  }

  /**
   * The same for a cost below which no set exists.
   *
   * @throws IllegalStateException if a cheaper set is known
   */
  public void raiseCostBound(long least, String method) {
    synchronized (lock) {
      requireConsistent(method, least, cost);
      if (least > bound && whole.vouchers.get() == 0 && !whole.hasClaims) {
        whole.boundBeforeClaims = whole.bound;
        whole.split().forEach(component -> component.boundBeforeClaims = component.bound);
        whole.hasClaims = true;
      }
      raise(least, method);
    }
  }

  /** Does work whose bounds count as proved, unless a claim came before. */
  @Internal
  public void vouchFor(Runnable work) {
    whole.vouchers.incrementAndGet();
    try {
      work.run();
    } finally {
      whole.vouchers.decrementAndGet();
    }
  }

  /** The best bound on the cost that rests on no claim. */
  @Internal
  public long provedBound() {
    long latest = bound; // read first, as a claim is flagged before it counts
    return whole.hasClaims ? boundBeforeClaims : latest;
  }

  /** Who last raised the lower bound. */
  @Internal
  public String boundSource() {
    return boundSource;
  }

  /**
   * The connected components, renumbered in breadth-first order. Every call returns the same
   * objects, and a component returns itself.
   */
  public List<Incumbent> components() {
    if (isComponent()) {
      return List.of(this);
    }
    synchronized (lock) {
      if (components != null) {
        return components;
      }
    }
    List<Part> split = Part.split(cover); // the slow part, kept outside the lock
    synchronized (lock) {
      return components != null ? components : distribute(split);
    }
  }

  /** Records the width of an elimination order, for the table of components. */
  public void recordWidth(int width) {
    synchronized (lock) {
      this.width = OptionalInt.of(Math.min(width, this.width.orElse(width)));
    }
  }

  /** Adds to the time spent on this component, for the table of components. */
  public void recordSeconds(double seconds) {
    synchronized (lock) {
      this.seconds += seconds;
    }
  }

  /** One report for each component; or a single one, if the solver took the cover as a whole. */
  public List<ComponentReport> reports() {
    return reports(Incumbent::costBound);
  }

  /** The same with the bounds that a function reads. */
  @Internal
  public List<ComponentReport> reports(ToLongFunction<Incumbent> reading) {
    synchronized (lock) {
      List<Incumbent> all = components == null && cover.rowCount() > 0 ? List.of(this) : split();
      return all.stream().map(part -> part.report(reading.applyAsLong(part))).toList();
    }
  }

  private List<Incumbent> split() {
    return components == null ? List.of() : components;
  }

  private void raise(long least, String source) {
    if (least <= bound) {
      return;
    }
    if (isComponent()) {
      whole.sumOfBounds += least - bound;
      whole.bound = Math.max(whole.bound, whole.sumOfBounds);
    }
    bound = least;
    boundSource = source;
    whole.boundSource = source;
    method = isOptimal() ? source : method;
    if (split().size() == 1) {
      split().get(0).raise(least, source);
    }
    settleComponents(source);
  }

  /** A set that is optimal as a whole is so in each component, even if no bound there shows it. */
  private void settleComponents(String prover) {
    if (components != null && isOptimal() && sumOfBounds < cost) {
      components.forEach(component -> component.raise(component.cost, prover));
    }
  }

  private ComponentReport report(long least) {
    return new ComponentReport(
        cover.columnCount(),
        cover.rowCount(),
        width,
        method,
        seconds,
        sizeFor(least),
        size,
        least,
        cost);
  }

  /** How many columns it takes at least to cost so much. */
  private int sizeFor(long least) {
    return (int) ((least + dearest - 1) / dearest);
  }

  private List<Incumbent> distribute(List<Part> split) {
    boolean[] member = Flags.of(cover.columnCount(), best);
    List<Incumbent> list = new ArrayList<>(split.size());
    for (Part part : split) {
      Incumbent component = new Incumbent(part.cover(), restrict(member, part), this);
      component.method = method;
      component.boundSource = boundSource;
      if (isOptimal() || split.size() == 1) {
        component.bound = Math.max(component.bound, Math.min(bound, component.cost));
      }
      list.add(component);
    }
    size = list.stream().mapToInt(Incumbent::size).sum();
    cost = list.stream().mapToLong(Incumbent::cost).sum();
    sumOfBounds = list.stream().mapToLong(Incumbent::costBound).sum();
    bound = Math.max(bound, sumOfBounds);
    parts = split;
    components = List.copyOf(list);
    return components;
  }

  private void adopt(int[] columns, String finder) {
    long offered = cover.costOf(columns);
    requireConsistent(boundSource, bound, offered);
    if (offered > cost) {
      return;
    }
    if (offered < cost) {
      method = finder;
    }
    if (isComponent()) {
      whole.size = whole.size - size + columns.length;
      whole.cost = whole.cost - cost + offered;
    }
    best = columns;
    size = columns.length;
    cost = offered;
  }

  @SuppressWarnings("ReferenceEquality")
  private boolean isComponent() {
    return whole != this;
  }

  private static int[] restrict(boolean[] member, Part part) {
    boolean[] inPart = new boolean[part.originals().length];
    for (int column = 0; column < inPart.length; column++) {
      inPart[column] = member[part.originals()[column]];
    }
    return Flags.listed(inPart);
  }

  private void requireConsistent(String method, long least, long found) {
    if (least > found) {
      throw new IllegalStateException(
          "%s led to the lower bound %s beside a valid set of %s %s"
              .formatted(method, least, cover.hasCosts() ? "cost" : "size", found));
    }
  }
}
