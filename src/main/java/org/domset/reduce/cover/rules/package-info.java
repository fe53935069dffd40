/** The library's rules on the cover. Start with {@code UnitRow}. */
@NullMarked
package org.domset.reduce.cover.rules;

import org.jspecify.annotations.NullMarked;
