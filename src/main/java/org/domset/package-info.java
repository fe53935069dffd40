/**
 * From a problem to a verified answer. Part of the API.
 *
 * <p>Start with {@link Pipeline}: it takes an {@link Instance} and gives a {@link Reduction} or a
 * {@link Solution}. In a notebook, start with {@code org.domset.notebook.Domset} instead. This
 * package may depend on {@code graph}, {@code run}, {@code cover}, {@code question}, {@code solve}
 * and {@code reduce}.
 */
@NullMarked
package org.domset;

import org.jspecify.annotations.NullMarked;
