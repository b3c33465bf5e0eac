/** Orders the places of a train's routes. */
@NullMarked
package org.pointsman.line.format.graph;

import org.jspecify.annotations.NullMarked;
