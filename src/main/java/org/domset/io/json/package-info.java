/** Graphs in JSON: a list of nodes and a list of edges, in the dialects of several programs. */
@NullMarked
package org.domset.io.json;

import org.jspecify.annotations.NullMarked;
