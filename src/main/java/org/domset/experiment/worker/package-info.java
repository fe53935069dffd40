/** Makes the missing runs, here or in child JVMs. Start with {@code Worker}. */
@NullMarked
package org.domset.experiment.worker;

import org.jspecify.annotations.NullMarked;
