/**
 * Draws track as a signaller's diagram: horizontal lines in their real order, joined by diagonals at 45 degrees.
 *
 * <p>The method is Sugiyama's for layered graphs. Nodes are put into columns, each column is ordered so that few links
 * cross, and rows are chosen so that important links stay level. A last step pushes everything together from left to
 * right without changing any order. Columns, rows and that compaction are each a linear program over differences,
 * which {@code DifferenceProgram} solves exactly. A layout gives the graph directly ({@code TrackSchematic}); for a
 * station without a drawing it is inferred from the order of segments in itineraries ({@code Schematic}).
 */
@NullMarked
package org.pointsman.infrastructure.schematic;

import org.jspecify.annotations.NullMarked;
