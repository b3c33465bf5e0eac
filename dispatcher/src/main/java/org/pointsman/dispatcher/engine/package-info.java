/** The one interface behind which the two engines stand, and the ways of using it that both share. */
@NullMarked
package org.pointsman.dispatcher.engine;

import org.jspecify.annotations.NullMarked;
