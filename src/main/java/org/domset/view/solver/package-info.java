/**
 * Worked examples of the solvers' methods, on graphs small enough to follow by eye. Where the real
 * method hides its idea behind speed, the example runs a plain version, and its class says so.
 */
@NullMarked
package org.domset.view.solver;

import org.jspecify.annotations.NullMarked;
