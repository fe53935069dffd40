/** The search for a small optimum of a dense cover. Start with {@code BitsetSearch}. */
@NullMarked
package org.domset.solve.exact.bitset;

import org.jspecify.annotations.NullMarked;
