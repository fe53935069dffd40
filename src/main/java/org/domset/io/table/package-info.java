/**
 * Cuts texts and tables into rows of cells, and finds what shape they have. Start at {@link
 * org.domset.io.table.Tables}.
 */
@NullMarked
package org.domset.io.table;

import org.jspecify.annotations.NullMarked;
