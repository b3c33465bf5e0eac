/** Readers and writers of station, timetable, plan, disruption and benchmark files, and the merging of disruptions. */
@NullMarked
package org.pointsman.station.files;

import org.jspecify.annotations.NullMarked;
