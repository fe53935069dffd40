/** Methods that branch: on prices, and on hubs. Start with {@code Tree}. */
@NullMarked
package org.domset.solve.exact.branch;

import org.jspecify.annotations.NullMarked;
