/**
 * When work stops, and how it reports progress. Part of the API.
 *
 * <p>A user states a {@link Budget}; an algorithm spends it through a {@link Run}. This package
 * depends on no other package of domset.
 */
@NullMarked
package org.domset.run;

import org.jspecify.annotations.NullMarked;
