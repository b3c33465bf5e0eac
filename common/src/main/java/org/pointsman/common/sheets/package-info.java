/** Rows of text cells from CSV, TSV and xlsx files, and the ways in which people write values in them. */
@NullMarked
package org.pointsman.common.sheets;

import org.jspecify.annotations.NullMarked;
