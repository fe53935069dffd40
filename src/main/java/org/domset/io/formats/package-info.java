/**
 * A reader for each format of graphs, and what they share.
 *
 * <p>GraphML, GML and DOT have streaming readers of their own, which name the faulty line. The DOT
 * importer of JGraphT drops a second graph without a word, and its GML importer refuses ids that
 * are texts.
 */
@NullMarked
package org.domset.io.formats;

import org.jspecify.annotations.NullMarked;
