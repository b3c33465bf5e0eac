/** The checked, indexed model of a station, its timetable and its plans. Times are whole seconds. */
@NullMarked
package org.pointsman.station.model;

import org.jspecify.annotations.NullMarked;
