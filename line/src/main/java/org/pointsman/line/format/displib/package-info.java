/** DISPLIB's problems and solutions. */
@NullMarked
package org.pointsman.line.format.displib;

import org.jspecify.annotations.NullMarked;
