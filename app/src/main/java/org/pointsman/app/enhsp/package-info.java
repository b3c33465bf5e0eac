/** The drop-in mode, which takes ENHSP's flags and prints its result lines. */
@NullMarked
package org.pointsman.app.enhsp;

import org.jspecify.annotations.NullMarked;
