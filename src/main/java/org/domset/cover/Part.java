package org.domset.cover;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.domset.run.Internal;

/**
 * Some connected components as a cover of their own.
 *
 * @param originals for each column, its number in the whole
 * @param originalRows the same for each row
 */
@Internal
@SuppressWarnings("ArrayRecordComponent") // never compared
public record Part(Cover cover, int[] originals, int[] originalRows) {
  /** One part for each component of a cover, as a {@link Splitter} makes them. */
  public static List<Part> split(Cover whole) {
    Splitter splitter = new Splitter(whole, new BitSet());
    List<Part> parts = new ArrayList<>();
    for (Part part = splitter.next(1); part != null; part = splitter.next(1)) {
      parts.add(part);
    }
    return parts;
  }
}
