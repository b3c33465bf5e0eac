/**
 * What all line solvers share: the incumbent, which is the best schedule found so far together with the best lower
 * bound, and the ordering of events that happen in the same instant.
 */
@NullMarked
package org.pointsman.line.search;

import org.jspecify.annotations.NullMarked;
