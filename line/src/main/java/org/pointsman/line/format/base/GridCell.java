package org.pointsman.line.format.base;

/**
 * Where a resource lies on a square grid.
 *
 * @param transitions Flatland's 16 bits: for each heading (north, east, south, west), the headings that may follow it
 */
public record GridCell(int row, int column, int transitions) {}
