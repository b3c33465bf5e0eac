/** What steers the PDDL+ search through a station: the train heuristic, the maximum times, and the file that holds them. */
@NullMarked
package org.pointsman.dispatcher.guidance;

import org.jspecify.annotations.NullMarked;
