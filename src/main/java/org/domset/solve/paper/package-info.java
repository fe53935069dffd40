/**
 * The heuristics of Geis et al., PaceYourself (PACE 2025): two greedy scores and a local search
 * that swaps along intersection trees.
 *
 * <p>Start with {@code LocalSearchSolver}; {@code SearchStepper} shows its moves one at a time. A
 * column of the current set is a <em>member</em>, and a row that only one member hits is
 * <em>private</em> to it.
 */
@NullMarked
package org.domset.solve.paper;

import org.jspecify.annotations.NullMarked;
