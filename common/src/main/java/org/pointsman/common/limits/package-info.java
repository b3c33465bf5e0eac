/** When a computation has to stop. */
@NullMarked
package org.pointsman.common.limits;

import org.jspecify.annotations.NullMarked;
