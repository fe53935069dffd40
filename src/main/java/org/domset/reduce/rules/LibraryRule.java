package org.domset.reduce.rules;

import org.domset.reduce.Rule;

/** A rule that is named after its class, and whose safety is argued in that class's comment. */
abstract class LibraryRule implements Rule {
  @Override
  public final String name() {
    return getClass().getSimpleName();
  }

  @Override
  public final boolean isTrusted() {
    return true;
  }

  @Override
  public final String toString() {
    return "rule " + name();
  }
}
