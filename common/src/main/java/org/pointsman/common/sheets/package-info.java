/**
 * The one reader of tables: CSV, TSV and xlsx files, with the headers and the values that people write in them.
 *
 * <p>{@link org.pointsman.common.sheets.Sheets} turns a file into rows of text under a header. A workbook's cell
 * becomes the text that it shows, so that everything after that step treats all formats alike.
 */
@NullMarked
package org.pointsman.common.sheets;

import org.jspecify.annotations.NullMarked;
