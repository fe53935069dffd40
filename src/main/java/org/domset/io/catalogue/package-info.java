/** Finds, downloads or stands in for the instances of the PACE catalogue. */
@NullMarked
package org.domset.io.catalogue;

import org.jspecify.annotations.NullMarked;
