/**
 * Whole timetables, above either engine.
 *
 * <p>{@link Admission} decides which trains can be served at all. {@link RollingWindow} is a rolling-horizon
 * decomposition with backtracking: it gives a first plan, and proves nothing about its cost. {@link DeadlockFinder}
 * proves that there is no plan by finding a subset of the trains that has none; leaving trains out only frees track, so
 * then the whole timetable has none either. {@link SolutionBuilder} puts every plan to the rule checker.
 */
@NullMarked
package org.pointsman.dispatcher.schedule;

import org.jspecify.annotations.NullMarked;
