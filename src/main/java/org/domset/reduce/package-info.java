/**
 * Reduction rules on graphs: what a rule sees, what it may do, and the record of what it did. Part
 * of the API.
 *
 * <p>Start with {@link Rule} and {@link State}. This package may depend on {@code graph}, {@code
 * cover}, {@code question} and {@code run}.
 */
@NullMarked
package org.domset.reduce;

import org.jspecify.annotations.NullMarked;
