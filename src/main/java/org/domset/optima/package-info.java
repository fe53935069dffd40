/**
 * Answers questions about all optima of an instance at once. Part of the API.
 *
 * <p>Start with {@link Optima}. The methods are in the folder {@code ties}. This package may depend
 * on the root package and all below it.
 */
@NullMarked
package org.domset.optima;

import org.jspecify.annotations.NullMarked;
