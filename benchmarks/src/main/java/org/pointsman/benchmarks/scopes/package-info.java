/** Compares the scopes of a line's repair. */
@NullMarked
package org.pointsman.benchmarks.scopes;

import org.jspecify.annotations.NullMarked;
