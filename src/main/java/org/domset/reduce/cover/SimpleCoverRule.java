package org.domset.reduce.cover;

import java.util.function.ObjIntConsumer;
import org.domset.reduce.CoverState;

/** A rule on the cover made from a name and a lambda. */
public record SimpleCoverRule(
    String name, Trigger trigger, ObjIntConsumer<CoverState> body, boolean isTrusted)
    implements CoverRule {
  @Override
  public void applyAt(CoverState cover, int item) {
    body.accept(cover, item);
  }

  @Override
  public String toString() {
    return "rule " + name;
  }

  /**
   * The same rule for costs. A further field would change the fingerprints in stored experiments.
   */
  CoverRule heedingCosts() {
    return new ForCosts(name, trigger, body, isTrusted);
  }

  private record ForCosts(
      String name, Trigger trigger, ObjIntConsumer<CoverState> body, boolean isTrusted)
      implements CoverRule {
    @Override
    public void applyAt(CoverState cover, int item) {
      body.accept(cover, item);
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
