/**
 * The move engine: a beam search with dominance pruning, also known as restricted dynamic programming.
 *
 * <p>Layer k holds states after k steps, and keeps those with the least lower bound, up to the beam's width. A state is
 * dropped for one of three reasons. Its bound is no better than a known plan, or another state dominates it at no more
 * cost, or the layer is full. Only the last can lose a better plan, and such a plan costs at least the bound of the state
 * that was cut. So the least bound that the width has cut is a lower bound on the optimum, and a run that cut nothing
 * below its best plan has proven that plan optimal.
 *
 * <p>Wide layers are expanded in batches on all cores and merged in a fixed order, so threads never change the result.
 * The steps, the dominance rule and the bound are explained in {@link org.pointsman.dispatcher.state}.
 */
@NullMarked
package org.pointsman.dispatcher.moves;

import org.jspecify.annotations.NullMarked;
