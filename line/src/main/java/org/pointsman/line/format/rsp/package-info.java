/** SBB's route graphs with time windows, as the facts of its RSP project state them. */
@NullMarked
package org.pointsman.line.format.rsp;

import org.jspecify.annotations.NullMarked;
