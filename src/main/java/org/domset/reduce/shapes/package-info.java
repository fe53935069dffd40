/** The shapes that several rules look for: chains, links and small pieces. */
@NullMarked
package org.domset.reduce.shapes;

import org.jspecify.annotations.NullMarked;
