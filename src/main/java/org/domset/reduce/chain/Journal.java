package org.domset.reduce.chain;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.domset.reduce.Lifting;
import org.domset.reduce.Snapshot;
import org.domset.reduce.Step;
import org.jspecify.annotations.Nullable;

/**
 * What an engine writes down during one stage. It speaks of the engine's own indices, and {@link
 * #ids} translates them.
 */
public final class Journal {
  public final Names names;

  /** The id of each vertex or column of the state. */
  public final IntArrayList ids;

  /** The steps, if they are recorded. */
  public final @Nullable Trace trace;

  final Stage before;
  final IntArrayList selected = new IntArrayList();
  final List<Repair> repairs = new ArrayList<>();
  final Map<String, Account> accounts = new LinkedHashMap<>();

  /** The journal of a stage that follows another. Its start is built only if a step is drawn. */
  public Journal(Stage before, int[] ids, boolean onCover, Supplier<Snapshot> start) {
    this.before = before;
    this.names = before.names();
    this.ids = new IntArrayList(ids);
    trace = before.isRecorded() ? new Trace(names, start, onCover, before.steps().size()) : null;
  }

  /** The account of the rule with this name. Accounts are listed in order of first mention. */
  public Account account(String rule) {
    Account account = accounts.get(rule);
    if (account == null) {
      account = new Account(rule);
      accounts.put(rule, account);
    }
    return account;
  }

  /** For a graph that stands for a cover: its vertices and edges are not those of the input. */
  public void forgetVerticesAndEdges() {
    for (Account account : accounts.values()) {
      account.vertices = 0;
      account.edges = 0;
    }
  }

  /** The one object of a kind that rules keep from stage to stage. */
  public <T> T memory(Class<T> kind, Supplier<T> first) {
    Object known = before.memories.get(kind);
    if (known == null) {
      known = first.get();
      before.memories.put(kind, known);
    }
    return kind.cast(known);
  }

  public int id(int index) {
    return ids.getInt(index);
  }

  /** The ids of some indices. */
  public int[] ids(int[] indices) {
    int[] result = new int[indices.length];
    for (int i = 0; i < result.length; i++) {
      result[i] = id(indices[i]);
    }
    return result;
  }

  /** Notes that a vertex or column is part of the answer. */
  public void select(int index) {
    selected.add(id(index));
  }

  /** Notes a lifting of the open step. */
  public void add(Lifting lifting) {
    repairs.add(new Repair(lifting, ids, trace == null ? 0 : trace.nextNumber()));
  }

  /** The steps of this stage that are complete, if they are being recorded. */
  public List<Step> steps() {
    return trace == null ? List.of() : trace.steps();
  }
}
