/**
 * The contract between the pipeline and a solver. Part of the API; the packages below it are not.
 *
 * <p>Start with {@link Solver}, which improves an {@link Incumbent}. This package may depend on
 * {@code cover}, {@code question}, {@code reduce} and {@code run}.
 */
@NullMarked
package org.domset.solve;

import org.jspecify.annotations.NullMarked;
