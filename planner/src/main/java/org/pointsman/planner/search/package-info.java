/** Forward search over the states of a ground task. */
@NullMarked
package org.pointsman.planner.search;

import org.jspecify.annotations.NullMarked;
