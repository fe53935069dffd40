/**
 * Runs instances × settings × seeds into a folder that survives a crash. Part of the API.
 *
 * <p>Start with {@link Experiment}; what it stores is read as {@link Results}. This package may use
 * the root package, those below it, and {@code io}.
 */
@NullMarked
package org.domset.experiment;

import org.jspecify.annotations.NullMarked;
