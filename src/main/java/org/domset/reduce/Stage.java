package org.domset.reduce;

import java.util.List;
import java.util.Optional;
import org.domset.cover.Cover;
import org.domset.run.Internal;
import org.jspecify.annotations.Nullable;

/**
 * One link in a {@link StageChain}: rules have turned a problem into a smaller cover. The optimum
 * of the problem is the offset plus the optimum of that kernel. A stage is immutable. The columns
 * of a graph are its vertices.
 */
@Internal
public abstract class Stage {
  /** Who took a column out of the choices, in a word and in sentences, and in which graph step. */
  public record Decision(String by, String account, Optional<Step> step) {}

  protected final @Nullable Trace trace;
  private final Cover kernel;
  private final int[] originals;
  private final List<RuleEffect> effects;

  protected Stage(Cover kernel, int[] originals, List<RuleEffect> effects, @Nullable Trace trace) {
    this.kernel = kernel;
    this.originals = originals;
    this.effects = effects;
    this.trace = trace;
  }

  /** Turns a set of the kernel into a sorted one of the problem, larger by at most the offset. */
  public abstract int[] lift(int[] columns);

  /** What became of a column of the problem that is not in the kernel. */
  public abstract Decision decisionOn(int column);

  public Cover kernel() {
    return kernel;
  }

  /** The column of the problem that a column of the kernel is. */
  public int original(int column) {
    return originals[column];
  }

  public int offset() {
    return effects.stream().mapToInt(RuleEffect::offset).sum();
  }

  public List<RuleEffect> effects() {
    return effects;
  }

  /** The steps, if they were recorded. They speak of the vertices of the input. */
  public List<Step> steps() {
    return trace == null ? List.of() : trace.steps();
  }
}
