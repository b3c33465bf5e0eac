/** Text as users save it, and errors that point into it. */
@NullMarked
package org.pointsman.common.input;

import org.jspecify.annotations.NullMarked;
