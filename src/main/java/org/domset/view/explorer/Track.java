package org.domset.view.explorer;

import it.unimi.dsi.fastutil.bytes.ByteArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;

/** The looks of numbered things, and how they have changed since the last frame. */
final class Track {
  private final ByteArrayList wanted = new ByteArrayList();
  private final ByteArrayList shown = new ByteArrayList();
  private final IntArrayList touched = new IntArrayList();

  /** Adds a thing that is absent so far, and returns its number. */
  int add() {
    wanted.add((byte) 0);
    shown.add((byte) 0);
    return wanted.size() - 1;
  }

  int size() {
    return wanted.size();
  }

  @SuppressWarnings("EnumOrdinal") // the page gets the styles in the same order
  void set(int thing, Enum<?> look) {
    if (wanted.set(thing, (byte) look.ordinal()) != look.ordinal()) {
      touched.add(thing);
    }
  }

  /** Pairs of a thing and its look, for those that look different from the last call. */
  int[] takeChanges() {
    IntArrayList changes = new IntArrayList();
    for (int i = 0; i < touched.size(); i++) {
      int thing = touched.getInt(i);
      if (shown.set(thing, wanted.getByte(thing)) != wanted.getByte(thing)) {
        changes.add(thing);
        changes.add(wanted.getByte(thing));
      }
    }
    touched.clear();
    return changes.toIntArray();
  }
}
