/** Hands a cover to another program. Start with {@code ExternalMaxSatSolver}. */
@NullMarked
package org.domset.solve.backend.external;

import org.jspecify.annotations.NullMarked;
