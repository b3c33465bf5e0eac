/** The commands for a station, with their options and views. {@code plan} and {@code validate} also take PDDL+ tasks. */
@NullMarked
package org.pointsman.app.station;

import org.jspecify.annotations.NullMarked;
