/**
 * Files in and out, and the PACE instances by name. Part of the API.
 *
 * <p>Start with {@link Inputs}. This package may use the root package, {@code graph}, {@code cover}
 * and tablesaw.
 */
@NullMarked
package org.domset.io;

import org.jspecify.annotations.NullMarked;
