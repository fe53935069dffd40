/**
 * The page of an {@code Explorer}. Start with {@code Story}, which turns a result into frames; the
 * scripts among the resources only replay and draw them.
 */
@NullMarked
package org.domset.view.explorer;

import org.jspecify.annotations.NullMarked;
