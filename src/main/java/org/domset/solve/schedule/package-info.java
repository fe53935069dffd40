/** Shares time, threads and memory among components and methods. Start with {@code Method}. */
@NullMarked
package org.domset.solve.schedule;

import org.jspecify.annotations.NullMarked;
