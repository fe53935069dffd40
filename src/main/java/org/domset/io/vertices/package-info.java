/** A table of vertices beside the edges: isolated vertices, names, costs and positions. */
@NullMarked
package org.domset.io.vertices;

import org.jspecify.annotations.NullMarked;
