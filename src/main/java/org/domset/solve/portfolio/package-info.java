/** Which methods each solver has. Start with {@code Portfolios}. */
@NullMarked
package org.domset.solve.portfolio;

import org.jspecify.annotations.NullMarked;
