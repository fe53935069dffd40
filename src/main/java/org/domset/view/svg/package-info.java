/** The elements that all pictures are made of, and where to put a text. */
@NullMarked
package org.domset.view.svg;

import org.jspecify.annotations.NullMarked;
