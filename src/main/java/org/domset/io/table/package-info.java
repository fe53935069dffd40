/** Reads rows of cells as edges. Start with {@code TableReader}. */
@NullMarked
package org.domset.io.table;

import org.jspecify.annotations.NullMarked;
