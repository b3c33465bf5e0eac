/** What the solvers share: the best schedule and bound so far. */
@NullMarked
package org.pointsman.network.search;

import org.jspecify.annotations.NullMarked;
