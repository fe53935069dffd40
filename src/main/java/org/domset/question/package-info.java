/** What is asked of a graph, as a cover and as a test of answers. Not part of the API. */
@NullMarked
package org.domset.question;

import org.jspecify.annotations.NullMarked;
