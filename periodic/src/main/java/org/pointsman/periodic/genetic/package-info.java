/** Breeds periodic timetables, and judges them under stress. */
@NullMarked
package org.pointsman.periodic.genetic;

import org.jspecify.annotations.NullMarked;
