/** Conflict-driven branch and bound over routes and orders. */
@NullMarked
package org.pointsman.network.branching;

import org.jspecify.annotations.NullMarked;
