/** The ways that a train can take through a station, as acyclic graphs. */
@NullMarked
package org.pointsman.station.route;

import org.jspecify.annotations.NullMarked;
