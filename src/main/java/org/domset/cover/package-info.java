/**
 * The problem as solvers see it: rows that must be hit by selected columns.
 *
 * <p>Start with {@link Cover}, which is part of the API. This package may depend on {@code run}.
 */
@NullMarked
package org.domset.cover;

import org.jspecify.annotations.NullMarked;
