/** Which runs an experiment has, and what identifies each. Start with {@code Grid}. */
@NullMarked
package org.domset.experiment.plan;

import org.jspecify.annotations.NullMarked;
