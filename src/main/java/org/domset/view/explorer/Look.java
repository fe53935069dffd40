package org.domset.view.explorer;

import org.domset.view.graph.Mark;

/** A mark of the still pictures, with what it means at some point of the way. */
enum Look {
  ABSENT(Mark.GONE_REDUNDANT, "not there"),
  GONE(Mark.GONE),
  GONE_REDUNDANT(Mark.GONE_REDUNDANT),
  UNSELECTED(Mark.GONE, "not selected"),
  UNASKED(Mark.GONE, "needs no dominator"),
  REDUNDANT(Mark.REDUNDANT),
  ROW(Mark.REDUNDANT, "row"),
  SET(Mark.REDUNDANT, "set"),
  BOTH(Mark.BOTH),
  BANNED(Mark.BOTH, "element that may not be selected"),
  COVERED(Mark.COVERED),
  COLUMN(Mark.COVERED, "column"),
  ELEMENT(Mark.COVERED, "element"),
  FREE(Mark.FREE),
  MISSED(Mark.MISSED),
  SELECTED(Mark.SELECTED);

  @SuppressWarnings("ImmutableEnumChecker") // a record of strings
  final Mark.Style style;

  Look(Mark mark) {
    this(mark, mark.meaning);
  }

  Look(Mark mark, String meaning) {
    style = mark.style(meaning);
  }

  /** A mark in its usual meaning. */
  static Look of(Mark mark) {
    return valueOf(mark.name());
  }

  /** A mark as it is meant in the state of a cover. */
  static Look onCover(Mark mark) {
    return switch (mark) {
      case COVERED -> COLUMN;
      case REDUNDANT -> ROW;
      case GONE_REDUNDANT -> GONE;
      default -> of(mark);
    };
  }

  /** A mark as it is meant in a hitting set problem. */
  static Look amongSets(Mark mark) {
    return switch (mark) {
      case COVERED -> ELEMENT;
      case BOTH -> BANNED;
      case REDUNDANT -> SET;
      default -> of(mark);
    };
  }
}
