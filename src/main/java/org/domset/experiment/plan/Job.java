package org.domset.experiment.plan;

import org.domset.Settings;
import org.domset.experiment.store.StoredRun.Setup;

/** A run that is planned. Its id is a digest of all that could change its result. */
public record Job(String id, Subject subject, Setup setup, Settings settings) {
  private static final int ID_LENGTH = 20;

  static Job of(Subject subject, Setup setup, Settings settings) {
    Digest digest =
        new Digest()
            .text(subject.input().name(), subject.input().checksum(), settings.seed())
            .text(setup.solver(), setup.rules(), setup.ruleOrder(), setup.code())
            .text(bits(setup), setup.stepLimit(), setup.threads())
            .text(setup.childJvm(), setup.heap(), setup.relabelled());
    return new Job(digest.hex().substring(0, ID_LENGTH), subject, setup, settings);
  }

  /** The digits of a double differ between versions of Java; its bits do not. */
  private static long bits(Setup setup) {
    return setup.timeLimit() == null ? 0 : Double.doubleToLongBits(setup.timeLimit());
  }

  @Override
  public String toString() {
    return subject.input().name() + ", " + settings;
  }
}
