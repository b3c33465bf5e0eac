/** Plots of the numeric fluents of a PDDL+ plan over time. */
@NullMarked
package org.pointsman.web.plot;

import org.jspecify.annotations.NullMarked;
