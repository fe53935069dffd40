/** Where the vertices of a graph go in the plane. Start with {@code Layout}. */
@NullMarked
package org.domset.view.layout;

import org.jspecify.annotations.NullMarked;
