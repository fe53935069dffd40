/**
 * The rules on the graph, one class each, and the registry of all rules. They are written against
 * the same {@code State} as a rule in a notebook. Start with {@code Isolated}.
 */
@NullMarked
package org.domset.reduce.rules;

import org.jspecify.annotations.NullMarked;
