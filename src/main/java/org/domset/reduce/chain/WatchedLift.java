package org.domset.reduce.chain;

import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntLinkedOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.BitSet;
import java.util.Optional;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;

/** Lifts a set of the kernel, and tells which ids each lifting puts in or takes out. */
public final class WatchedLift {
  /** A set that knows what has changed, so that a lifting costs no more than its own work. */
  @SuppressWarnings("serial") // never stored
  private static final class WatchedSet extends BitSet {
    final IntSet flipped = new IntLinkedOpenHashSet();

    @Override
    public void set(int id) {
      note(id, true);
      super.set(id);
    }

    @Override
    public void clear(int id) {
      note(id, false);
      super.clear(id);
    }

    private void note(int id, boolean member) {
      if (get(id) != member && !flipped.remove(id)) {
        flipped.add(id);
      }
    }
  }

  private final Stage stage;
  private final WatchedSet set = new WatchedSet();

  /** For each id that a lifting has flipped, the step of the latest. */
  private final Int2IntMap lastStep = new Int2IntOpenHashMap();

  /** Begins with these columns of the kernel, and all that the rules selected. */
  public WatchedLift(Stage stage, int[] columns) {
    this.stage = stage;
    IntStream.of(columns).map(stage::original).forEach(set::set);
    IntStream.of(stage.selected()).forEach(set::set);
  }

  /** Applies all liftings. After each that changes the set, gives the flipped ids and its step. */
  public WatchedLift run(ObjIntConsumer<int[]> watcher) {
    for (int i = stage.repairs().size() - 1; i >= 0; i--) {
      Repair repair = stage.repairs().get(i);
      set.flipped.clear();
      repair.apply(set);
      if (!set.flipped.isEmpty()) {
        set.flipped.forEach((int id) -> lastStep.put(id, repair.step()));
        watcher.accept(set.flipped.toIntArray(), repair.step());
      }
    }
    return this;
  }

  public boolean holds(int id) {
    return set.get(id);
  }

  /** The ids in the set now. */
  public int[] members() {
    return set.stream().toArray();
  }

  /** A sentence on the last lifting that flipped an id, if any did. */
  public Optional<String> lastChange(int id) {
    if (!lastStep.containsKey(id)) {
      return Optional.empty();
    }
    int step = lastStep.get(id);
    String which =
        step == 0
            ? "a lifting"
            : "the lifting of step %d, %s,".formatted(step, stage.steps().get(step - 1).rule());
    return Optional.of("On the way back, " + which + (holds(id) ? " put it in." : " took it out."));
  }
}
