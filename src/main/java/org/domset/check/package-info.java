/**
 * Finds out whether a reduction rule is wrong, and what it is worth. Part of the API.
 *
 * <p>Start with {@link RuleChecker} and {@link Measurement}. An {@code Examination} gives the rule
 * one {@code Trial} after another, on what the folder {@code states} makes. This package may depend
 * on the root package and all below it.
 */
@NullMarked
package org.domset.check;

import org.jspecify.annotations.NullMarked;
