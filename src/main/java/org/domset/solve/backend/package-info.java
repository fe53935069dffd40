/** Hands a cover to CP-SAT, HiGHS or LogicNG. Start with {@code MaxSat} and {@code Ilp}. */
@NullMarked
package org.domset.solve.backend;

import org.jspecify.annotations.NullMarked;
