package org.domset.reduce.chain;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.List;
import org.domset.reduce.RuleEffect;

/** What one rule has done so far in one stage, and how far it has read the log of changes. */
public final class Account {
  public final String rule;
  public int hits;

  /** How many vertices it selected or, without costs, left to its liftings. */
  public int offset;

  /** By how many units it lowered the optimum. Without costs, that is the offset. */
  public long cost;

  public int vertices;
  public int edges;
  public int columns;
  public int rows;
  public long nanos;

  /** The ids of the columns that a rule on the cover selected or dropped. */
  public final IntArrayList settled = new IntArrayList();

  /** The length of the log of touched vertices at the start of its last pass; -1 before that. */
  public int logPosition = -1;

  /** How many vertices its last pass took from {@code State#vertices}; 0 if it looked locally. */
  public int sweepSize;

  public Account(String rule) {
    this.rule = rule;
  }

  /** The sum of some accounts of one rule. */
  static RuleEffect effectOf(List<Account> accounts) {
    Account sum = new Account(accounts.get(0).rule);
    for (Account account : accounts) {
      sum.hits += account.hits;
      sum.offset += account.offset;
      sum.vertices += account.vertices;
      sum.edges += account.edges;
      sum.columns += account.columns;
      sum.rows += account.rows;
      sum.nanos += account.nanos;
    }
    return new RuleEffect(
        sum.rule,
        sum.hits,
        sum.offset,
        sum.vertices,
        sum.edges,
        sum.columns,
        sum.rows,
        sum.nanos / 1e9);
  }
}
