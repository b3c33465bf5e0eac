/** Readers and writers of station, timetable, plan and benchmark files. */
@NullMarked
package org.pointsman.station.files;

import org.jspecify.annotations.NullMarked;
