/** Runs a station's plan through many days of random delays. */
@NullMarked
package org.pointsman.dispatcher.stress;

import org.jspecify.annotations.NullMarked;
