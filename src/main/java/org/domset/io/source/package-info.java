/** From bytes to lines: compression, archives, encodings and the limits on size. */
@NullMarked
package org.domset.io.source;

import org.jspecify.annotations.NullMarked;
