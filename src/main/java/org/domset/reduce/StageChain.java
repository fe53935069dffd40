package org.domset.reduce;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.domset.cover.Cover;
import org.domset.run.Internal;

/** Stages, each of which works on the kernel of the one before. */
@Internal
public record StageChain(List<Stage> stages, Cover kernel) {
  /** The chain of no stages. */
  public static StageChain of(Cover cover) {
    return new StageChain(List.of(), cover);
  }

  /** The chain of one stage. */
  public static StageChain of(Stage first) {
    return new StageChain(List.of(first), first.kernel());
  }

  /** This chain, and a stage on its kernel. */
  public StageChain then(Stage next) {
    return new StageChain(Stream.concat(stages.stream(), Stream.of(next)).toList(), next.kernel());
  }

  public int offset() {
    return stages.stream().mapToInt(Stage::offset).sum();
  }

  /** The column at the start that a column of the kernel is. */
  public int original(int column) {
    int original = column;
    for (int i = stages.size() - 1; i >= 0; i--) {
      original = stages.get(i).original(original);
    }
    return original;
  }

  /** The set at the start that a set of the kernel stands for. */
  public int[] lift(int[] columns) {
    int[] lifted = columns;
    for (int i = stages.size() - 1; i >= 0; i--) {
      lifted = stages.get(i).lift(lifted);
    }
    return lifted;
  }

  /** The columns of the kernel that a set at the start holds. They may miss rows. */
  public int[] restrict(int[] set) {
    BitSet member = new BitSet();
    IntStream.of(set).forEach(member::set);
    return IntStream.range(0, kernel.columnCount()).filter(c -> member.get(original(c))).toArray();
  }

  /** What became of a column at the start; empty if it is in the kernel. */
  public Optional<Stage.Decision> decisionOn(int start) {
    int column = start;
    for (Stage stage : stages) {
      int before = column;
      IntStream all = IntStream.range(0, stage.kernel().columnCount());
      column = all.filter(c -> stage.original(c) == before).findAny().orElse(-1);
      if (column < 0) {
        return Optional.of(stage.decisionOn(before));
      }
    }
    return Optional.empty();
  }
}
