/**
 * Kernel files: a kernel for any solver, whose comments hold the way back to the input as data.
 *
 * <p>{@code KernelWriter} and {@code KernelReader} know the format, and {@code KernelFile} lifts.
 * No rule runs here, so a file outlives the rules that made it.
 */
@NullMarked
package org.domset.io.kernel;

import org.jspecify.annotations.NullMarked;
