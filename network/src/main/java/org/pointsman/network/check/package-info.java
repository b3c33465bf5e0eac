/** The checker of schedules, which shares no logic with the solvers. */
@NullMarked
package org.pointsman.network.check;

import org.jspecify.annotations.NullMarked;
