/** The elements that all pictures are made of. */
@NullMarked
package org.domset.view.svg;

import org.jspecify.annotations.NullMarked;
