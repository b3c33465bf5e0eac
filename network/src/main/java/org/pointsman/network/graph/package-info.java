/** Orders the places of a train's routes. */
@NullMarked
package org.pointsman.network.graph;

import org.jspecify.annotations.NullMarked;
