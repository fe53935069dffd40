/** Dynamic programming for covers of low width. Start with {@code ParetoTables}. */
@NullMarked
package org.domset.solve.exact.tables;

import org.jspecify.annotations.NullMarked;
