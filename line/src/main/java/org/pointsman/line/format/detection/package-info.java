/** Recognises the format of a line problem, and reads it. */
@NullMarked
package org.pointsman.line.format.detection;

import org.jspecify.annotations.NullMarked;
