/** Repairs a line's schedule after a train has broken down. */
@NullMarked
package org.pointsman.line.repair;

import org.jspecify.annotations.NullMarked;
