/**
 * A discrete-event simulation of one day of a periodic timetable, in whole minutes. A train obtains its next platform
 * or rail, first come first served, before it gives up the one that it holds, so a day can end in a deadlock.
 * Passengers never delay a train, so one run of the trains serves every level of demand.
 */
@NullMarked
package org.pointsman.periodic.simulation;

import org.jspecify.annotations.NullMarked;
