/**
 * Backup, connected and independent domination, and best coverage: the questions that are no
 * covers. docs/conditions.md describes the methods.
 */
@NullMarked
package org.domset.solve.conditions;

import org.jspecify.annotations.NullMarked;
