/**
 * The problem that every line format is read into and every line solver works on: a job shop with blocking, alternative
 * routes and release times, as DISPLIB defines it, extended by connections, greatest durations and costs on running
 * time.
 *
 * <p>A train is an acyclic graph of operations. It takes one route through that graph, and holds an operation's
 * resources until it starts the next one. A schedule lists the starts as events. A <em>run</em> is one train's part of
 * a schedule: its route with its times. No cost ever falls as a time grows, and every lower bound of the solvers rests
 * on that.
 */
@NullMarked
package org.pointsman.line.model;

import org.jspecify.annotations.NullMarked;
