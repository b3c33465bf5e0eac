/** Breeds periodic timetables, and judges them under stress. */
@NullMarked
package org.pointsman.robustness.genetic;

import org.jspecify.annotations.NullMarked;
