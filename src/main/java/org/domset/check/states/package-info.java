/**
 * The states that a rule is tried on: how they are enumerated, drawn, mutated and shrunk. It knows
 * nothing of rules. Start with {@link Sketch}.
 */
@NullMarked
package org.domset.check.states;

import org.jspecify.annotations.NullMarked;
