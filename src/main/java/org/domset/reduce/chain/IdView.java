package org.domset.reduce.chain;

import it.unimi.dsi.fastutil.ints.AbstractIntSet;
import it.unimi.dsi.fastutil.ints.IntIterator;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.BitSet;
import java.util.NoSuchElementException;
import java.util.stream.IntStream;
import org.domset.reduce.RuleException;

/** A set of ids as a lifting sees it: under the indices of the state that it was written for. */
final class IdView extends AbstractIntSet {
  private final BitSet bits;
  private final IntList ids;

  IdView(BitSet bits, IntList ids) {
    this.bits = bits;
    this.ids = ids;
  }

  @Override
  public boolean contains(int index) {
    return index >= 0 && index < ids.size() && bits.get(ids.getInt(index));
  }

  @Override
  public boolean add(int index) {
    if (index < 0 || index >= ids.size()) {
      throw new RuleException(
          "A lifting added " + index + ". Vertices are the indices 0.." + (ids.size() - 1) + ".");
    }
    boolean absent = !contains(index);
    bits.set(ids.getInt(index));
    return absent;
  }

  @Override
  public boolean remove(int index) {
    boolean present = contains(index);
    if (present) {
      bits.clear(ids.getInt(index));
    }
    return present;
  }

  @Override
  public int size() {
    return (int) IntStream.range(0, ids.size()).filter(this::contains).count();
  }

  @Override
  public IntIterator iterator() {
    return new IntIterator() {
      private int last = -1;

      @Override
      public boolean hasNext() {
        return memberAfter(last) < ids.size();
      }

      @Override
      public int nextInt() {
        if (!hasNext()) {
          throw new NoSuchElementException();
        }
        last = memberAfter(last);
        return last;
      }

      @Override
      public void remove() {
        IdView.this.remove(last);
      }
    };
  }

  private int memberAfter(int index) {
    int next = index + 1;
    while (next < ids.size() && !contains(next)) {
      next++;
    }
    return next;
  }
}
