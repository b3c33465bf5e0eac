/** Runs a station's plan through many days of random delays. */
@NullMarked
package org.pointsman.robustness.stress;

import org.jspecify.annotations.NullMarked;
