/**
 * From an OpenStreetMap file to a layout. {@link org.pointsman.infrastructure.osm.OsmImport} keeps only the railway of
 * the file, finds a station's platforms, walks outwards from them along the turns that a train can take, chooses a
 * border, and writes what lies inside as tracks, switches, signals and portals. Whatever it guesses is marked.
 */
@NullMarked
package org.pointsman.infrastructure.osm;

import org.jspecify.annotations.NullMarked;
