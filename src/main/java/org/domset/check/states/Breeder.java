package org.domset.check.states;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.domset.check.states.Sketch.Kind;

/**
 * Makes new states by small changes to those on which a rule acted. A rule that is wrong at all is
 * mostly wrong next to where it is right: at a tie, or with one more of the things that it counts.
 *
 * <p>It keeps a few states for each kind of effect, and picks among the kinds evenly. So a rare
 * case of the rule gets as much attention as its commonest.
 */
public final class Breeder {
  private static final int MOST_VERTICES = 48;
  private static final int STATES_OF_A_KIND = 4;

  private final Random random;
  private final Int2IntOpenHashMap places = new Int2IntOpenHashMap();
  private final List<List<Sketch>> kinds = new ArrayList<>();

  public Breeder(Random random) {
    this.random = random;
  }

  /** Keeps a state on which the rule acted. Equal numbers stand for effects of the same kind. */
  public void keep(Placed state, int effect) {
    if (state.size() > MOST_VERTICES || state.sketch.choices() > RandomStates.SMALL) {
      return;
    }
    if (!places.containsKey(effect)) {
      places.put(effect, kinds.size());
      kinds.add(new ArrayList<>());
    }
    List<Sketch> alike = kinds.get(places.get(effect));
    if (alike.size() < STATES_OF_A_KIND) {
      alike.add(state.sketch);
    } else {
      alike.set(random.nextInt(STATES_OF_A_KIND), state.sketch);
    }
  }

  public boolean isEmpty() {
    return kinds.isEmpty();
  }

  /** A kept state after one to three changes. */
  public Sketch next() {
    List<Sketch> one = kinds.get(random.nextInt(kinds.size()));
    List<Sketch> other = kinds.get(random.nextInt(kinds.size()));
    Sketch first = one.get(random.nextInt(one.size()));
    Sketch second = other.get(random.nextInt(other.size()));
    Sketch state = (first.size() <= second.size() ? first : second).copy();
    for (int changes = random.nextInt(1, 4); changes > 0; changes--) {
      change(state, random.nextInt(state.size()));
    }
    return random.nextInt(3) == 0 ? state.shuffled(random) : state;
  }

  private void change(Sketch state, int v) {
    int neighbour = anyOf(state.neighbours(v), v);
    int stranger = anyOf(state.vertices(u -> state.wouldMatter(u, v)), v);
    int alike = anyOf(state.vertices(u -> state.kind(u) == state.kind(v)), v);
    switch (random.nextInt(12)) {
      case 0 -> state.cut(v, neighbour);
      case 1 -> state.join(v, stranger);
      case 2 -> state.cut(v, neighbour).join(v, stranger);
      case 3 -> state.classify(v, Kind.ALL.get(random.nextInt(Kind.ALL.size())));
      case 4 -> state.isolate(v);
      case 5 -> state.merge(v, alike);
      case 6 -> state.add(state.kind(neighbour), v);
      case 7, 8 -> state.add(state.kind(neighbour), v, alike);
      case 9 -> {
        int first = state.cut(v, neighbour).add(state.kind(neighbour), v);
        state.add(state.kind(v), first, neighbour);
      }
      default -> repeat(state, v);
    }
  }

  /** Copies a few connected vertices with all their edges: one more leaf, petal, twin or row. */
  private void repeat(Sketch state, int start) {
    IntArrayList part = IntArrayList.of(start);
    for (int tries = random.nextInt(5); tries > 0; tries--) {
      int next = anyOf(state.neighbours(part.getInt(random.nextInt(part.size()))), start);
      if (!part.contains(next)) {
        part.add(next);
      }
    }
    Sketch before = state.copy();
    part.forEach((int v) -> state.add(state.kind(v)));
    for (int i = 0; i < part.size(); i++) {
      for (int u : before.neighbours(part.getInt(i))) {
        state.join(before.size() + i, part.contains(u) ? before.size() + part.indexOf(u) : u);
      }
    }
  }

  private int anyOf(int[] vertices, int otherwise) {
    return vertices.length == 0 ? otherwise : vertices[random.nextInt(vertices.length)];
  }
}
