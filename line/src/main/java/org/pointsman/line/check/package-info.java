/** The checker of schedules, which shares no logic with the solvers. */
@NullMarked
package org.pointsman.line.check;

import org.jspecify.annotations.NullMarked;
