/** The Train Rescheduling Problem: a current schedule on tracks, with its past frozen. */
@NullMarked
package org.pointsman.line.format.trp;

import org.jspecify.annotations.NullMarked;
