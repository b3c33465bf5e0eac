/** The commands that lead from a map or a railML file to a station, and the running time of a train. */
@NullMarked
package org.pointsman.app.layout;

import org.jspecify.annotations.NullMarked;
