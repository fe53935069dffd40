package org.domset.reduce.chain;

import java.util.List;
import org.domset.reduce.Step;

/** Runs rules of one kind, on the graph or on the cover. It serves for one stage. */
public interface Engine {
  /** Applies the rules until none changes anything or the run is over. */
  Stage reduce();

  /** Gives each rule exactly one pass, and says whether any changed something. */
  boolean passOnce();

  /** Ends the stage where it stands. */
  Stage finish();

  /** Makes the state unusable, from any thread, so that a rule stuck in a loop over it fails. */
  void abandon();

  /** The steps of this stage that are complete, if they are being recorded. */
  List<Step> steps();
}
