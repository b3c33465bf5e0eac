/** Which portal a train takes, given the stop that it comes from or goes to. */
@NullMarked
package org.pointsman.feeds.portals;

import org.jspecify.annotations.NullMarked;
