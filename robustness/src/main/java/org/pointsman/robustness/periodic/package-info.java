/** A network of lines, its periodic timetables, and their files. */
@NullMarked
package org.pointsman.robustness.periodic;

import org.jspecify.annotations.NullMarked;
