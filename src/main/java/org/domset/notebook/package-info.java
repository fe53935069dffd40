/**
 * The front end for notebooks, and for any program that wants the short way in.
 *
 * <p>Start with {@link Domset}: one static import of it reaches everything. This package may use
 * all others but {@code cli}.
 */
@NullMarked
package org.domset.notebook;

import org.jspecify.annotations.NullMarked;
