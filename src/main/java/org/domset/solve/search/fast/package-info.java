/** Arithmetic and random numbers for the inner loops of the searches. */
@NullMarked
package org.domset.solve.search.fast;

import org.jspecify.annotations.NullMarked;
