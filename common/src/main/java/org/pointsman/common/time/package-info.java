/** Times of day in whole seconds. */
@NullMarked
package org.pointsman.common.time;

import org.jspecify.annotations.NullMarked;
