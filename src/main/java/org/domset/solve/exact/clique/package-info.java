/** The search on a dense core of two-column rows. Start with {@code CliqueSearch}. */
@NullMarked
package org.domset.solve.exact.clique;

import org.jspecify.annotations.NullMarked;
