/**
 * Readers for the texts that list first their items and then what joins them: Pajek, TGF and
 * OR-Library's set cover.
 */
@NullMarked
package org.domset.io.sections;

import org.jspecify.annotations.NullMarked;
