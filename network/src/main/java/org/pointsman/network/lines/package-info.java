/** Recognises the format of a line problem, and reads it. */
@NullMarked
package org.pointsman.network.lines;

import org.jspecify.annotations.NullMarked;
