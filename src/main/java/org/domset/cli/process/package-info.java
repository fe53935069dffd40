/** What a command needs of its process: streams, signals, the clock and the compiler. */
@NullMarked
package org.domset.cli.process;

import org.jspecify.annotations.NullMarked;
