/** Mends a plan after a disruption, changing few trains, and says what changed. */
@NullMarked
package org.pointsman.dispatcher.repair;

import org.jspecify.annotations.NullMarked;
