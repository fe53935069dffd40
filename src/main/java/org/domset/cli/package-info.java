/** The command line, which may use every other package. Start with {@code Main}. */
@NullMarked
package org.domset.cli;

import org.jspecify.annotations.NullMarked;
