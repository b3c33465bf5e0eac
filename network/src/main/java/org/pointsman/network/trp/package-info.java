/** The Train Rescheduling Problem: a current schedule on tracks, with its past frozen. */
@NullMarked
package org.pointsman.network.trp;

import org.jspecify.annotations.NullMarked;
