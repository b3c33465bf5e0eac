/** The big-M model of a Norwegian instance, as a baseline. */
@NullMarked
package org.pointsman.benchmarks.bigm;

import org.jspecify.annotations.NullMarked;
