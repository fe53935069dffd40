package org.domset.io.kernel;

import it.unimi.dsi.fastutil.booleans.BooleanArrayList;
import it.unimi.dsi.fastutil.ints.Int2BooleanMap;
import it.unimi.dsi.fastutil.ints.Int2BooleanOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntLinkedOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.AbstractSet;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumSet;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.domset.reduce.Lifting;
import org.domset.reduce.chain.Cases.Case;
import org.jspecify.annotations.Nullable;

/**
 * Turns the code of a lifting into cases, by running it on a set that makes up its answers.
 *
 * <p>The answers form a decision tree, which is walked with "yes" first. Each leaf is a case. It
 * names only the members that were answered with "yes", since an earlier case takes each set in
 * which a "no" is wrong. The time is that of at most eight runs for each case.
 *
 * <p>{@code add} and {@code remove} also answer whether a member was there, but few liftings
 * listen, and forking at each would give a long path 2ⁿ cases. So they fork only if other answers
 * are seen to change what the lifting does. Should that be overlooked, verifying the lifted set
 * shows it.
 */
final class Probe extends AbstractSet<Integer> {
  static final int MOST_CASES = 10_000;

  private static final int MOST_CALLS = 1 << 26;

  /** Any two of this many changes in a row are tried with all four pairs of answers. */
  private static final int CHANGES_TOLD_APART = 8;

  private enum Call {
    CONTAINS,
    REMOVE,
    ADD
  }

  /** The lifting cannot be written as cases. The message says what it does instead. */
  static final class Opaque extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Opaque(String why) {
      super(why);
    }
  }

  private final int universe;
  private final Set<Call> forking;

  /** The answers at the forks, from the root. Beyond its end they are "yes". */
  private final BooleanArrayList path;

  /** Says how the changes that do not fork are answered; see {@link #madeUp}. */
  private final int pattern;

  private final Int2BooleanMap known = new Int2BooleanOpenHashMap();
  private final IntArrayList held = new IntArrayList();
  private final IntSet changed = new IntLinkedOpenHashSet();
  private final IntArrayList calls = new IntArrayList();
  private int forks;
  private int madeUp;
  private @Nullable Opaque refusal;

  private Probe(int universe, Set<Call> forking, BooleanArrayList path, int pattern) {
    this.universe = universe;
    this.forking = forking;
    this.path = path;
    this.pattern = pattern;
  }

  /**
   * The cases that do what a lifting does to a set of indices below {@code universe}.
   *
   * @throws Opaque if there are none, or too many
   */
  static List<Case> cases(Lifting lifting, int universe) {
    for (Call last : Call.values()) {
      Optional<List<Case>> cases = walk(lifting, universe, EnumSet.range(Call.CONTAINS, last));
      if (cases.isPresent()) {
        return cases.get();
      }
    }
    throw new Opaque("does not always do the same to the same set");
  }

  /** Empty if the lifting depends on more than the answers to the calls that fork. */
  private static Optional<List<Case>> walk(Lifting lifting, int universe, Set<Call> forking) {
    List<Case> cases = new ArrayList<>();
    BooleanArrayList path = new BooleanArrayList();
    while (cases.size() < MOST_CASES) {
      Probe leaf = new Probe(universe, forking, path, 0).run(lifting);
      int changes = Math.min(leaf.madeUp, CHANGES_TOLD_APART);
      for (int pattern = 1; pattern < 2 || 1 << (pattern / 2 - 1) < changes; pattern++) {
        if (!new Probe(universe, forking, path, pattern).run(lifting).calls.equals(leaf.calls)) {
          return Optional.empty();
        }
      }
      cases.add(leaf.toCase());
      int lastYes = path.lastIndexOf(true);
      if (lastYes < 0) {
        return Optional.of(cases);
      }
      path.size(lastYes);
      path.add(false);
    }
    throw new Opaque("has more than " + MOST_CASES + " cases");
  }

  private Probe run(Lifting lifting) {
    try {
      lifting.lift(this);
    } catch (RuntimeException | AssertionError e) {
      // A lifting may fail on a set that is no solution. That case does nothing.
      changed.clear();
      calls.add(-1);
    }
    if (refusal != null) {
      throw refusal;
    }
    return this;
  }

  private Case toCase() {
    return new Case(
        held.toIntArray(),
        changed.intStream().filter(id -> !known.get(id)).toArray(),
        changed.intStream().filter(known::get).toArray());
  }

  /** Whether the set holds an id when this call is made. */
  @SuppressWarnings("EnumOrdinal") // only compared within one process
  private boolean answer(Call call, int id) {
    if (calls.size() >= 2 * MOST_CALLS) {
      throw refuse("does not come to an end on every set");
    }
    calls.add(call.ordinal());
    calls.add(id);
    boolean there = known.containsKey(id) ? known.get(id) : unknown(call, id);
    known.put(id, call == Call.CONTAINS ? there : call == Call.ADD);
    if (call != Call.CONTAINS) {
      changed.add(id);
    }
    return there;
  }

  private boolean unknown(Call call, int id) {
    if (!forking.contains(call)) {
      return madeUp();
    } else if (forks >= MOST_CASES) {
      throw refuse("has more than " + MOST_CASES + " cases");
    } else if (forks == path.size()) {
      path.add(true);
    }
    boolean there = path.getBoolean(forks++);
    if (there) {
      held.add(id);
    }
    return there;
  }

  /** Patterns 0 and 1 are all "no" and all "yes". Each later two follow one bit of the count. */
  private boolean madeUp() {
    int bit = pattern < 2 ? 0 : madeUp >> (pattern / 2 - 1);
    madeUp++;
    return (bit + pattern) % 2 == 1;
  }

  private boolean exists(int id) {
    return id >= 0 && id < universe;
  }

  /** Remembers the refusal, since the lifting might catch it. */
  private Opaque refuse(String why) {
    refusal = new Opaque(why);
    return refusal;
  }

  @Override
  public boolean contains(@Nullable Object member) {
    return member instanceof Integer id && exists(id) && answer(Call.CONTAINS, id);
  }

  @Override
  public boolean remove(@Nullable Object member) {
    return member instanceof Integer id && exists(id) && answer(Call.REMOVE, id);
  }

  @Override
  public boolean add(Integer id) {
    if (!exists(id)) {
      throw new IllegalArgumentException("A lifting added " + id + ".");
    }
    return !answer(Call.ADD, id);
  }

  @Override
  public boolean removeAll(Collection<?> members) {
    boolean any = false;
    for (Object member : members) {
      any |= remove(member);
    }
    return any;
  }

  @Override
  public Iterator<Integer> iterator() {
    throw refuse("goes through the whole set");
  }

  @Override
  public int size() {
    throw refuse("asks for the size of the set");
  }
}
