package org.domset.view.html;

import org.domset.experiment.Results;

/** What the results of an experiment say about themselves. */
final class ExperimentCard {
  private ExperimentCard() {}

  static Card of(Results results) {
    String[] warnings = results.warnings().toArray(String[]::new);
    return new Card()
        .head(warnings.length == 0 ? Card.NEUTRAL : Card.OPEN, results.toString(), warnings)
        .table(results.summary())
        .footnote(
            "best: runs that reach the smallest size known. gap: the mean distance to the lower bound, in percent of the size.");
  }
}
