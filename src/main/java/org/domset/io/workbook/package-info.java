/**
 * Excel workbooks: which sheet holds a table, and its cells as rows of text. What the rows mean is
 * left to the readers of tables.
 */
@NullMarked
package org.domset.io.workbook;

import org.jspecify.annotations.NullMarked;
