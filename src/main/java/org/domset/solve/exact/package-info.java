/** Methods that prove a set to be a smallest one; the larger ones have folders of their own. */
@NullMarked
package org.domset.solve.exact;

import org.jspecify.annotations.NullMarked;
