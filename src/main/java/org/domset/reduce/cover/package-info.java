/** What runs the rules on a cover. Start with {@code CoverReducer}. */
@NullMarked
package org.domset.reduce.cover;

import org.jspecify.annotations.NullMarked;
