/** The entry of {@code benchmarks/run}. */
@NullMarked
package org.pointsman.benchmarks.launch;

import org.jspecify.annotations.NullMarked;
