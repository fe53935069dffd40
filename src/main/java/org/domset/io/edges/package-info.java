/**
 * Reads a table with an edge in each row. Start at {@link org.domset.io.edges.TableReader}; the
 * evidence for the two columns of ends is weighed in {@code Column}, {@code Pair} and {@code
 * Ranking}, and {@code Choice} decides.
 */
@NullMarked
package org.domset.io.edges;

import org.jspecify.annotations.NullMarked;
