/** How results show themselves under a cell. Start with {@code Html}. */
@NullMarked
package org.domset.view.html;

import org.jspecify.annotations.NullMarked;
