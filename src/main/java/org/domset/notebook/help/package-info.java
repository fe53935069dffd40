/**
 * The pages of {@code help} and of Shift+Tab. They are made from the Javadoc in the API's sources,
 * which the jars hold. Start with {@link Manual}.
 */
@NullMarked
package org.domset.notebook.help;

import org.jspecify.annotations.NullMarked;
