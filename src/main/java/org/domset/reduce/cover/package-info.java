/** The rules on a cover, and what runs them. Start with {@code UnitRow}. */
@NullMarked
package org.domset.reduce.cover;

import org.jspecify.annotations.NullMarked;
