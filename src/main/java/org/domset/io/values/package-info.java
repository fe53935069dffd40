/** Costs, demands, lengths and directions: in the file of a graph, or in a table of their own. */
@NullMarked
package org.domset.io.values;

import org.jspecify.annotations.NullMarked;
