/** Writes that never leave half a file. */
@NullMarked
package org.pointsman.common.output;

import org.jspecify.annotations.NullMarked;
