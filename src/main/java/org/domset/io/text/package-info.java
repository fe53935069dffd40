/** Cells and paths as people type them, and the words of messages about them. */
@NullMarked
package org.domset.io.text;

import org.jspecify.annotations.NullMarked;
