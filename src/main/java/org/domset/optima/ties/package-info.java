/** Classifies the columns of a cover by its optima, counts those, and lists them. */
@NullMarked
package org.domset.optima.ties;

import org.jspecify.annotations.NullMarked;
