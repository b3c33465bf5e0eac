/** The move engine: forward search on the compact traffic, built for proofs and for whole days. */
@NullMarked
package org.pointsman.dispatcher.moves;

import org.jspecify.annotations.NullMarked;
