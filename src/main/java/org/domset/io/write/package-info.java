/** Writes instances, solutions and CSV, whole or not at all. */
@NullMarked
package org.domset.io.write;

import org.jspecify.annotations.NullMarked;
