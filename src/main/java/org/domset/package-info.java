/**
 * From a problem to a verified answer. Part of the API.
 *
 * <p>Start with {@link org.domset.Pipeline}: it takes an {@link org.domset.Instance} and gives a
 * {@link org.domset.Reduction} or a {@link org.domset.Solution}. In a notebook, start with {@code
 * org.domset.notebook.Domset} instead. This package may depend on {@code graph}, {@code run},
 * {@code cover}, {@code question}, {@code solve} and {@code reduce}.
 */
@NullMarked
package org.domset;

import org.jspecify.annotations.NullMarked;
