/**
 * Pictures that carry an argument about rules: a step, an exchange, a counterexample, a whole
 * reduction and its way back. Most are a {@code Strip} of panels. Start at {@code Board}.
 */
@NullMarked
package org.domset.view.story;

import org.jspecify.annotations.NullMarked;
