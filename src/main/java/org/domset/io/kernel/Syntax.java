package org.domset.io.kernel;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Set;
import java.util.zip.CRC32;

/**
 * The words of a kernel file, which docs/kernel-files.md explains. A <em>record</em> is a comment
 * {@code c KEY WORDS}; any other comment is ignored.
 */
final class Syntax {
  /** Raise it with any change that an older release would misread. */
  static final int VERSION = 2;

  /** The version of a file without costs, which every release reads. */
  static final int WITHOUT_COSTS = 1;

  /** The version follows it. */
  static final String MARK = "c domset kernel";

  static final String CHECK = "check";
  static final String OFFSET = "offset";
  static final String NAME = "name";
  static final String INPUT = "input";
  static final String QUESTION = "question";
  static final String COST_UNIT = "cost-unit";
  static final String SIZE_OFFSET = "size-offset";
  static final String LABEL = "label";
  static final String IDS = "ids";
  static final String LIFT = "lift";
  static final String NO_LIFT = "no-lift";

  /** Continues the record before it. */
  static final String MORE = "...";

  /** The keys of the lines that the checksum covers, beside those that are no comments. */
  static final Set<String> KEYS =
      Set.of(
          OFFSET, NAME, INPUT, QUESTION, COST_UNIT, SIZE_OFFSET, LABEL, IDS, LIFT, NO_LIFT, MORE);

  static final String NEEDS = "?";
  static final String REMOVES = "-";
  static final String ADDS = "+";
  static final String ELSE = "|";

  /** Follows the needs of a case that makes the same changes as the next one. */
  static final String OR = "/";

  private Syntax() {}

  /** Adds lines to a checksum. They end in LF, and have one space between words. */
  static void sum(CRC32 checksum, CharSequence lines) {
    checksum.update(lines.toString().getBytes(UTF_8));
  }
}
