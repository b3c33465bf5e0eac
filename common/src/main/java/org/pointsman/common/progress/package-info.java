/** How a running search tells of its progress, without flooding the reader or being slowed by it. */
@NullMarked
package org.pointsman.common.progress;

import org.jspecify.annotations.NullMarked;
