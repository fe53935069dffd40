/** Detects what an input is and has it read; a file loads no tablesaw. Start with Reading. */
@NullMarked
package org.domset.io.read;

import org.jspecify.annotations.NullMarked;
