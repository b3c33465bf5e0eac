/** A compact picture of trains on the track, and what it proves about the rest of a plan. The train heuristic and the move search both rest on it. */
@NullMarked
package org.pointsman.dispatcher.state;

import org.jspecify.annotations.NullMarked;
