/**
 * Judges a timetable as it is written, pair by pair.
 *
 * <p>Each service is tied to its booked platform and given its booked times as deadlines. Two services clash if the move
 * search, run to exhaustion on the two alone, finds no plan: that is a proof, whatever routes they take. The least delay
 * that mends a clash is found by bisection, which is exact because a later deadline never removes a plan. Three trains can
 * still be too many where no two of them clash.
 */
@NullMarked
package org.pointsman.dispatcher.clash;

import org.jspecify.annotations.NullMarked;
