package org.domset.reduce.chain;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.domset.cover.Cover;
import org.domset.cover.Flags;
import org.domset.graph.Graph;
import org.domset.question.Question;
import org.domset.reduce.RuleEffect;
import org.domset.reduce.RuleException;
import org.domset.reduce.Step;

/**
 * Where a reduction stands: a kernel, and the way back from it through all stages so far. The
 * optimum of the input is the offset plus the optimum of the kernel. An {@link Engine} makes the
 * next stage, and leaves this one as it is. Sets are given in the ids of {@link Names}.
 */
public class Stage {
  public static final Kernel NOTHING = new Kernel(Cover.of(0), new int[0], new int[0]);

  /** What rules keep from stage to stage. */
  final Map<Class<?>, Object> memories = new HashMap<>();

  final List<Account> accounts = new ArrayList<>();

  private final Names names;
  private final boolean recorded;
  private final Kernel kernel;
  private final IntArrayList selected = new IntArrayList();
  private final List<Repair> repairs = new ArrayList<>();
  private final List<Step> steps = new ArrayList<>();

  private Stage(Names names, boolean recorded, Kernel kernel) {
    this.names = names;
    this.recorded = recorded;
    this.kernel = kernel;
  }

  /** The stage in which an engine ends. */
  public Stage(Journal journal, Kernel kernel) {
    this(journal.names, journal.before.recorded, kernel);
    memories.putAll(journal.before.memories);
    append(journal.before);
    selected.addAll(journal.selected);
    repairs.addAll(journal.repairs);
    accounts.addAll(journal.accounts.values());
    steps.addAll(journal.steps());
  }

  /** The start for rules on a graph. It has no kernel yet. */
  public static Stage of(Graph graph, boolean recording) {
    return new Stage(new Names(graph), recording, NOTHING);
  }

  /** The start for rules on the cover of a question. */
  public static Stage of(Question question, Cover cover, boolean recording) {
    Names names = new Names(question.graph());
    names.noteCosts(cover.hasCosts());
    return new Stage(names, recording, Kernel.of(question, cover, names));
  }

  /** The start for rules on any cover. Steps are not recorded. */
  public static Stage of(Cover cover) {
    return of(Question.of(cover.withoutCosts()), cover, false);
  }

  /** The start for rules on the graph, after rules that have changed nothing. */
  Stage onGraph() {
    Stage start = of(names.input(), recorded);
    start.accounts.addAll(accounts);
    return start;
  }

  /** A start on some components of this kernel. It knows nothing of the stages before. */
  public Stage on(Kernel components) {
    return new Stage(names, false, components);
  }

  /** This stage, followed by stages that began {@link #on} different components of its kernel. */
  public Stage join(List<Stage> parts) {
    Stage all = on(Kernel.union(parts.stream().map(Stage::namedKernel).toList()));
    all.append(this);
    parts.forEach(all::append);
    return all;
  }

  private void append(Stage later) {
    selected.addAll(later.selected);
    repairs.addAll(later.repairs);
    accounts.addAll(later.accounts);
    steps.addAll(later.steps);
  }

  public Names names() {
    return names;
  }

  public Cover kernel() {
    return kernel.cover();
  }

  /** The kernel with the ids of its rows and columns. */
  public Kernel namedKernel() {
    return kernel;
  }

  /** The id of a column of the kernel. */
  public int original(int column) {
    return kernel.columnIds()[column];
  }

  public int offset() {
    int offset = 0;
    for (Account account : accounts) {
      offset += account.offset;
    }
    return offset;
  }

  /** The least cost of the input less that of the kernel. Without costs, that is the offset. */
  public long costOffset() {
    return accounts.stream().mapToLong(account -> account.cost).sum();
  }

  /** How many steps all rules have made. */
  public int hits() {
    int hits = 0;
    for (Account account : accounts) {
      hits += account.hits;
    }
    return hits;
  }

  /** What each rule has achieved, over all stages. */
  public List<RuleEffect> effects() {
    Map<String, List<Account>> byRule = new LinkedHashMap<>();
    for (Account account : accounts) {
      byRule.computeIfAbsent(account.rule, rule -> new ArrayList<>()).add(account);
    }
    return byRule.values().stream().map(Account::effectOf).toList();
  }

  public boolean isRecorded() {
    return recorded;
  }

  /** The steps, if they were recorded. */
  public List<Step> steps() {
    return Collections.unmodifiableList(steps);
  }

  /** The ids that rules have selected. They join a set before any repair. */
  public int[] selected() {
    return selected.toIntArray();
  }

  /** The liftings in the order of their steps. They are applied from the last to the first. */
  public List<Repair> repairs() {
    return Collections.unmodifiableList(repairs);
  }

  /** Turns a set of the kernel into a sorted one of the input, larger by at most the offset. */
  public int[] lift(int[] columns) {
    BitSet set = new BitSet(names.count());
    for (int column : columns) {
      set.set(original(column));
    }
    return liftIds(set);
  }

  /** The same for a set of ids, which it changes. */
  public int[] liftIds(BitSet set) {
    for (int i = 0; i < selected.size(); i++) {
      set.set(selected.getInt(i));
    }
    for (int i = repairs.size() - 1; i >= 0; i--) {
      repairs.get(i).apply(set);
    }
    int stranger = set.nextSetBit(names.input().vertexCount());
    if (stranger >= 0) {
      throw new RuleException(
          "The lifted set still holds %s, which a rule added. That rule's lifting must take it out."
              .formatted(names.label(stranger)));
    }
    return Flags.listed(set);
  }

  /** The columns of the kernel that a set of the input holds. They may miss rows. */
  public int[] restrict(int[] set) {
    BitSet member = new BitSet();
    for (int v : set) {
      member.set(v);
    }
    return IntStream.range(0, kernel().columnCount())
        .filter(c -> member.get(original(c)))
        .toArray();
  }
}
