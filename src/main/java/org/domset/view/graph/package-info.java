/** Draws a graph, or a part of it. Start with {@code GraphPicture} or {@code Strip}. */
@NullMarked
package org.domset.view.graph;

import org.jspecify.annotations.NullMarked;
