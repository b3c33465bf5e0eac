/** Reads ground facts of answer set programming. */
@NullMarked
package org.pointsman.network.facts;

import org.jspecify.annotations.NullMarked;
