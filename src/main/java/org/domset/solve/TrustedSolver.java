package org.domset.solve;

import org.domset.question.Question;
import org.domset.run.Run;

/** A solver whose bounds count as proved, also when another solver calls it. */
record TrustedSolver(Solver solver) implements Solver {
  @Override
  public String name() {
    return solver.name();
  }

  @Override
  public void solve(Incumbent incumbent, Run run) {
    incumbent.vouchFor(() -> solver.solve(incumbent, run));
  }

  @Override
  public boolean isTrusted() {
    return true;
  }

  @Override
  public boolean takesCosts() {
    return solver.takesCosts();
  }

  @Override
  public boolean supports(Question question) {
    return solver.supports(question);
  }
}
