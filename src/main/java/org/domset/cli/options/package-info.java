/** The flags that several commands share: how to read the input, and what to ask of it. */
@NullMarked
package org.domset.cli.options;

import org.jspecify.annotations.NullMarked;
