/**
 * What a notebook shows: tables, pictures and cards. Not part of the API, except {@link Picture}
 * and the column names of the tables.
 *
 * <p>Start with {@link Tables}, {@link Pictures} and {@code Plots}; {@code Html} turns any of their
 * results into the output of a cell. Nothing here needs a display or fonts. This package may depend
 * on everything but the front ends.
 */
@NullMarked
package org.domset.view;

import org.jspecify.annotations.NullMarked;
