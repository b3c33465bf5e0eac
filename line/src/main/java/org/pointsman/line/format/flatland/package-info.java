/** Flatland grids, and the routes of their trains. */
@NullMarked
package org.pointsman.line.format.flatland;

import org.jspecify.annotations.NullMarked;
