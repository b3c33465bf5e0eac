/**
 * Train dynamics: the least running time of a train over a path, from its tractive effort, its resistance, the
 * gradients, its braking and the speed limits. The train is a point mass, but a limit holds until its tail has passed.
 */
@NullMarked
package org.pointsman.infrastructure.dynamics;

import org.jspecify.annotations.NullMarked;
