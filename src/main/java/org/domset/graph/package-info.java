/**
 * Immutable graphs in flat arrays, with the user's labels beside them. Part of the API.
 *
 * <p>Start with {@link Graph}. This package may depend on {@code run}.
 */
@NullMarked
package org.domset.graph;

import org.jspecify.annotations.NullMarked;
