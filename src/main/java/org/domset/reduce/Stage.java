package org.domset.reduce;

import java.util.List;
import java.util.Optional;
import org.domset.cover.Cover;
import org.domset.run.Internal;

/**
 * One link in a {@link StageChain}: rules have turned a problem into a smaller cover. The optimum
 * of the problem is the offset plus the optimum of that kernel. A stage is immutable.
 *
 * <p>The columns of a graph are its vertices.
 */
@Internal
public interface Stage {
  /** Who took a column out of the choices, in a word and in sentences, and in which graph step. */
  record Decision(String by, String account, Optional<Step> step) {}

  /** What is left. */
  Cover kernel();

  /** The column of the problem that a column of the kernel is. */
  int original(int column);

  /** Turns a set of the kernel into a sorted one of the problem, larger by at most the offset. */
  int[] lift(int[] columns);

  /** What each rule achieved. */
  List<RuleEffect> effects();

  /** The steps, if they were recorded. They speak of the vertices of the input. */
  List<Step> steps();

  /** What became of a column of the problem that is not in the kernel. */
  Decision decisionOn(int column);

  /** The optimum of the problem less the optimum of the kernel. */
  default int offset() {
    return effects().stream().mapToInt(RuleEffect::offset).sum();
  }
}
