/**
 * What the two engines share: names, steps, and the way back from a kernel. Start with {@code
 * Stage}.
 */
@NullMarked
package org.domset.reduce.chain;

import org.jspecify.annotations.NullMarked;
