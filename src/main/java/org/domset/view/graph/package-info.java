/** Draws a graph, or a part of it. Start with {@code GraphPicture}. */
@NullMarked
package org.domset.view.graph;

import org.jspecify.annotations.NullMarked;
