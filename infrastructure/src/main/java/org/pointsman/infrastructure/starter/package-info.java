/** The layout that {@code init} writes. */
@NullMarked
package org.pointsman.infrastructure.starter;

import org.jspecify.annotations.NullMarked;
