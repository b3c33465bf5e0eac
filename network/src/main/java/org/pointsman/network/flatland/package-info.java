/** Flatland grids, and the routes of their trains. */
@NullMarked
package org.pointsman.network.flatland;

import org.jspecify.annotations.NullMarked;
