/** The one model of trains on a line, on which every format and solver stands. */
@NullMarked
package org.pointsman.line.model;

import org.jspecify.annotations.NullMarked;
