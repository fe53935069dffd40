package org.domset.solve.backend.external;

import java.util.List;
import java.util.Optional;

/** Reads what a MaxSAT program printed in an earlier process. */
public final class MaxSatOutput {
  private MaxSatOutput() {}

  /**
   * The columns whose variables are true in the last model, if there is one.
   *
   * @throws IllegalArgumentException if it is neither bits nor literals of these variables
   */
  public static Optional<int[]> model(int variables, List<String> lines) {
    Answer answer = new Answer(variables);
    lines.forEach(answer::read);
    return answer.model();
  }
}
