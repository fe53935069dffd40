/** The folder of an experiment, which is a stored format. */
@NullMarked
package org.domset.experiment.store;

import org.jspecify.annotations.NullMarked;
