/** The PDDL+ engine: ground the in-station domain, run A*, read the moves back. */
@NullMarked
package org.pointsman.dispatcher.pddl;

import org.jspecify.annotations.NullMarked;
