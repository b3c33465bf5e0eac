/**
 * The layout: a station's track as a graph with lengths, speeds, signals and platforms, and its file format. The
 * importers write it, people correct it, and the builder reads it. Distances are metres and speeds are km/h.
 */
@NullMarked
package org.pointsman.infrastructure.layout;

import org.jspecify.annotations.NullMarked;
