/** Charts of numbers. Start with {@code Plots}. */
@NullMarked
package org.domset.view.plot;

import org.jspecify.annotations.NullMarked;
