/**
 * Finds out whether a reduction rule is wrong, and what it is worth. Part of the API.
 *
 * <p>Start with {@link RuleChecker} and {@link Measurement}. This package may depend on the root
 * package and all below it.
 */
@NullMarked
package org.domset.check;

import org.jspecify.annotations.NullMarked;
