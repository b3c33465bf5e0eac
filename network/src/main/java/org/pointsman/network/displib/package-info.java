/** DISPLIB's problems and solutions. */
@NullMarked
package org.pointsman.network.displib;

import org.jspecify.annotations.NullMarked;
