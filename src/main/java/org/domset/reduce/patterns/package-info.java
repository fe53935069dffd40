/** Finds the places where Exchange could act on a kernel, and sorts them by their essence. */
@NullMarked
package org.domset.reduce.patterns;

import org.jspecify.annotations.NullMarked;
