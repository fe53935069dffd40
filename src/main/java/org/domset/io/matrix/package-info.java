/** Reads adjacency and incidence matrices from rows of cells. */
@NullMarked
package org.domset.io.matrix;

import org.jspecify.annotations.NullMarked;
