/** The {@code line} commands, which solve, check, convert and repair the schedule of a railway line. */
@NullMarked
package org.pointsman.app.line;

import org.jspecify.annotations.NullMarked;
