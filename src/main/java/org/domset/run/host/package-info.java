/** What a process runs on: its environment, its Java, and its build of domset. */
@NullMarked
package org.domset.run.host;

import org.jspecify.annotations.NullMarked;
