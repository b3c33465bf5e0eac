/** Route graphs with time windows, in the ASP facts of the re-scheduling project (RSP) of the Swiss railway SBB. */
@NullMarked
package org.pointsman.line.format.rsp;

import org.jspecify.annotations.NullMarked;
