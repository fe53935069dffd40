package org.domset.reduce;

import java.util.function.Consumer;

/** A rule made from a name and a lambda. */
record SimpleRule(String name, Consumer<State> body, Turn turn, boolean isTrusted) implements Rule {
  @Override
  public void apply(State state) {
    body.accept(state);
  }

  @Override
  public String toString() {
    return "rule " + name;
  }

  /**
   * The same rule for costs. A further field would change the fingerprints in stored experiments.
   */
  Rule heedingCosts() {
    return new ForCosts(name, body, turn, isTrusted);
  }

  private record ForCosts(String name, Consumer<State> body, Turn turn, boolean isTrusted)
      implements Rule {
    @Override
    public void apply(State state) {
      body.accept(state);
    }

    @Override
    public boolean takesCosts() {
      return true;
    }

    @Override
    public String toString() {
      return "rule " + name;
    }
  }
}
