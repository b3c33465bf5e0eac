/** Reading and decoding input files, and errors and warnings that point at a line in them. */
@NullMarked
package org.pointsman.common.input;

import org.jspecify.annotations.NullMarked;
