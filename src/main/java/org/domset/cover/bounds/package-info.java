/** Sizes below which a cover has no set. Start with {@code LowerBounds}. */
@NullMarked
package org.domset.cover.bounds;

import org.jspecify.annotations.NullMarked;
