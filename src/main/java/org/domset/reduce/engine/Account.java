package org.domset.reduce.engine;

import org.domset.reduce.RuleEffect;

/** What one rule has done so far in one reduction, and how far it has read the log of changes. */
public final class Account {
  public final String rule;
  public int hits;
  public int offset;
  int vertices;
  int edges;
  public int columns;
  public int rows;
  public long nanos;

  /** The length of the log of touched vertices at the start of its last pass; -1 before that. */
  public int logPosition = -1;

  /** How many vertices its last pass took from {@code State#vertices}; 0 if it looked locally. */
  public int sweepSize;

  public Account(String rule) {
    this.rule = rule;
  }

  public RuleEffect effect() {
    return new RuleEffect(rule, hits, offset, vertices, edges, columns, rows, nanos / 1e9);
  }
}
