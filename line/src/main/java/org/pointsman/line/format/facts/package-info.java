/** Reads ground facts of answer set programming. */
@NullMarked
package org.pointsman.line.format.facts;

import org.jspecify.annotations.NullMarked;
