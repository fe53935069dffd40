/** Asks a SAT solver for a set that meets a packing bound. Start with {@code PackingHunt}. */
@NullMarked
package org.domset.solve.exact.tight;

import org.jspecify.annotations.NullMarked;
