/** The anytime solver: trains are inserted one by one, then taken out and inserted again in small groups. */
@NullMarked
package org.pointsman.network.anytime;

import org.jspecify.annotations.NullMarked;
