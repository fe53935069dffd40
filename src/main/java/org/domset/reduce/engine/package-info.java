/** Runs rules on a graph, and keeps the way back. Start with {@code Reducer}. */
@NullMarked
package org.domset.reduce.engine;

import org.jspecify.annotations.NullMarked;
