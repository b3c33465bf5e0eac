/** What the solvers share: the best schedule and bound so far. */
@NullMarked
package org.pointsman.line.search;

import org.jspecify.annotations.NullMarked;
