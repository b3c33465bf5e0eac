/** The program's entry: from arguments to a command, and from its end to an exit code. */
@NullMarked
package org.pointsman.app.launch;

import org.jspecify.annotations.NullMarked;
