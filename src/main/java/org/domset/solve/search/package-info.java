/** Local searches for small sets. Start with {@code ComponentSearch}. */
@NullMarked
package org.domset.solve.search;

import org.jspecify.annotations.NullMarked;
