package org.domset.reduce.engine;

import it.unimi.dsi.fastutil.ints.AbstractIntSet;
import it.unimi.dsi.fastutil.ints.IntIterator;
import java.util.BitSet;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.stream.IntStream;
import org.domset.reduce.Lifting;
import org.domset.reduce.RuleException;

/** A bit set in the shape that liftings are written for. */
public final class DenseIntSet extends AbstractIntSet {
  private final BitSet bits;
  private final int vertexCount;

  public DenseIntSet(int vertexCount) {
    this.bits = new BitSet(vertexCount);
    this.vertexCount = vertexCount;
  }

  /** Runs liftings on this set, the last one first, and lists its members in rising order. */
  public IntStream liftedBy(List<Lifting> liftings) {
    for (int i = liftings.size() - 1; i >= 0; i--) {
      liftings.get(i).lift(this);
    }
    return bits.stream();
  }

  @Override
  public boolean contains(int vertex) {
    return vertex >= 0 && bits.get(vertex);
  }

  @Override
  public boolean add(int vertex) {
    if (vertex < 0 || vertex >= vertexCount) {
      throw new RuleException(
          "A lifting added " + vertex + ". Vertices are the indices 0.." + (vertexCount - 1) + ".");
    }
    boolean absent = !bits.get(vertex);
    bits.set(vertex);
    return absent;
  }

  @Override
  public boolean remove(int vertex) {
    boolean present = contains(vertex);
    if (present) {
      bits.clear(vertex);
    }
    return present;
  }

  @Override
  public int size() {
    return bits.cardinality();
  }

  @Override
  public IntIterator iterator() {
    return new IntIterator() {
      private int last = -1;

      @Override
      public boolean hasNext() {
        return bits.nextSetBit(last + 1) >= 0;
      }

      @Override
      public int nextInt() {
        if (!hasNext()) {
          throw new NoSuchElementException();
        }
        last = bits.nextSetBit(last + 1);
        return last;
      }

      @Override
      public void remove() {
        bits.clear(last);
      }
    };
  }
}
