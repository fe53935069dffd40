/** How a solve reduces a large input. Start with {@code Bulk}. */
@NullMarked
package org.domset.reduce.bulk;

import org.jspecify.annotations.NullMarked;
