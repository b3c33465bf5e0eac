/** A working station with sample files, to edit from there. */
@NullMarked
package org.pointsman.station.template;

import org.jspecify.annotations.NullMarked;
